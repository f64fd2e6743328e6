import { resolve } from 'node:path';
import { encodingNamed } from '../io/decode.js';
import { resolveInput } from '../io/downloads/addresses.js';
import type { Config } from './config.js';
import type { EarlierVersion } from './earlier-version.js';

/** A checked config with its defaults filled in and its paths made absolute. */
export interface Settings extends Required<Omit<Config, WithoutDefault | Table>>, Pick<Config, WithoutDefault> {
  variables: ReadonlyMap<string, string>;
  aliases: ReadonlyMap<string, string>;
  links: ReadonlyMap<string, string>;
  tags: ReadonlyMap<string, string>;
  renames: ReadonlyMap<string, string>;
  docsFolders: readonly ProjectFolder[];
  /** Keep the declarations that are marked `@hidden`. */
  showsHidden: boolean;
  /** The file that the command line has loaded the config from. */
  configFile?: string;
}

/**
 * An input folder of the project. When inputs on the command line replace it, the packages of JSON docs are still
 * counted from this folder.
 */
export interface ProjectFolder {
  path: string;
  /** The folder is the default `docs`, and no config names it. */
  isAssumed?: boolean;
}

// These internal settings are symbols, so that a user's config cannot set them.
export const DOCS_FOLDERS = Symbol('docsFolders');
export const CONFIG_FILE = Symbol('configFile');
const SHOWS_HIDDEN = Symbol('showsHidden');

export interface ProjectConfig extends Config {
  [DOCS_FOLDERS]?: ProjectFolder[];
  [CONFIG_FILE]?: string;
  [SHOWS_HIDDEN]?: boolean;
}

type WithoutDefault =
  'version' | 'jdkDocs' | 'url' | 'namespace' | 'from' | 'maven' | 'repository' | 'sourceUrl' | 'cname' | 'encoding';
type Table = 'variables' | 'aliases' | 'links' | 'tags' | 'renames';

export function settingsOf(config: ProjectConfig): Settings {
  return {
    name: config.name ?? 'api',
    title: config.title ?? config.name ?? 'API documentation',
    version: config.version,
    inputs: (config.inputs ?? ['docs']).map((input) => resolveInput(input)),
    ignore: config.ignore ?? [],
    encoding: config.encoding && encodingNamed(config.encoding),
    configFile: config[CONFIG_FILE],
    docsFolders: config[DOCS_FOLDERS] ?? [],
    showsHidden: config[SHOWS_HIDDEN] ?? false,
    variables: mapOf(config.variables),
    tags: mapOf(config.tags),
    markdown: (config.markdown ?? []).map((input) => resolveInput(input)),
    snippetPath: (config.snippetPath ?? []).map((path) => resolve(path)),
    aliases: mapOf(config.aliases),
    links: new Map([...mapOf(config.links)].map(([prefix, url]) => [prefix, asFolderUrl(url)])),
    jdkDocs: config.jdkDocs && asFolderUrl(config.jdkDocs),
    output: resolve(config.output ?? 'build'),
    url: config.url ? asFolderUrl(config.url) : config.cname && `https://${config.cname}/`,
    memberPages: config.memberPages ?? 'documented',
    trustHtml: config.trustHtml ?? false,
    search: config.search ?? true,
    stubs: config.stubs ?? true,
    strict: config.strict ?? false,
    visibility: config.visibility ?? 'private',
    deprecated: config.deprecated ?? true,
    include: config.include ?? [],
    exclude: config.exclude ?? [],
    hideAnnotated: config.hideAnnotated ?? [],
    authorTags: config.authorTags ?? true,
    versionTags: config.versionTags ?? true,
    plainNames: config.plainNames ?? false,
    classpath: (config.classpath ?? []).map((entry) => resolveInput(entry)),
    offline: config.offline ?? false,
    namespace: config.namespace,
    from: config.from,
    jars: config.jars ?? true,
    maven: config.jars === false ? undefined : config.maven,
    usePages: config.usePages ?? true,
    repository: config.repository && asFolderUrl(config.repository.replace(/\.git$/, '')),
    branch: config.branch ?? 'main',
    cname: config.cname,
    sourceUrl: config.sourceUrl,
    theme: config.theme ?? {},
    lineEndings: config.lineEndings ?? 'keep',
    history: config.history ?? [],
    renames: mapOf(config.renames),
  };
}

function mapOf(record: Record<string, string> = {}): ReadonlyMap<string, string> {
  return new Map(Object.entries(record).filter(([, value]) => value !== undefined));
}

function asFolderUrl(url: string): string {
  return url.replace(/\/?(?:(?<=\/)index\.html)?$/, '/');
}

/**
 * The config without its filters. Filters only choose what a site shows; edited sources and scaffolded files cover
 * everything.
 */
export function unfiltered(config: Config): ProjectConfig {
  return {
    ...config,
    visibility: 'private',
    deprecated: true,
    include: [],
    exclude: [],
    hideAnnotated: [],
    [SHOWS_HIDDEN]: true,
  };
}

/** The config with the inputs of an earlier version. */
export function configOfVersion(
  config: Config,
  { version, inputs, variables, classpath }: EarlierVersion,
): ProjectConfig {
  const own = {
    version,
    inputs,
    variables: { ...config.variables, ...variables },
    classpath: classpath ?? config.classpath,
  };
  return { ...config, ...own, history: [], maven: undefined, [DOCS_FOLDERS]: [] };
}
