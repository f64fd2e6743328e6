import { printDocument } from './print.js';
import { parseSyntax } from './syntax.js';

/** Valid JSON docs, with `\n` line ends, in the conventional key order and layout. */
export function formatJsonDocs(text: string): string {
  return printDocument(parseSyntax(text), text);
}
