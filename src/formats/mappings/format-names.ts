/**
 * The names that `--to` and `--from` take. They are kept apart from table.ts, so that the command line can start
 * without loading every format.
 */
export const FORMAT_NAMES = [
  'parchment',
  'parchment-dir',
  'simple',
  'enigma',
  'tiny1',
  'tiny2',
  'srg',
  'xsrg',
  'csrg',
  'tsrg',
  'tsrg2',
  'proguard',
  'recaf',
  'compacted',
] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];
