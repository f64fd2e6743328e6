import type { Settings } from '../../config/settings.js';
import type { Finding } from '../../diagnostics/diagnostic.js';
import type { Mappings } from '../../formats/mappings/model.js';
import { gameAddressOf } from '../../io/downloads/addresses.js';
import { isWithinPackage } from '../../java/names.js';
import type { Api } from '../../model/api.js';
import { isFromCode } from '../../model/members.js';
import { intermediaryColumn } from './intermediary.js';

/** Loom takes comments only in the names that the game runs in: `official` from 26.1 on, and `intermediary` before. */
export type LoomNamespace = 'official' | 'intermediary';

/** Versions are named for their year from 26.1 on, which is also the first that is not obfuscated. */
const UNOBFUSCATED_VERSION = /^\d\d\.\d|^latest$/;

export const NO_LOOM_JAR: Finding = {
  code: 'no-loom-jar',
  message: 'The Maven repository has no jar for Loom, because no input gives the names that the game runs in.',
  hint: "Up to 1.21.11, add Fabric's Intermediary to the inputs, or let Loom take the zip. From 26.1 on, add the game.",
};

/**
 * The namespace in which these inputs can give docs to Loom, if any. `merged` has the names of the pages in its first
 * column.
 */
export function loomNamespaceOf(api: Api, merged: readonly Mappings[], settings: Settings): LoomNamespace | undefined {
  if (merged.some((mappings) => intermediaryColumn(mappings) !== undefined)) return 'intermediary';
  // In mappings that rename, `official` stands for obfuscated names.
  if (merged.some(({ namespaces }) => namespaces.length > 1)) return undefined;
  const ofVersion = (version: string): LoomNamespace | undefined =>
    UNOBFUSCATED_VERSION.test(version) ? 'official' : undefined;
  const [game] = [...settings.inputs, ...settings.classpath].flatMap((input) => gameAddressOf(input) ?? []);
  if (game) return ofVersion(game.version);
  if (merged.some(({ namespaces }) => namespaces[0] === 'official')) return 'official';
  const isAboutTheGame = [...api.packages.keys()].some((name) => isWithinPackage(name, 'net.minecraft'));
  if (isAboutTheGame && settings.version !== undefined) return ofVersion(settings.version);
  // Code that no mappings rename runs under the names that it has.
  return [...api.classes.values()].some(isFromCode) ? 'official' : undefined;
}
