import type { Reporter } from '../../diagnostics/reporter.js';
import { decodeSource } from '../../io/decode.js';
import { type InputFile, peekBytes, peekText, readBytes } from '../../io/input-files.js';
import type { SourceFile } from '../../io/source-file.js';
import type { Capacity } from './fit.js';
import type { FormatName } from './format-names.js';
import type { Losses } from './losses.js';
import type { Mappings } from './model.js';
import { looksLikeCompacted, readCompacted, UNWRITABLE_IN_COMPACTED, writeCompacted } from './syntax/compacted.js';
import { looksLikeCsrg, readCsrg, writeCsrg } from './syntax/csrg.js';
import { type Dialect, EnigmaFile, joinEnigma, looksLikeEnigma } from './syntax/enigma.js';
import { writeEnigma, writeEnigmaFolder } from './syntax/enigma-writer.js';
import { writeParchmentFolder } from './syntax/parchment-dir.js';
import { looksLikeExport, readExport, writeExport } from './syntax/parchment-export.js';
import { looksLikeProguard, readProguard, writeProguard } from './syntax/proguard.js';
import { looksLikeRecaf, readRecaf, writeRecaf } from './syntax/recaf.js';
import { looksLikeSimple, readSimple, writeSimple } from './syntax/simple.js';
import { looksLikeSrg, looksLikeXsrg, readSrg, writeSrg } from './syntax/srg.js';
import { skippedRemarks } from './syntax/text.js';
import { COUNTER_PROPERTY, looksLikeTiny1, readTiny1, writeTiny1 } from './syntax/tiny1.js';
import { looksLikeTiny2, readTiny2, writeTiny2 } from './syntax/tiny2.js';
import { looksLikeTsrg, looksLikeTsrg2, readTsrg, readTsrg2, writeTsrg, writeTsrg2 } from './syntax/tsrg.js';

export interface MappingFormat {
  name: FormatName;
  /** The format's name on the pages of the site. */
  label: string;
  /** File endings that decide the format when the content matches no format. */
  extensions: string[];
  /**
   * Endings that other kinds of file have too. Inside a folder, only files with one of these or of `extensions` are
   * looked at.
   */
  sharedExtensions?: string[];
  recognises(file: InputFile): boolean;
  read(file: InputFile, bytes: Uint8Array, reporter: Reporter): Mappings | undefined;
  holds: Capacity;
  // A format has one of these writers or both. They take mappings that `fit` has reduced to what the format `holds`.
  write?(mappings: Mappings, losses: Losses): string | Uint8Array;
  writeFolder?(mappings: Mappings, losses: Losses): Map<string, string>;
}

export const PARCHMENT = 'Parchment';

/** Matches a name that a space-separated format would misread as a separator, a comment or a descriptor. */
const UNWRITABLE_WORD = /[\s#:(),]|^-$/;
const PARCHMENT_HOLDS: Capacity = {
  namespaces: 'one',
  fieldDescriptors: 'required',
  packages: 'comments',
  comments: true,
  parameters: true,
  unwritable: UNWRITABLE_WORD,
};
export const PARCHMENT_EXPORT_HOLDS: Capacity = { ...PARCHMENT_HOLDS, constants: true, unwritable: undefined };
const SRG_HOLDS: Capacity = {
  namespaces: 'two',
  fieldDescriptors: 'none',
  packages: 'names',
  unwritable: UNWRITABLE_WORD,
};

function fromText(read: (source: SourceFile, reporter: Reporter) => Mappings | undefined): MappingFormat['read'] {
  return (file, bytes, reporter) => {
    const source = decodeSource(file.name, bytes, reporter);
    const mappings = read(source, reporter);
    return mappings && { skipped: skippedRemarks([source]), ...mappings };
  };
}

function byText(looksLike: (text: string) => boolean): MappingFormat['recognises'] {
  return (file) => looksLike(peekText(file));
}

function enigmaFile(dialect?: Dialect): MappingFormat['read'] {
  return fromText((source, reporter) => joinEnigma([new EnigmaFile(source, reporter)], dialect));
}

/**
 * Formats are tried in this order: those with a header or keywords come before those that only their shape gives away.
 */
export const FORMATS: readonly MappingFormat[] = [
  {
    name: 'compacted',
    label: 'Compacted mappings',
    extensions: ['acmf', 'compacted'],
    recognises: (file) => looksLikeCompacted(peekBytes(file)),
    read: (file, bytes, reporter) => readCompacted(file.name, bytes, reporter),
    holds: { namespaces: 'any', fieldDescriptors: 'required', unwritable: UNWRITABLE_IN_COMPACTED },
    write: writeCompacted,
  },
  {
    name: 'parchment',
    label: PARCHMENT,
    extensions: [],
    sharedExtensions: ['json'],
    recognises: (file) => /(^|\/)parchment\.json$/i.test(file.path) || looksLikeExport(peekText(file)),
    read: fromText(readExport),
    holds: PARCHMENT_EXPORT_HOLDS,
    write: writeExport,
  },
  {
    name: 'parchment-dir',
    label: PARCHMENT,
    extensions: [],
    // A folder is known by its `.mapping` files, and read by `readMappingFolder`.
    recognises: () => false,
    read: enigmaFile('parchment'),
    holds: PARCHMENT_HOLDS,
    writeFolder: writeParchmentFolder,
  },
  {
    name: 'tiny2',
    label: 'Tiny v2 mappings',
    extensions: ['tiny'],
    recognises: byText(looksLikeTiny2),
    read: fromText(readTiny2),
    holds: {
      namespaces: 'any',
      fieldDescriptors: 'required',
      gaps: true,
      comments: true,
      parameters: true,
      locals: true,
      properties: /./,
    },
    write: writeTiny2,
  },
  {
    name: 'tiny1',
    label: 'Tiny v1 mappings',
    extensions: ['tiny'],
    recognises: byText(looksLikeTiny1),
    read: fromText(readTiny1),
    holds: {
      namespaces: 'any',
      fieldDescriptors: 'required',
      gaps: true,
      properties: COUNTER_PROPERTY,
      unwritable: /[\t\n\r]/,
    },
    write: writeTiny1,
  },
  {
    name: 'tsrg2',
    label: 'TSRG v2 mappings',
    extensions: ['tsrg2'],
    recognises: byText(looksLikeTsrg2),
    read: fromText(readTsrg2),
    holds: { ...SRG_HOLDS, namespaces: 'any', fieldDescriptors: 'optional', parameters: true, staticMarks: true },
    write: writeTsrg2,
  },
  {
    name: 'enigma',
    label: 'Enigma mappings',
    extensions: ['mapping', 'enigma'],
    sharedExtensions: ['mappings'],
    recognises: byText(looksLikeEnigma),
    read: enigmaFile(),
    holds: { ...PARCHMENT_HOLDS, namespaces: 'oneOrTwo', gaps: true, accessMarks: true, packages: undefined },
    write: writeEnigma,
    writeFolder: (mappings, losses) => writeEnigmaFolder(mappings, 'enigma', losses),
  },
  {
    name: 'xsrg',
    label: 'XSRG mappings',
    extensions: ['xsrg'],
    recognises: byText(looksLikeXsrg),
    read: fromText(readSrg),
    holds: { ...SRG_HOLDS, fieldDescriptors: 'required' },
    write: writeSrg,
  },
  {
    name: 'srg',
    label: 'SRG mappings',
    extensions: ['srg'],
    recognises: byText(looksLikeSrg),
    read: fromText(readSrg),
    holds: SRG_HOLDS,
    write: writeSrg,
  },
  {
    name: 'proguard',
    label: 'ProGuard mappings',
    extensions: ['proguard'],
    sharedExtensions: ['txt', 'map'],
    recognises: byText(looksLikeProguard),
    read: fromText(readProguard),
    holds: { namespaces: 'two', fieldDescriptors: 'required', comments: true, unwritable: UNWRITABLE_WORD },
    write: writeProguard,
  },
  {
    name: 'simple',
    label: PARCHMENT,
    extensions: [],
    sharedExtensions: ['txt'],
    recognises: byText(looksLikeSimple),
    read: fromText(readSimple),
    holds: PARCHMENT_HOLDS,
    write: writeSimple,
  },
  {
    name: 'recaf',
    label: 'Recaf mappings',
    extensions: ['recaf'],
    sharedExtensions: ['txt'],
    recognises: byText(looksLikeRecaf),
    read: fromText(readRecaf),
    holds: { namespaces: 'two', fieldDescriptors: 'optional', unwritable: UNWRITABLE_WORD },
    write: writeRecaf,
  },
  {
    name: 'tsrg',
    label: 'TSRG mappings',
    extensions: ['tsrg'],
    recognises: byText(looksLikeTsrg),
    read: fromText(readTsrg),
    holds: SRG_HOLDS,
    write: writeTsrg,
  },
  {
    name: 'csrg',
    label: 'CSRG mappings',
    extensions: ['csrg'],
    recognises: byText(looksLikeCsrg),
    read: fromText(readCsrg),
    holds: SRG_HOLDS,
    write: writeCsrg,
  },
];

export function formatNamed(name: string | undefined): MappingFormat | undefined {
  return FORMATS.find((format) => format.name === name);
}

function extensionOf({ path }: InputFile): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';
}

function endsLike({ extensions, sharedExtensions = [] }: MappingFormat, file: InputFile): boolean {
  const extension = extensionOf(file);
  return extensions.includes(extension) || sharedExtensions.includes(extension);
}

/** Inside a folder or an archive, only files with the usual endings are looked at. */
export function mayHoldMappings(file: InputFile): boolean {
  return file.isNamed || FORMATS.some((format) => endsLike(format, file));
}

/**
 * Detects the format from the file's content, or else from its ending. `from` overrides both for a file that the user
 * named. It does not apply to JSON, which is unmistakable and may be named beside the file that `from` is meant for.
 */
export function detectFormat(file: InputFile, from?: string): MappingFormat | undefined {
  if (!mayHoldMappings(file)) return undefined;
  const extension = extensionOf(file);
  const chosen = formatNamed(from);
  const isForced = chosen && (file.isNamed || chosen.extensions.includes(extension));
  if (isForced && !/^\s*[{[]/.test(peekText(file))) return chosen;
  // Inside a folder, a `.txt` file is tried only for the formats that usually have that ending.
  const triesAllFormats = file.isNamed || FORMATS.some(({ extensions }) => extensions.includes(extension));
  return (
    FORMATS.find((format) => (triesAllFormats || endsLike(format, file)) && format.recognises(file)) ??
    FORMATS.find(({ extensions }) => extensions.includes(extension))
  );
}

export function readMappingFile(file: InputFile, format: MappingFormat, reporter: Reporter): Mappings | undefined {
  const bytes = readBytes(file, reporter);
  return bytes && format.read(file, bytes, reporter);
}
