import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { isIdentifier, isReservedWord, nestingOf, outerOf, packageOf, sourceName } from '../../java/names.js';
import type { Api } from '../../model/api.js';

/**
 * Why Java source cannot declare a class of this name, if it cannot. Obfuscators use names such as `do`, which the JVM
 * allows.
 */
export function nameFault(className: string): string | undefined {
  const nesting = nestingOf(className);
  const wrong = [...packageOf(className).split('.').filter(Boolean), ...nesting].find((name) => !isIdentifier(name));
  if (wrong !== undefined)
    return `${quoted(wrong)} ${isReservedWord(wrong) ? 'is a reserved word' : 'is no name'} in Java`;
  const restricted = nesting.find((name) => /^(var|yield|record|sealed|permits)$/.test(name));
  if (restricted !== undefined) return `Java allows no class named ${quoted(restricted)}`;
  return new Set(nesting).size < nesting.length ? 'it has the name of a class around it' : undefined;
}

export function warnOfMissingStubs(api: Api, reporter: Reporter): void {
  for (const { name, location } of api.classes.values()) {
    const fault = nameFault(name);
    const outer = outerOf(name);
    if (fault && (outer === undefined || !nameFault(outer)))
      reporter.warn({ code: 'no-stub', at: location, message: `${sourceName(name)} gets no stub, because ${fault}.` });
  }
}
