import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { isDeviceName, MAX_NAME_BYTES } from '../../io/portable-paths.js';
import { nestedName, sourceName } from '../../java/names.js';
import type { Api } from '../../model/api.js';
import { classPath } from './urls.js';

/** IDEs compute the path of a class page from its name, so a clash between two can be reported but not avoided. */
export function checkPaths(api: Api, reporter: Reporter): void {
  const seen = new Map<string, string>();
  for (const { name, location } of api.classes.values()) {
    const path = classPath(name);
    const other = seen.get(path.toLowerCase());
    seen.set(path.toLowerCase(), name);
    const segments = path.split('/');
    const device = segments.find(isDeviceName);
    if (segments.some((segment) => Buffer.byteLength(segment) > MAX_NAME_BYTES)) {
      reporter.error({
        code: 'invalid-name',
        at: location,
        message: `${quoted(sourceName(name))} is too long for the name of a file.`,
      });
    } else if (device !== undefined) {
      const message = `${sourceName(name)} needs the name ${device}, which Windows keeps for a device. Its files cannot be written there.`;
      reporter.warn({ code: 'path-clash', at: location, message });
    } else if (other !== undefined) {
      const message = `${sourceName(name)} and ${sourceName(other)} differ only in case. On Windows and macOS their files collide.`;
      reporter.warn({ code: 'path-clash', at: location, message });
    } else if (!path.endsWith(`${nestedName(name)}.html`)) {
      const message = `The site needs the page name ${name}.html for itself, so this class is at ${path}, where IDEs will not look.`;
      reporter.warn({ code: 'path-clash', at: location, message, hint: 'Put the class into a package.' });
    }
  }
}
