const AS_INPUTS = 'Name the inputs as arguments.';
const ALWAYS = 'docgen does that without a flag.';

/** What to do in place of each of javadoc's flags, by its name without hyphens. */
const ADVICE: ReadonlyMap<string, string> = new Map(
  Object.entries({
    d: 'Write --out DIR.',
    public: 'Write --public.',
    protected: 'Write --protected.',
    package: 'Write --package.',
    private: 'Write --private.',
    author: 'Authors are shown unless you write --no-author-tags.',
    version: 'Version tags are shown unless you write --no-version-tags.',
    nodeprecated: 'Write --no-deprecated.',
    noindex: 'To leave out search, write --no-search.',
    classpath: 'Write --classpath PATH.',
    cp: 'Write --classpath PATH.',
    modulepath: 'Write --classpath PATH.',
    sourcepath: AS_INPUTS,
    subpackages: 'Write --include PACKAGE.',
    exclude: 'Write --exclude PACKAGE.',
    doctitle: 'Write --title TEXT.',
    windowtitle: 'Write --title TEXT.',
    header: 'Write --title TEXT.',
    footer: 'Set theme.footer in the config.',
    bottom: 'Set theme.footer in the config.',
    stylesheetfile: 'Set theme.css in the config.',
    mainstylesheet: 'Set theme.css in the config.',
    addstylesheet: 'Set theme.css in the config.',
    link: 'Set "links" in the config.',
    linkoffline: 'Set "links" in the config.',
    overview: 'Put overview.md or overview.html at the top of an input folder.',
    allowscriptincomments: 'Set trustHtml in the config.',
    quiet: 'Write --quiet.',
    verbose: 'Write --verbose.',
    werror: 'Write --strict.',
    xwerror: 'Write --strict.',
    xdoclint: 'Run "docgen check".',
    help: 'Write --help.',
    encoding: 'Write --encoding NAME.',
    charset: ALWAYS,
    docencoding: ALWAYS,
    use: ALWAYS,
    splitindex: ALWAYS,
    notimestamp: ALWAYS,
  }),
);

/** Commander's message, with advice in place of its guess where the unknown flag is javadoc's. */
export function withJavadocHint(error: string): string {
  const [firstLine = '', flag = ''] = /^error: unknown option '(-[^'=:]*).*/.exec(error) ?? [];
  const advice = ADVICE.get(flag.replaceAll('-', '').toLowerCase());
  // If the advice is to write the very flag that this command has just refused, it would not help.
  return advice && !advice.includes(`Write ${flag}`)
    ? `${firstLine}\n  hint: ${flag} is a flag of javadoc. ${advice}\n`
    : error;
}
