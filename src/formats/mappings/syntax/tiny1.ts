import { reportMalformed } from '../../../diagnostics/lines.js';
import type { Reporter } from '../../../diagnostics/reporter.js';
import type { SourceFile } from '../../../io/source-file.js';
import type { FieldMapping, Mappings } from '../model.js';
import { MappingsBuilder } from './builder.js';
import { firstLinesOf, rowsOf, textOfLines } from './text.js';
import { cellsOf, nameCells, namesOf } from './tiny-columns.js';

// Intermediary keeps its next free ids in comments. Fabric's tools turn them into these properties of Tiny v2.
const COUNTER = /^# INTERMEDIARY-COUNTER[ \t]+(class|field|method)[ \t]+(\d+)/gm;
const COUNTER_PREFIX = 'next-intermediary-';
export const COUNTER_PROPERTY = new RegExp(`^${COUNTER_PREFIX}(class|field|method)$`);

export function looksLikeTiny1(text: string): boolean {
  const [header = '', next] = firstLinesOf(text);
  return /^\s*v1\t\S/.test(header) || (/^\s*v1 +\S/.test(header) && /^\s*(CLASS|FIELD|METHOD)\s/.test(next ?? ''));
}

export function readTiny1(source: SourceFile, reporter: Reporter): Mappings | undefined {
  const [header, ...rows] = rowsOf(source);
  const [version, ...namespaces] = header ? cellsOf(header.line).flatMap(({ value }) => value || []) : [];
  if (version !== 'v1' || namespaces.length === 0) {
    reportMalformed(header?.line ?? source.slice(0, 0), 'v1, then the namespaces', reporter);
    return undefined;
  }
  const count = namespaces.length;
  const builder = new MappingsBuilder(reporter);
  for (const { line } of rows) {
    const cells = cellsOf(line);
    const [keyword, owner, descriptor] = cells;
    if (keyword?.value === 'CLASS') {
      const names = namesOf(line, cells, { form: 'CLASS', count }, reporter);
      if (names) builder.class(names);
    } else if (keyword?.value === 'FIELD' || keyword?.value === 'METHOD') {
      const names = namesOf(line, cells, { form: `${keyword.value} class descriptor`, count }, reporter);
      const kind = keyword.value === 'FIELD' ? 'field' : 'method';
      if (names && owner && descriptor) builder[kind](builder.class([owner]), names, descriptor);
    } else reportMalformed(line, 'CLASS, FIELD or METHOD, then its columns', reporter);
  }
  const properties = [...source.text.matchAll(COUNTER)].map(([, kind, value]) => ({
    key: COUNTER_PREFIX + kind,
    value,
  }));
  return { ...builder.finish(namespaces), properties };
}

export function writeTiny1({ namespaces, classes, properties = [] }: Mappings): string {
  const rows = classes.flatMap((owner) => {
    const member = (keyword: string, each: FieldMapping): (string | undefined)[] => [
      keyword,
      owner.names[0],
      each.descriptor,
      ...nameCells(each, namespaces),
    ];
    return [
      ['CLASS', ...nameCells(owner, namespaces)],
      ...owner.fields.map((field) => member('FIELD', field)),
      ...owner.methods.map((method) => member('METHOD', method)),
    ];
  });
  const counters = properties.map(({ key, value }) => [
    `# INTERMEDIARY-COUNTER ${key.slice(COUNTER_PREFIX.length)} ${value}`,
  ]);
  return textOfLines([['v1', ...namespaces], ...rows, ...counters].map((cells) => cells.join('\t')));
}
