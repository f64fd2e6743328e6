import type { SourceClass } from '../../formats/java-source/outline.js';
import { methodsInBlock } from '../../formats/java-source/scan.js';
import type { IndexedFile, SourceIndex } from '../../formats/java-source/source-index.js';
import type { SourceUnit } from '../../formats/java-source/unit.js';
import { binaryNameOf } from '../../java/names.js';
import type { Api } from '../../model/api.js';
import { isCallable } from '../../model/members.js';
import type { DocLookup } from './docs/doc-lookup.js';

/**
 * Tells from a file's declarations whether the docs or the access rules may change it. Parsing method bodies takes most
 * of the time, and the other files are copied without that. In doubt, a file counts as affected.
 */
export class AffectedFiles {
  private readonly topLevelNames: ReadonlySet<string>;
  /** The names of the documented methods that have parameters, whose names an override inherits. */
  private readonly methodNames: ReadonlySet<string>;
  /** The classes with access rules. An override of a widened method is widened too. */
  private readonly widened: ReadonlySet<string>;

  constructor(
    { classes, unlisted, localClasses, access }: Api,
    private readonly index: SourceIndex,
    private readonly lookup: DocLookup,
  ) {
    const documented = [...classes.values(), ...unlisted.values(), ...localClasses.values()];
    const targets = [...access.rules, ...access.injections, ...(access.enumExtensions ?? [])];
    const names = [...documented.map(({ name }) => binaryNameOf(name)), ...targets.map(({ className }) => className)];
    this.topLevelNames = new Set(names.map(upToDollar));
    const methods = documented.flatMap((owner) => [
      ...owner.members.filter(isCallable),
      ...(owner.unnamedMethods ?? []),
    ]);
    this.methodNames = new Set(methods.flatMap(({ name, parameters }) => (parameters.length > 0 ? name : [])));
    this.widened = new Set(access.rules.map(({ className }) => className));
  }

  has(file: IndexedFile): boolean {
    const { classNames } = file;
    // A file without a class describes a package or a module, and is short.
    if (classNames.length === 0 || classNames.some((name) => this.topLevelNames.has(upToDollar(name)))) return true;
    const unit = file.parse();
    return !unit || unit.isDamaged || this.inheritsInClasses(unit) || this.mayInheritInCode(unit);
  }

  private inheritsInClasses({ outline }: SourceUnit): boolean {
    const types = this.index.resolverFor(outline);
    const inheritsAccess = ({ name }: SourceClass): boolean =>
      this.widened.size > 0 && types.inheritance.supertypesOf(name).some(({ type }) => this.widened.has(type.name));
    const inheritsNames = ({ methods }: SourceClass): boolean =>
      methods.some((method) => this.methodNames.has(method.name) && this.lookup.ofMethod(method, types));
    return outline.classes.some((owner) => inheritsAccess(owner) || inheritsNames(owner));
  }

  private mayInheritInCode(unit: SourceUnit): boolean {
    return unit
      .codeBlocks()
      .flatMap(methodsInBlock)
      .some(({ name, hasParameters }) => this.widened.size > 0 || (hasParameters && this.methodNames.has(name)));
  }
}

/** The name of the top-level class, or its start if that name has a `$` of its own. */
function upToDollar(binaryName: string): string {
  return binaryName.replace(/\$.*/, '');
}
