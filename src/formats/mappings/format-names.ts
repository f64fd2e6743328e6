/** As `--to` and `--from` take them. Apart from the table of formats, so that the command line starts without it. */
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
