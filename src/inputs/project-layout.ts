import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { isExistingFolder, namedFile, namesIn, peekText } from '../io/input-files.js';
import { isWithin } from '../io/paths.js';
import { getOrCompute } from '../util/maps.js';

// Where Gradle and Maven keep what. A Gradle script is a program, so this goes by the conventions of both tools.

const GRADLE_SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
const GRADLE_FILES = [...GRADLE_SETTINGS, 'build.gradle', 'build.gradle.kts'];
const BUILD_FILES = [...GRADLE_FILES, 'pom.xml'];

/** `run` is where the plugins for mods start the game. */
const BUILD_OUTPUT = /^(build|target|out|bin|run)$/;
const BUILD_LOGIC = /^(buildSrc|gradle|build[-_]?(logic|tools?|conventions|src))$|(^|[-_])checkstyle($|[-_])/i;
/** Matches `tests`, `core-benchmarks` and `integrationTest`, but not a library such as `core-testlib`. */
const TEST_MODULE = /(^|[-_.])(test(mod|plugin|suite)?s?|itests?|it|e2e|bench(es|marks?)?|jmh)($|[-_.])|[a-z]Tests?$/;
const TEST_SOURCE_SET = /(?<![Ll]a)test|Test|^(it|e2e)$|jmh|[Bb]ench/;
/** The folders of a source set. `java9` and the like hold second versions of classes, for a multi-release jar. */
const LANGUAGE = /^(java(\d+|doc|-templates)?|kotlin|groovy|scala|resources)$/;

/** Where a file lies in a project. */
export interface PlaceInProject {
  /** The name of the module: its path, with `:` between folders as in Gradle. */
  module: string;
  /** The folder in which packages start, such as `api/src/main/java`. */
  folder: string;
  /** The path below that folder. */
  path: string;
}

export class ProjectLayout {
  private readonly moduleFolders = new Map<string, boolean>();
  /** The folders of the modules, if Maven alone builds the project, because its `pom.xml` then lists them. */
  private readonly mavenModules: string[] | undefined;
  private readonly includedBuilds: string[];

  private constructor(
    private readonly base: string,
    /** False if only the layout of a folder inside suggests a project. */
    readonly isCertain: boolean,
  ) {
    this.mavenModules = hasAny(base, ['pom.xml']) && !hasAny(base, GRADLE_FILES) ? mavenModulesOf(base) : undefined;
    this.includedBuilds = GRADLE_SETTINGS.flatMap((name) =>
      foldersNamedIn(join(base, name), /^\s*includeBuild[ (]+["']([^"']+)/gm),
    );
  }

  /** The layout of the project that this folder is, or whose `src` or `src/main` it is. */
  static at(root: string): ProjectLayout | undefined {
    const hasMainSources = (folder: string): boolean => isExistingFolder(join(folder, 'src/main/java'));
    if (hasAny(root, BUILD_FILES)) return new ProjectLayout(root, true);
    const base = root.replace(/[\\/]src([\\/]main)?$/, '');
    if (hasMainSources(base)) return new ProjectLayout(base, true);
    return namesIn(root).some((name) => hasMainSources(join(root, name))) ? new ProjectLayout(root, false) : undefined;
  }

  get name(): string {
    return basename(this.base);
  }

  /** Whether this is a folder of tests, benchmarks, build logic or build output. */
  skips(folder: string): boolean {
    const segments = this.segmentsOf(folder);
    const name = basename(folder);
    const src = segments.indexOf('src');
    // Further down, `test` and `target` are names of packages.
    if (src >= 0 && src < segments.length - 1) {
      const depth = segments.length - 1 - src;
      return depth === 1 ? TEST_SOURCE_SET.test(name) : depth === 2 && /^java\d+$/.test(name);
    }
    if (name === 'src') return segments.some((each) => TEST_MODULE.test(each)) || !this.isBuilt(dirname(folder));
    if (!this.isModule(folder) && !this.isModule(dirname(folder))) return false;
    const isOutput = BUILD_OUTPUT.test(name) && !this.isModule(folder);
    return isOutput || BUILD_LOGIC.test(name) || TEST_MODULE.test(name) || this.isOtherBuild(folder);
  }

  /** The place of a file below a `src` folder. */
  placeOf(file: string): PlaceInProject | undefined {
    const segments = this.segmentsOf(file);
    const src = segments.indexOf('src');
    if (src < 0) return undefined;
    const [set, language = ''] = segments.slice(src + 1, -1);
    const end = src + (LANGUAGE.test(language) ? 3 : set === 'main' || LANGUAGE.test(set ?? '') ? 2 : 1);
    return {
      module: segments.slice(0, src).join(':') || this.name,
      folder: segments.slice(0, end).join('/'),
      path: segments.slice(end).join('/'),
    };
  }

  private segmentsOf(path: string): string[] {
    return relative(this.base, path).split(sep);
  }

  private isModule(folder: string): boolean {
    return getOrCompute(
      this.moduleFolders,
      folder,
      () => (folder === this.base && this.isCertain) || hasAny(folder, [...BUILD_FILES, 'src']),
    );
  }

  private isBuilt(module: string): boolean {
    return this.mavenModules?.includes(module) ?? true;
  }

  private isOtherBuild(folder: string): boolean {
    if (!this.isCertain) return false;
    const isUnlisted = this.mavenModules?.every((module) => !isWithin(module, folder)) && hasAny(folder, BUILD_FILES);
    return isUnlisted || this.includedBuilds.includes(folder);
  }
}

function hasAny(folder: string, names: readonly string[]): boolean {
  return names.some((name) => existsSync(join(folder, name)));
}

function mavenModulesOf(base: string): string[] {
  const modules = new Set([base]);
  // The set grows while it is walked.
  for (const module of modules) {
    for (const each of foldersNamedIn(join(module, 'pom.xml'), /<(?:module|subproject)>\s*([^<]+?)\s*</g))
      if (isWithin(each, base)) modules.add(each.endsWith('.xml') ? dirname(each) : each);
  }
  return [...modules];
}

function foldersNamedIn(buildFile: string, pattern: RegExp): string[] {
  const text = peekText(namedFile(buildFile)).replace(/<!--.*?-->/gs, '');
  return [...text.matchAll(pattern)].map(([, path = '']) => resolve(dirname(buildFile), path));
}
