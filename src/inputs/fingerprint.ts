import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import type { Settings } from '../config/settings.js';
import { Reporter } from '../diagnostics/reporter.js';
import { filesOnClasspath } from '../io/classpath-files.js';
import { isAddress } from '../io/downloads/addresses.js';
import { displayPath, type InputFile, readBytes } from '../io/input-files.js';
import { findInputs } from './find.js';
import { filesOfKind, type InputContext } from './input.js';
import { LombokConfigs } from './java-sources/lombok/config.js';

/** The settings that do not change the model, or only by the files that they choose. A new setting counts by default. */
const NOT_FOR_MODEL: ReadonlySet<string> = new Set<keyof Settings>([
  'branch',
  'cname',
  'configFile',
  'ignore',
  'jars',
  'lineEndings',
  'maven',
  'memberPages',
  'name',
  'offline',
  'output',
  'renames',
  'repository',
  'search',
  'sourceUrl',
  'strict',
  'stubs',
  'theme',
  'title',
  'url',
  'usePages',
]);

/**
 * A digest of all that the model and its diagnostics depend on: the settings, and the content of each file that may be
 * read. It is the same in another checkout of the project. The inputs must have been fetched.
 */
export function fingerprintOf({ settings, cache, memo }: InputContext): string {
  const reporter = new Reporter();
  const hash = createHash('sha256');
  const add = (data: unknown): unknown =>
    hash.update(JSON.stringify(data, (_, value) => (value instanceof Map ? [...value] : value)));
  const addFiles = (files: readonly InputFile[]): void => {
    for (const file of files) {
      const bytes = readBytes(file, reporter, Number.POSITIVE_INFINITY);
      add([file.name, file.path, bytes?.length]);
      if (bytes) hash.update(bytes);
    }
  };

  add(Object.entries(withRelativePaths(settings)).filter(([key]) => !NOT_FOR_MODEL.has(key)));
  const inputs = findInputs({ settings, cache, memo, reporter });
  for (const { kind, root, format, isStray, files } of inputs) {
    add([kind, basename(root), format, isStray]);
    addFiles(files);
  }
  const { fetched } = cache;
  const gameMappings = settings.classpath.flatMap((entry) => fetched.get(entry)?.mappings?.path ?? []);
  const libraries = fetched.classpathOf(settings.classpath, settings.inputs);
  addFiles(filesOnClasspath([...libraries, ...gameMappings, ...settings.snippetPath]));
  const lombokConfigs = new LombokConfigs();
  add(filesOfKind(inputs, 'javaSources').map(({ absolutePath }) => lombokConfigs.in(dirname(absolutePath))));
  add(reporter.diagnostics().map(({ code, file }) => [code, file]));
  return hash.digest('hex');
}

function withRelativePaths(settings: Settings): Settings {
  const relative = (paths: readonly string[]): string[] =>
    paths.map((path) => (isAddress(path) ? path : displayPath(path)));
  const { inputs, classpath, markdown, snippetPath } = settings;
  return {
    ...settings,
    inputs: relative(inputs),
    classpath: relative(classpath),
    markdown: relative(markdown),
    snippetPath: relative(snippetPath),
  };
}
