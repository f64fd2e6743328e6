import type { EarlierVersion } from './earlier-version.js';

/** Settings for docgen. `schemas/config.schema.json` states the same shape, and is what a config is checked against. */
export interface Config {
  /** A short name for the API, used in file names. Default: `api`. */
  name?: string;
  /** The site's title. Default: the name. */
  title?: string;
  /** The version of the documented code, shown beside the title. */
  version?: string;
  /** Folders, files, URLs and `minecraft:VERSION` to read, each recognised by its content. Default: `['docs']`. */
  inputs?: string[];
  /** Globs for the files and folders in the inputs that are not read: `['legacy/**', '*.tiny']`. */
  ignore?: string[];
  /** The code page of Java sources, such as `Shift_JIS`. Default: UTF-8 or UTF-16, else Windows-1252. */
  encoding?: string;
  /** Values for placeholders such as `{V}`. An empty value drops the package segment. */
  variables?: Record<string, string>;
  /** Short names for types, beside the built-in ones: `{ uuid: 'java.util.UUID' }`. */
  aliases?: Record<string, string>;
  /** Javadoc sites by package prefix: `{ 'org.bukkit': 'https://example.org/javadoc/' }`. */
  links?: Record<string, string>;
  /** The JDK's javadoc: the folder that holds the modules. */
  jdkDocs?: string;
  /** The folder to write to. Default: `build`. */
  output?: string;
  /** Where the site is published, for link previews and canonical links. */
  url?: string;
  /** Which members get a page of their own. Default: `documented`, those with a description. */
  memberPages?: 'all' | 'documented' | 'none';
  /** Keep all HTML in comments, scripts included. Default: false. */
  trustHtml?: boolean;
  /** Write the search indexes. Default: true. */
  search?: boolean;
  /** Write Java stubs. Default: true. */
  stubs?: boolean;
  /** Fail on warnings too. Default: false. */
  strict?: boolean;
  /**
   * The least visible classes and members to show. Those of unknown visibility are always shown. Default: `private`.
   */
  visibility?: 'public' | 'protected' | 'package' | 'private';
  /** Show deprecated classes and members. Default: true. */
  deprecated?: boolean;
  /** Show only these packages and those below them. */
  include?: string[];
  /** Leave out these packages and those below them. */
  exclude?: string[];
  /** Leave out the packages, classes and members that have one of these annotations: `['ApiStatus.Internal']`. */
  hideAnnotated?: string[];
  /** Show authors. Default: true. */
  authorTags?: boolean;
  /** Show the version tags of classes and members. Default: true. */
  versionTags?: boolean;
  /** Turn the names of a checked Parchment export back into plain ones: `pCount` into `count`. Default: false. */
  plainNames?: boolean;
  /** Jars and folders of class files or sources that supply supertypes and inherited members, and get no pages. */
  classpath?: string[];
  /** Download nothing, and take every URL and game version from the cache. Default: false. */
  offline?: boolean;
  /** The namespace of the mappings whose names the pages use. */
  namespace?: string;
  /** The format of the mapping files, such as `csrg`, where it cannot be told from their content. */
  from?: string;
  /** Labels for custom block tags, as javadoc's `-tag` gives them: `{ todo: 'To do' }`. An empty label hides the tag. */
  tags?: Record<string, string>;
  /** The inputs, or folders above them, whose mappings have their comments in javadoc's Markdown. */
  markdown?: string[];
  /** Folders with the files of `{@snippet}` tags, after a package's own `snippet-files`. */
  snippetPath?: string[];
  /** Write the sources jar and the javadoc jar. Default: true. */
  jars?: boolean;
  /** Coordinates under which the site offers its jars, and the docs for mod builds, as a Maven repository. */
  maven?: { groupId: string; artifactId: string; version: string };
  /** Write a page for each class that lists what takes, returns or holds it. Default: true. */
  usePages?: boolean;
  /** The repository on GitHub that holds the docs, for links that edit a page. */
  repository?: string;
  /** The branch that those links edit. Default: `main`. */
  branch?: string;
  /** A template for links to the code, with `{path}` and perhaps `{version}`, `{class}`, `{member}` and `{line}`. */
  sourceUrl?: string;
  /** A domain for the `CNAME` file, and the default of `url`. With the workflow, set it in the repository's settings too. */
  cname?: string;
  /** Changes to the look of the site. */
  theme?: {
    /** A folder of `.hbs` files, each of which replaces the built-in partial of its name. */
    partials?: string;
    /** Stylesheets to load after the built-in one. */
    css?: string[];
    /** An image for the header, and the icon of the site. */
    logo?: string;
    /** Links for the header. */
    links?: { label: string; href: string }[];
    /** Markdown for the foot of every page. */
    footer?: string;
  };
  /** Earlier versions of the API, the oldest first. The site then says what changed with each. */
  history?: EarlierVersion[];
  /** Renames between versions: `{ 'a.Box': 'a.Crate', 'a.Box#put(int)': 'add' }`. */
  renames?: Record<string, string>;
  /** The line endings that `fmt` writes. Default: `keep`. */
  lineEndings?: 'keep' | 'lf' | 'crlf';
}

/** Gives an editor the type of the config. It returns its argument. */
export function defineConfig(config: Config): Config {
  return config;
}
