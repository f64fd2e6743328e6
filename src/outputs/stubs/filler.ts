import { isInterfaceKind } from '../../java/modifiers.js';
import { CONSTRUCTOR_NAME, isIdentifier, nestedName, topLevelOf } from '../../java/names.js';
import { completeParameterNames } from '../../java/parameter-names.js';
import { isInheritable } from '../../java/supertypes.js';
import type { Bindings } from '../../java/types.js';
import type { MethodDoc } from '../../model/api.js';
import { createMethod, createParameter } from '../../model/create.js';
import { asInheritedMethod } from '../../model/hierarchy.js';
import { constructorsOf, isStatic, memberKey, methodsOf } from '../../model/members.js';
import { inheritsMember, overridingKeys } from '../../model/overrides.js';
import type { StubClass, StubPlan } from './plan.js';

/** Adds the constructors and methods that the docs leave out and that javac requires. They are hidden from javadoc. */
export function addFiller(plan: StubPlan): void {
  const classes = [...plan.classes.values()].filter(({ kind }) => !isInterfaceKind(kind));
  for (const owner of classes) {
    if (needsOwnConstructor(owner)) addPlainConstructor(owner);
    const parent = owner.superclass?.kind === 'class' ? plan.classes.get(owner.superclass.name) : undefined;
    if (parent && !constructorsOf(parent).some((each) => isInheritable(each, parent.name, owner.name)))
      openToSubclass(parent, owner);
    if (!isAbstract(owner)) owner.filler.push(...missingMethods(owner, plan));
  }
}

export function isAbstract(owner: StubClass): boolean {
  return owner.kind === 'class' && [owner, ...methodsOf(owner)].some(({ modifiers }) => modifiers.includes('abstract'));
}

/**
 * Whether the stub needs a constructor without parameters. A class with no constructor would get a public one from
 * javac, which no input mentions. Without one, an enum's constants would need arguments, which a reader could take for
 * the real ones.
 */
function needsOwnConstructor(owner: StubClass): boolean {
  if (owner.isPlaceholder) return owner.superclass !== undefined;
  return owner.kind === 'enum' || (owner.kind === 'class' && constructorsOf(owner).length === 0);
}

/**
 * Gives a subclass a constructor that it can call. Kotlin's sealed classes have only private ones, which their
 * subclasses reach through synthetic constructors.
 */
function openToSubclass(parent: StubClass, subclass: StubClass): void {
  const plain = constructorsOf(parent).find(({ parameters }) => parameters.length === 0);
  if (!plain) addPlainConstructor(parent);
  else if (topLevelOf(parent.name) !== topLevelOf(subclass.name)) {
    plain.visibility = 'protected';
    parent.assumed.push(`that its constructor is protected, because ${nestedName(subclass.name)} extends it`);
  }
}

function addPlainConstructor(owner: StubClass): void {
  const all = [...constructorsOf(owner), ...owner.filler.filter(({ kind }) => kind === 'constructor')];
  if (all.some(({ parameters }) => parameters.length === 0) || (owner.isPlaceholder && !owner.superclass)) return;
  owner.filler.unshift(createMethod(CONSTRUCTOR_NAME, { visibility: 'protected' }));
}

/** The inherited abstract methods that the class does not implement. Docs often leave such implementations out. */
function missingMethods(owner: StubClass, plan: StubPlan): MethodDoc[] {
  const { hierarchy } = plan;
  const possible = methodsOf(owner).filter((method) => !owner.impossible.has(method));
  const settled = new Set(possible.map(memberKey));
  const missing: MethodDoc[] = [];
  const supertypes = hierarchy.supertypesOf(owner);
  // An interface goes before those that it extends, because its defaults implement their methods.
  const depths = new Map(
    supertypes.map((each) => [each, each.isInterface && each.doc ? hierarchy.supertypesOf(each.doc).length : 0]),
  );
  supertypes.sort(
    (a, b) => Number(a.isInterface) - Number(b.isInterface) || (depths.get(b) ?? 0) - (depths.get(a) ?? 0),
  );
  for (const supertype of supertypes) {
    const { doc, bindings } = supertype;
    if (!doc) continue;
    for (const method of methodsOf(doc)) {
      const keys = overridingKeys(method, bindings);
      if (!isIdentifier(method.name) || plan.classes.get(doc.name)?.impossible.has(method)) continue;
      if (isStatic(method) || !inheritsMember(owner, method, supertype) || keys.some((key) => settled.has(key)))
        continue;
      const isRecordMethod = doc.name === 'java.lang.Record';
      const needsBody = method.modifiers.includes('abstract') && doc.kind !== 'enum' && !isRecordMethod;
      if (needsBody) missing.push(implementationOf(method, bindings));
      // Object's protected methods cannot implement those of an interface.
      if (needsBody || method.visibility !== 'protected' || doc.name !== 'java.lang.Object') settled.add(keys[0]);
    }
  }
  return missing;
}

function implementationOf(method: MethodDoc, bindings: Bindings): MethodDoc {
  const { name, typeParameters, parameters, returnType } = asInheritedMethod(method, bindings);
  const names = completeParameterNames(method.parameters);
  return createMethod(name, {
    visibility: 'public',
    typeParameters: typeParameters.map(({ variable, bounds }) => ({ variable, bounds })),
    parameters: parameters.map(({ type, varargs }, position) =>
      createParameter(names[position] ?? '', type, { varargs }),
    ),
    returnType,
  });
}
