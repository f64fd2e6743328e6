import { formatNamed, readMappingFile } from '../formats/mappings/table.js';
import { namedFile } from '../io/input-files.js';
import { addRenames } from '../naming/namespaces.js';
import { Renaming } from '../naming/renaming.js';
import { type ClassStructure, classFileParts } from './class-files/part.js';
import type { InputContext } from './input.js';

type FindCompiled = ClassStructure['findOnClasspath'];

/** Code that uses the game is written in Mojang's names, so the game on a classpath is looked into by those. */
export function withGameOnClasspath(
  find: FindCompiled,
  classpath: readonly string[],
  { cache, reporter }: InputContext,
): FindCompiled {
  const games = classpath.flatMap((entry) => {
    const { mappings: download } = cache.fetched.get(entry) ?? {};
    const format = formatNamed('proguard');
    if (!download || !format) return [];
    const file = { ...namedFile(download.path), name: download.name };
    const mappings = readMappingFile(file, format, reporter);
    if (!mappings) return [];
    const renaming = addRenames(
      new Renaming(),
      { mappings, index: mappings.namespaces.indexOf('official') },
      'changed',
    );
    return classFileParts([], cache.fetched.classpathOf([entry]), renaming, reporter).findOnClasspath;
  });
  // The plain classpath has the same jar, where a class that keeps its name has obfuscated members.
  return games.reduce((next, inGame) => (name) => inGame(name) ?? next(name), find);
}
