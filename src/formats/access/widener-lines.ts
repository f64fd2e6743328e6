import type { Reporter } from '../../diagnostics/reporter.js';
import { linesOf, type SourceFile } from '../../io/source-file.js';
import { toInternalName } from '../../java/descriptors.js';
import type { Location } from '../../model/location.js';
import { unlessEmpty } from '../../util/lists.js';
import { ruleLinesOf } from './lines.js';
import { readWidener } from './widener.js';

/** An access widener or a class tweaker, entry by entry. Names are the JVM's, as in `com/example/Box$Lid`. */
export interface AccessWidener {
  format: 'accessWidener' | 'classTweaker';
  version: number;
  namespace: string;
  entries: WidenerEntry[];
  /** The `#` remarks after the last entry. */
  remarks?: string[];
}

export interface WidenerEntry {
  /** `accessible`, `extendable`, `mutable`, `inject-interface` or `extend-enum`. */
  directive: string;
  isTransitive?: boolean;
  className: string;
  /** The name of the field, the method or the new enum constant. */
  name?: string;
  descriptor?: string;
  /** The interface to inject, with its type arguments as in a signature. */
  interface?: string;
  /** The `#` remarks above the entry and on its line. */
  remarks?: string[];
  location?: Location;
}

/** Reads a widener so that it can be written again, with its remarks. Returns undefined if the file has an error. */
export function readWidenerLines(source: SourceFile, reporter: Reporter): AccessWidener | undefined {
  const { namespace } = readWidener(source, reporter);
  const [header, ...lines] = ruleLinesOf(source);
  if (namespace === undefined || reporter.hasErrors()) return undefined;
  const remarks = [...linesOf(source)].map(({ value }) => /#.*/.exec(value)?.[0].trimEnd());
  let taken = 0;
  const remarksUpTo = (line: number): string[] | undefined => {
    const found = remarks.slice(taken, line).filter((each) => each !== undefined);
    taken = line;
    return unlessEmpty(found);
  };
  const entries = lines.map(({ line, words }): WidenerEntry => {
    const location = line.locate();
    return { ...entryOf(words.map(({ value }) => value)), remarks: remarksUpTo(location.line ?? 0), location };
  });
  const [format, version] = header?.words.map(({ value }) => value) ?? [];
  return {
    format: format === 'classTweaker' ? format : 'accessWidener',
    version: Number(version?.slice(1)),
    namespace,
    entries,
    remarks: remarksUpTo(remarks.length),
  };
}

function entryOf([first = '', second = '', third = '', name, descriptor]: readonly string[]): WidenerEntry {
  const directive = first.replace(/^transitive-/, '');
  const start = { directive, isTransitive: directive !== first };
  if (directive === 'inject-interface')
    return { ...start, className: toInternalName(second), interface: third.replace(/^[^<]*/, toInternalName) };
  if (directive === 'extend-enum') return { ...start, className: toInternalName(second), name: third };
  return { ...start, className: toInternalName(third), name, descriptor: descriptor && toInternalName(descriptor) };
}

export function writeWidenerLines({ format, version, namespace, entries, remarks = [] }: AccessWidener): string {
  const lines = entries.flatMap((entry) => [...(entry.remarks ?? []), wordsOf(entry).join('\t')]);
  return `${[`${format}\tv${version}\t${namespace}`, ...lines, ...remarks].join('\n')}\n`;
}

function wordsOf({
  directive,
  isTransitive,
  className,
  name,
  descriptor,
  interface: injected,
}: WidenerEntry): string[] {
  const first = isTransitive ? `transitive-${directive}` : directive;
  if (descriptor !== undefined)
    return [first, descriptor.startsWith('(') ? 'method' : 'field', className, name ?? '', descriptor];
  const subject = injected ?? name;
  return subject === undefined ? [first, 'class', className] : [first, className, subject];
}
