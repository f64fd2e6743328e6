import type { Reporter } from '../../diagnostics/reporter.js';
import { type InputFile, peekText, readSource } from '../../io/input-files.js';
import type { SourceFile } from '../../io/source-file.js';
import type { AccessChanges } from '../../model/access-rules.js';
import { looksLikeInjections, readInjections } from './injections.js';
import { looksLikeTransformer, readTransformer } from './transformer.js';
import { looksLikeWidener, readWidener } from './widener.js';

export interface AccessFormat {
  name: 'widener' | 'transformer' | 'injection';
  /** Inside a folder, only files with such a name are looked at. */
  candidates: RegExp;
  /** A file with such a name has this format, if its content matches no format. */
  conventionalName: RegExp;
  recognises(text: string, isNamed: boolean): boolean;
  read(source: SourceFile, reporter: Reporter): AccessChanges;
}

const FORMATS: readonly AccessFormat[] = [
  {
    name: 'widener',
    candidates: /\.(accesswidener|classtweaker|aw|ct)$/i,
    conventionalName: /\.(accesswidener|classtweaker)$/i,
    recognises: looksLikeWidener,
    read: readWidener,
  },
  {
    name: 'transformer',
    candidates: /\.(cfg|at)$/i,
    conventionalName: /((^|\/)accesstransformers?|_at)\.cfg$/i,
    recognises: looksLikeTransformer,
    read: readTransformer,
  },
  {
    name: 'injection',
    candidates: /\.json$/i,
    // In a package's folder, `interfaces.json` could be the docs of a class, so it counts only at the top.
    conventionalName: /(^|\/)(injected[-_]?interfaces|interface[-_]?injections?)\.json$|^interfaces\.json$/,
    recognises: looksLikeInjections,
    read: readInjections,
  },
];

/** Detects the format from the file's content, or else from its name. */
export function detectAccessFormat(file: InputFile): AccessFormat | undefined {
  const formats = FORMATS.filter(({ candidates }) => file.isNamed || candidates.test(file.path));
  if (formats.length === 0) return undefined;
  const text = peekText(file);
  const byContent = formats.find((format) => format.recognises(text, file.isNamed));
  return byContent ?? formats.find(({ conventionalName }) => conventionalName.test(file.path));
}

export function readAccessFile(file: InputFile, format: string, reporter: Reporter): AccessChanges | undefined {
  const source = readSource(file, reporter);
  return source && FORMATS.find(({ name }) => name === format)?.read(source, reporter);
}
