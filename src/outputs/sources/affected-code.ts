import { type ClassHeader, namesBeforeLists } from '../../formats/java-source/headers.js';
import type { ScannedBlock, ScannedFile } from '../../formats/java-source/scanned-file.js';
import type { JdkTable } from '../../java/jdk-table.js';
import { binaryNameOf, CONSTRUCTOR_NAME, isAnonymousOrLocal, simpleName } from '../../java/names.js';
import { parentTypes } from '../../java/supertypes.js';
import type { Api, ClassDoc } from '../../model/api.js';
import { Hierarchy } from '../../model/hierarchy.js';
import { classesByBinaryName, namesOf } from '../../model/members.js';
import { getOrCompute, groupBy } from '../../util/maps.js';
import { methodsOf } from './docs/doc-lookup.js';

/** What a class may take from its supertypes. */
interface Inherited {
  /** The names of the documented methods that have parameters. */
  methodNames: ReadonlySet<string>[];
  hasAccessRules: boolean;
}

/** Up to a megabyte of Java is parsed in a moment, so none of it is skipped, and each syntax error is found. */
export function isSmall(files: readonly ScannedFile[]): boolean {
  return files.reduce((sum, { text }) => sum + text.length, 0) < 1 << 20;
}

/**
 * Finds the code that the docs and the access rules may change, because parsing the rest would take most of the time.
 * An override takes names and access from its supertypes, and nothing is parsed yet, so those are followed by their
 * simple names. That takes in too much, and never too little.
 */
export class AffectedCode {
  private readonly docsByFile: Map<string, ClassDoc[]>;
  private readonly filesWithTargets: ReadonlySet<string>;
  // These go by the simple name of a class.
  private readonly headers: Map<string, ClassHeader[]>;
  private readonly docs: Map<string, ClassDoc[]>;
  private readonly inJdk: Map<string, string[]>;
  private readonly widened: ReadonlySet<string>;
  private readonly parents = new Map<string, string[]>();
  private readonly methodNames = new Map<string, Set<string>>();

  private readonly jdk: Hierarchy;
  /** The classes of a classpath are not listed, so any supertype may be one that extends all the others. */
  private readonly throughClasspath?: Inherited;

  constructor(files: readonly ScannedFile[], api: Api, jdk: JdkTable, hasClasspath: boolean) {
    const docs = [...classesByBinaryName(api).values()];
    const { rules, injections, enumExtensions = [] } = api.access;
    const targets = [...rules, ...injections, ...enumExtensions];
    this.docsByFile = groupBy(docs, ({ name }) => upToDollar(name));
    this.filesWithTargets = new Set(targets.map(({ className }) => upToDollar(className)));
    this.headers = groupBy(
      files.flatMap(({ headers }) => headers),
      ({ name }) => name,
    );
    this.docs = groupBy(docs, ({ name }) => simpleName(name));
    this.inJdk = groupBy(jdk.classNames(), simpleName);
    this.widened = new Set(rules.map(({ className }) => simpleName(className)));
    this.jdk = new Hierarchy(new Map(), jdk);
    if (hasClasspath) this.throughClasspath = { methodNames: [methodNamesIn(docs)], hasAccessRules: rules.length > 0 };
  }

  /** The text to parse, with blanks in the blocks that nothing changes. Undefined if nothing changes the file. */
  textToParse({ text, declarations, isBalanced, topLevelClasses, headers, blocks }: ScannedFile): string | undefined {
    const keys = topLevelClasses.map(upToDollar);
    const { methodNames: inherited, hasAccessRules } = this.inheritedBy(headers);
    // A file without a class describes a package or a module, and is short.
    if (!isBalanced || keys.length === 0 || hasAccessRules || keys.some((key) => this.filesWithTargets.has(key)))
      return text;

    const docs = keys.flatMap((key) => this.docsByFile.get(key) ?? []);
    const mayOverride = ({ mayHoldClass, start, end }: ScannedBlock): boolean =>
      mayHoldClass && mentions(text.slice(start, end), inherited);
    if (docs.length === 0 && !mentions(declarations, inherited) && !blocks.some(mayOverride)) return undefined;

    // Local and anonymous classes are numbered through the whole file, so docs for one of them need all.
    const needsClasses = docs.some(({ name }) => isAnonymousOrLocal(name));
    const renamed = [methodNamesIn(docs), new Set(docs.map(({ name }) => simpleName(name))), ...inherited];
    let result = '';
    for (const block of blocks) {
      if ((needsClasses && block.mayHoldClass) || mentions(block.lead, renamed) || mayOverride(block)) continue;
      result += text.slice(result.length, block.start + 1) + ' '.repeat(block.end - block.start - 2);
    }
    return result + text.slice(result.length);
  }

  private inheritedBy(headers: readonly ClassHeader[]): Inherited {
    const supertypes = new Set(headers.flatMap(({ parents }) => parents));
    if (this.throughClasspath && supertypes.size > 0) return this.throughClasspath;
    // The set grows while it is walked.
    for (const name of supertypes) for (const parent of this.parentsOf(name)) supertypes.add(parent);
    const documented = [...supertypes].filter((name) => this.docs.has(name));
    return {
      methodNames: documented.map((name) =>
        getOrCompute(this.methodNames, name, () => methodNamesIn(this.docs.get(name))),
      ),
      hasAccessRules: [...supertypes].some((name) => this.widened.has(name)),
    };
  }

  private parentsOf(name: string): string[] {
    return getOrCompute(this.parents, name, () => {
      const compiled = this.inJdk.get(name)?.flatMap((each) => this.jdk.find(each) ?? []) ?? [];
      const described = [...compiled, ...(this.docs.get(name) ?? [])].flatMap(parentTypes);
      return [
        ...namesOf(described).map(simpleName),
        ...(this.headers.get(name) ?? []).flatMap(({ parents }) => parents),
      ];
    });
  }
}

function methodNamesIn(docs: readonly ClassDoc[] = []): Set<string> {
  const methods = docs.flatMap(methodsOf);
  return new Set(namesOf(methods.filter(({ name, parameters }) => name !== CONSTRUCTOR_NAME && parameters.length > 0)));
}

/** Whether the code may declare a method that has parameters, and a name from one of the sets. */
function mentions(code: string, sets: readonly ReadonlySet<string>[]): boolean {
  return sets.length > 0 && namesBeforeLists(code).some((name) => sets.some((names) => names.has(name)));
}

/** The binary name of the top-level class, or its start if that name has a `$` of its own. */
function upToDollar(className: string): string {
  return binaryNameOf(className).replace(/\$.*/, '');
}
