import type { Reporter } from '../../diagnostics/reporter.js';
import { decodeSource, decodeText } from '../../io/decode.js';
import { type InputFile, peekBytes, readBytes } from '../../io/input-files.js';
import type { SourceFile } from '../../io/source-file.js';
import { isZip } from '../../io/zip.js';
import type { Mappings } from '../model.js';
import { looksLikeEnigma, readEnigma } from './enigma.js';
import { looksLikeExport, readExport, readZippedExport } from './parchment-export.js';
import { looksLikeSimple, readSimple } from './simple.js';

/** A file's content, decoded only if a format asks for text. */
export interface Content {
  file: InputFile;
  bytes: Uint8Array;
  text(): string;
}

export interface MappingFormat {
  name: string;
  /** What a page calls data of this format. */
  label: string;
  /** Inside a folder, only files with these endings are looked at. */
  extensions: string[];
  recognises(content: Content): boolean;
  read(file: InputFile, bytes: Uint8Array, reporter: Reporter): Mappings | undefined;
}

export const PARCHMENT = 'Parchment';

function fromText(read: (source: SourceFile, reporter: Reporter) => Mappings | undefined): MappingFormat['read'] {
  return (file, bytes, reporter) => read(decodeSource(file.name, bytes, reporter), reporter);
}

/** The formats that lie in one file, in the order in which they are tried. */
export const FORMATS: readonly MappingFormat[] = [
  {
    name: 'parchment',
    label: PARCHMENT,
    extensions: ['json', 'zip'],
    recognises: ({ file, bytes, text }) =>
      isZip(bytes) || /(^|\/)parchment\.json$|\.zip$/i.test(file.path) || looksLikeExport(text()),
    read: (file, bytes, reporter) =>
      isZip(bytes) || /\.zip$/i.test(file.path)
        ? readZippedExport(file.name, bytes, reporter)
        : fromText(readExport)(file, bytes, reporter),
  },
  {
    name: 'enigma',
    label: 'Enigma mappings',
    extensions: ['mappings', 'enigma'],
    recognises: ({ text }) => looksLikeEnigma(text()),
    read: fromText((source, reporter) => readEnigma([source], reporter)),
  },
  {
    name: 'simple',
    label: PARCHMENT,
    extensions: ['txt'],
    recognises: ({ text }) => looksLikeSimple(text()),
    read: fromText(readSimple),
  },
];

export function detectFormat(file: InputFile): MappingFormat | undefined {
  const extension = file.path.slice(file.path.lastIndexOf('.') + 1).toLowerCase();
  const candidates = FORMATS.filter(({ extensions }) => file.isNamed || extensions.includes(extension));
  if (candidates.length === 0) return undefined;
  const bytes = peekBytes(file);
  let text: string | undefined;
  const content: Content = {
    file,
    bytes,
    text() {
      text ??= decodeText(bytes);
      return text;
    },
  };
  return candidates.find((format) => format.recognises(content));
}

export function readMappingFile(file: InputFile, format: MappingFormat, reporter: Reporter): Mappings | undefined {
  const bytes = readBytes(file, reporter);
  return bytes && format.read(file, bytes, reporter);
}
