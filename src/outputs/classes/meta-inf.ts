import type { NewNames } from '../../formats/class-file/rewrite/names.js';
import type { Entry } from '../../io/archives/read-entries.js';
import { fromInternalName, toInternalName } from '../../java/descriptors.js';

const SERVICES = 'META-INF/services/';
const CLASS_ATTRIBUTES = /^((?:Main|Start|Premain|Agent|Launcher-Agent)-Class: *)(\S+)(\s*)$/i;
const DIGEST = /^([\w-]+-Digest[\w-]*|Magic):/i;
const LINE_BYTES = 72;

export function isSignature({ path }: Entry): boolean {
  return /^META-INF\/([^/]+\.(SF|RSA|DSA|EC)|SIG-[^/]*)$/i.test(path);
}

/** Whether the entry is a manifest or a list of services with a class that is renamed, perhaps one of another jar. */
export function namesRenamedClass(entry: Entry, names: NewNames): boolean {
  let isRenamed = false;
  const className = (name: string): string => {
    isRenamed ||= names.className(name) !== name;
    return name;
  };
  renameInMetaInf(entry, { className });
  return isRenamed;
}

/** Renames the classes that the manifest or a list of services names. Any other entry is returned unchanged. */
export function renameInMetaInf(entry: Entry, names: Pick<NewNames, 'className'>): Entry {
  // The file is read as Latin-1 and only the names are decoded, so that bytes which are not valid UTF-8 stay as they
  // are.
  const rename = (latin1: string): string => {
    const name = Buffer.from(latin1, 'latin1').toString();
    const renamed = names.className(toInternalName(name));
    return renamed === toInternalName(name) ? latin1 : Buffer.from(fromInternalName(renamed)).toString('latin1');
  };
  const service = entry.path.startsWith(SERVICES) ? entry.path.slice(SERVICES.length) : undefined;
  const isService = service !== undefined && /^[^/]+$/.test(service);
  if (!isService && entry.path.toUpperCase() !== 'META-INF/MANIFEST.MF') return entry;
  const text = Buffer.from(entry.bytes).toString('latin1');
  const path = isService ? SERVICES + fromInternalName(names.className(toInternalName(service))) : entry.path;
  const renamed = isService ? text.replace(/(?<=^[ \t]*)[^ \t\r\n#]+/gm, rename) : renameManifest(text, rename);
  return renamed === text && path === entry.path ? entry : { ...entry, path, bytes: Buffer.from(renamed, 'latin1') };
}

function renameManifest(text: string, rename: (className: string) => string): string {
  const lines = text.replace(/\r\n?/g, '\n').replaceAll('\n ', '');
  const sections = lines.split(/\n{2,}/).map((section) => section.split('\n').filter((line) => line !== ''));
  const renameLine = (line: string): string =>
    line
      .replace(CLASS_ATTRIBUTES, (_, key: string, name: string) => key + rename(name))
      .replace(/(?<=^Name: ).*(?=\.class$)/i, (name) => toInternalName(rename(name)));
  const renamed = sections.flatMap((section, index) => {
    const kept = section.filter((line) => !DIGEST.test(line));
    // A signer adds a section with a name and a digest for each entry. Without its digest, such a section is dropped.
    return index > 0 && kept.length === 1 && section.length > 1 ? [] : [kept.map(renameLine)];
  });
  if (renamed.flat().join('\n') === sections.flat().join('\n')) return text;
  const written = renamed.filter((section, index) => index === 0 || section.length > 0);
  return written.map((section) => `${section.map(wrapped).join('')}\r\n`).join('');
}

/** Wraps a manifest line at 72 bytes, never within a UTF-8 character. */
function wrapped(line: string): string {
  if (line.length <= LINE_BYTES) return `${line}\r\n`;
  let end = LINE_BYTES;
  while (end > LINE_BYTES - 3 && /[\x80-\xbf]/.test(line.charAt(end))) end--;
  return `${line.slice(0, end)}\r\n${wrapped(` ${line.slice(end)}`)}`;
}
