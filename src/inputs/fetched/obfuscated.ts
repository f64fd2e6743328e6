import type { Reporter } from '../../diagnostics/reporter.js';
import type { Mappings } from '../../formats/mappings/model.js';
import type { ClassInput } from '../input.js';

const OBFUSCATED_CLASS = /(^|\/)[a-z]{1,3}$/;

/**
 * Warns if the game's jar is obfuscated and no input renames it. Mojang has mappings neither for old versions, which
 * need them, nor for new ones, which do not, so the class names in the jar must decide.
 */
export function warnOfObfuscatedGame(jar: ClassInput, aligned: readonly Mappings[], reporter: Reporter): void {
  if (jar.unmappedGame === undefined) return;
  const names = jar.files.map(({ name }) => name).filter((name) => !name.includes('$'));
  const obfuscated = new Set(names.filter((name) => OBFUSCATED_CLASS.test(name)));
  // An old server jar includes libraries with readable names, so only the game's own package is counted.
  const readable = names.filter((name) => name.startsWith('net/minecraft/') && !obfuscated.has(name));
  if (obfuscated.size <= readable.length) return;
  const namesThem = ({ namespaces, classes }: Mappings): boolean =>
    namespaces.length > 1 && classes.some((each) => each.names.some((name = '') => obfuscated.has(name)));
  if (aligned.some(namesThem)) return;
  const [example] = obfuscated;
  reporter.warn({
    code: 'obfuscated-game',
    message: `${jar.unmappedGame} is obfuscated, and Mojang has no mappings for it. Its classes keep names such as "${example}".`,
    hint: 'Add mappings that start from the obfuscated names of this version as an input, such as a mergedv2 jar of Yarn, Legacy Yarn or Feather.',
  });
}
