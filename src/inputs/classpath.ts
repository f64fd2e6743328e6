import { formatNamed, readMappingFile } from '../formats/mappings/table.js';
import { sourceFilesOn } from '../io/classpath-files.js';
import { namedFile } from '../io/input-files.js';
import { addRenames } from '../naming/namespaces.js';
import { Renaming } from '../naming/renaming.js';
import { type ClassStructure, classFileParts } from './class-files/part.js';
import { type InputContent, type InputContext, step } from './input.js';
import { javaSourcesKind } from './java-sources/index.js';

type FindCompiled = ClassStructure['findOnClasspath'];

/**
 * Extends a classpath look-up so that it finds the game's classes by Mojang's names, which are the names that code
 * using the game has.
 */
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
    const obfuscated = { mappings, index: mappings.namespaces.indexOf('official') };
    const renaming = addRenames(new Renaming(), obfuscated, 'changed');
    return classFileParts([], cache.fetched.classpathOf([entry]), renaming, reporter).findOnClasspath;
  });
  // The game is searched first. The plain classpath has the same jar, but there a class that keeps its name still has
  // obfuscated members.
  return games.reduce((next, inGame) => (name) => inGame(name) ?? next(name), find);
}

/**
 * The sources on the classpath are read along with those among the inputs. If there are none of the latter, this adds
 * an input of sources that is empty.
 */
export async function withClasspathSources(contents: InputContent[], context: InputContext): Promise<InputContent[]> {
  const { settings, cache } = context;
  if (contents.some(({ type }) => type === 'sources')) return contents;
  if (sourceFilesOn(cache.fetched.classpathOf(settings.classpath, settings.inputs)).length === 0) return contents;
  const empty = await step(context, 'classpath', [], (own) =>
    javaSourcesKind.read({ kind: 'javaSources', root: '', files: [] }, own),
  );
  return empty ? [...contents, empty] : contents;
}
