import type { Reporter } from '../../../diagnostics/reporter.js';
import { type InputFile, peekText, readSource } from '../../../io/input-files.js';
import { entryOf, type JsonEntry, type JsonNode } from '../../../io/json/nodes.js';
import { parseJson } from '../../../io/json/parse.js';
import type { Mappings } from '../model.js';
import type { Dialect } from './enigma.js';
import { readEnigma } from './enigma.js';
import { writeEnigmaFolder } from './enigma-writer.js';
import { CURRENT_VERSION, readContainer, writePackage } from './parchment-export.js';
import { skippedRemarks } from './text.js';

export function isMappingFile({ path }: InputFile): boolean {
  return /\.mapping$/i.test(path);
}

/** The files that Parchment's repository keeps beside its `.mapping` files. */
export function isCompanionFile({ path }: InputFile): boolean {
  return /^(data\/)?(info|packages)\.json$|^build\.gradle$/i.test(path);
}

/** A folder of `.mapping` files, with Parchment's `packages.json` and `info.json` if it has them. */
export function readMappingFolder(files: readonly InputFile[], reporter: Reporter, dialect?: Dialect): Mappings {
  const sources = files.filter((file) => !isCompanionFile(file)).flatMap((file) => readSource(file, reporter) ?? []);
  const read = readEnigma(sources, reporter, dialect ?? (files.some(isCompanionFile) ? 'parchment' : undefined));
  const mappings = { ...read, skipped: skippedRemarks(sources) };
  const named = (name: string): InputFile | undefined =>
    files.find((file) => isCompanionFile(file) && file.path.toLowerCase().endsWith(name));
  const json = (name: string): JsonNode | undefined => {
    const file = named(name);
    const source = file && readSource(file, reporter);
    return source && parseJson(source, reporter);
  };

  const info = json('info.json');
  const packages = json('packages.json');
  const root = info ?? packages;
  if (!root) return mappings;
  // The two files are parts of an export, and are checked as one.
  const entry = (key: string, node: JsonNode): JsonEntry => ({ key: { value: key, locate: node.locate }, node });
  const assumed = entry('version', { type: 'string', value: CURRENT_VERSION, locate: root.locate });
  const version = info ? entryOf(info, 'version') : assumed;
  const entries = [...(version ? [version] : []), ...(packages ? [entry('packages', packages)] : [])];
  const container = readContainer({ type: 'object', entries, locate: root.locate }, reporter);

  const gradle = named('build.gradle');
  const game = gradle && /compass\s*\{[^}]*?\bversion\s*=\s*['"]([^'"]+)/.exec(peekText(gradle))?.[1];
  const stated = info && container?.version;
  return { ...mappings, packages: container?.packages ?? [], version: game ? `game version ${game}` : stated };
}

export function writeParchmentFolder(mappings: Mappings): Map<string, string> {
  const json = (value: object): string => `${JSON.stringify(value, null, 4)}\n`;
  return new Map([
    ['info.json', json({ version: CURRENT_VERSION })],
    ['packages.json', json(mappings.packages.map(writePackage))],
    ...writeEnigmaFolder(mappings, 'parchment'),
  ]);
}
