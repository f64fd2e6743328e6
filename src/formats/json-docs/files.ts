import { basename } from 'node:path';
import { type InputFile, peekText } from '../../io/input-files.js';
import { child } from '../../io/json/nodes.js';
import { peekJson } from '../../io/json/parse.js';

const PACKAGE_FILE = /^package-info\.(json|html?|md)$/i;
const OVERVIEW_FILE = /^overview\.(html?|md)$/i;
const PUBLISHABLE_FILE = /\.(png|jpe?g|gif|webp|avif|svg|pdf|txt|mp4|webm)$/i;
const SECTIONS = ['class', 'enumerations', 'fields', 'constructors', 'methods'];

/** What a file would be in a folder of JSON docs, by its name. An `attachment` is something that a comment can point to. */
export function roleOfFile({ path }: InputFile): 'class' | 'package' | 'overview' | 'attachment' | undefined {
  if (OVERVIEW_FILE.test(path)) return 'overview';
  if (PACKAGE_FILE.test(basename(path))) return 'package';
  if (/\.json$/i.test(path)) return 'class';
  return PUBLISHABLE_FILE.test(path) ? 'attachment' : undefined;
}

/**
 * Whether a JSON file is named like a class, or has a section of a class's docs. A file that does not parse counts too,
 * so that its syntax error is reported.
 */
export function couldDescribeClass(file: InputFile): boolean {
  if (/^\p{Lu}/u.test(basename(file.path))) return true;
  const root = peekJson(peekText(file));
  return !root || SECTIONS.some((key) => child(root, key));
}
