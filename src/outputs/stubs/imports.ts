import {
  compareExactly,
  nestedName,
  packageOf,
  qualify,
  simpleName,
  sourceName,
  topLevelOf,
} from '../../java/names.js';
import { isCallable } from '../../model/members.js';
import { classesIn, typesOfClass, typesOfMember } from '../../model/traverse.js';
import { getOrCompute } from '../../util/maps.js';
import type { StubClass, StubPlan } from './plan.js';

/** Decides how one file spells each class: by its simple name where that can mean nothing else. */
export class StubImports {
  /** The top-level class that each simple name stands for. An empty string means that the name cannot be imported. */
  private readonly meanings = new Map<string, string>();
  private readonly spellings = new Map<string, string>();
  private readonly used = new Set<string>();

  constructor(
    private readonly packageName: string,
    classesInFile: readonly StubClass[],
    private readonly plan: StubPlan,
  ) {
    for (const name of classesInFile.flatMap((owner) => namesInScope(owner, plan))) this.meanings.set(name, '');
    const mentioned = new Set(classesInFile.slice(0, 1).map(({ name }) => name));
    for (const owner of classesInFile) {
      const types = typesOfClass(owner);
      for (const method of owner.filler) typesOfMember(method, types);
      for (const { name } of classesIn(types)) mentioned.add(topLevelOf(name));
    }
    for (const className of mentioned) {
      if (!this.meanings.has(simpleName(className))) this.meanings.set(simpleName(className), className);
    }
  }

  nameOf(className: string): string {
    return getOrCompute(this.spellings, className, () => this.spell(className));
  }

  private spell(className: string): string {
    const topLevel = topLevelOf(className);
    const meaning = this.meanings.get(simpleName(topLevel));
    if (meaning === undefined ? !this.needsNoImport(topLevel) : meaning !== topLevel) return sourceName(className);
    if (!this.needsNoImport(topLevel)) this.used.add(topLevel);
    return nestedName(className);
  }

  /** The import statements. Call this last, since writing the rest of the file collects them. */
  lines(): string[] {
    return [...this.used].sort(compareExactly).map((className) => `import ${sourceName(className)};`);
  }

  private needsNoImport(topLevel: string): boolean {
    const home = packageOf(topLevel);
    if (home === this.packageName || home === '') return true;
    return home === 'java.lang' && !this.plan.exists(qualify(this.packageName, simpleName(topLevel)));
  }
}

/** The simple names that hide an import inside the class: type variables, and nested classes, inherited ones too. */
function namesInScope(owner: StubClass, plan: StubPlan): string[] {
  const selfAndSupertypes = plan.hierarchy.selfAndSupertypes(owner);
  const generic = [owner, ...owner.members.filter(isCallable)];
  return [
    ...selfAndSupertypes
      .flatMap(({ name, nested }) => (plan.classes.has(name) ? nested : plan.jdk.nestedIn(name)))
      .map(simpleName),
    ...generic.flatMap(({ typeParameters }) => typeParameters.map(({ variable }) => variable.name)),
  ];
}
