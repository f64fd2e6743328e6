import type { Reporter } from '../../../diagnostics/reporter.js';
import { type InputFile, peekText, readSource } from '../../../io/input-files.js';
import { entryOf, type JsonEntry, type JsonNode } from '../../../io/json/nodes.js';
import { parseJson } from '../../../io/json/parse.js';
import { Memo } from '../../../io/memo.js';
import type { Mappings } from '../model.js';
import { type Dialect, EnigmaFile, joinEnigma } from './enigma.js';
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
export function readMappingFolder(
  files: readonly InputFile[],
  reporter: Reporter,
  dialect?: Dialect,
  memo = Memo.NONE,
): Mappings {
  const read = (file: InputFile): EnigmaFile | undefined =>
    memo.get(`file ${file.name}`, file.stamp, reporter, (own) => {
      const source = readSource(file, own.reporter);
      return source && new EnigmaFile(source, own.reporter);
    });
  const parts = files.filter((file) => !isCompanionFile(file)).flatMap((file) => read(file) ?? []);
  const joined = joinEnigma(parts, dialect ?? (files.some(isCompanionFile) ? 'parchment' : undefined));
  const mappings = { ...joined, skipped: skippedRemarks(parts.map(({ source }) => source)) };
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
  // The two files together have the shape of an export, so the export's reader and schema check them.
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
