import { OBJECT } from '../../java/names.js';
import {
  boxOf,
  classType,
  erase,
  isVoid,
  type JavaType,
  NUMBERS,
  PRIMITIVE_NAMES,
  widensTo,
} from '../../java/types.js';
import type { MethodDoc, TypeParameter } from '../../model/api.js';
import { asInheritedMethod } from '../../model/hierarchy.js';
import { typesOf } from '../../model/members.js';
import { isSameType } from '../../model/subtyping.js';
import { functionOf } from '../inherited.js';
import type { ComparedVersions } from '../pair-members.js';

/**
 * Whether a new type can take the place of an old one, by the conversions of JLS 5. All types are in the new version's
 * names. `scope` has the type variables of the code that uses them. If too little is known, the answer is no.
 */
export class Conversions {
  constructor(
    private readonly versions: ComparedVersions,
    private readonly scope: readonly TypeParameter[],
  ) {}

  with(variables: readonly TypeParameter[]): Conversions {
    return new Conversions(this.versions, [...variables, ...this.scope]);
  }

  isSubtype(sub: JavaType, sup: JavaType, mayBeUnchecked = false): boolean {
    return this.versions.now.subtyping.isSubtype(sub, sup, this.scope, mayBeUnchecked);
  }

  /** Whether each argument or value that fitted `was` fits `is`. */
  accepts(was: JavaType, is: JavaType): boolean {
    if (isSameType(was, is)) return true;
    if (was.kind !== 'primitive')
      return is.kind !== 'primitive' && this.isSubtype(this.anyOf(was), is, true) && this.acceptsLambdas(was, is);
    if (is.kind === 'primitive') return widensTo(was.name, is.name);
    // A `short` is widened to an `int`, but never to an `Integer`.
    return PRIMITIVE_NAMES.every((name) => !widensTo(name, was.name) || this.isSubtype(boxOf(name), is));
  }

  /** Whether a value of type `is` can be used wherever one of type `was` could. */
  gives(was: JavaType, is: JavaType): boolean {
    const { old, now, translation } = this.versions;
    // Nobody can name a hidden class, so its values are used as those of its supertypes.
    if (was.kind === 'class' && old.isHiddenType(was)) {
      const usable = old.subtyping.supertypesOf(was).filter((each) => !old.isHiddenType(each));
      return is.kind !== 'primitive' && usable.every((each) => this.gives(translation.type(each), is));
    }
    if (isSameType(was, is) || isVoid(was)) return true;
    // An `int` cannot be assigned to a `Long`, and has no methods. An `Integer` cannot be cast to `byte`.
    if (is.kind === 'primitive') return false;
    if (was.kind === 'primitive') return ![...NUMBERS, 'char'].includes(was.name) && isSameType(boxOf(was.name), is);
    // A raw type could be assigned to any type arguments, and took any element.
    if (was.kind === 'class' && now.subtyping.isRaw(was) && is.kind === 'class') {
      const seen = [is, ...now.subtyping.supertypesOf(is)].find(({ name }) => name === was.name);
      return seen?.arguments.length === 0;
    }
    const saysNothing = was.kind === 'class' && was.arguments.every((each) => each.kind === 'wildcard' && !each.bound);
    return this.isSubtype(is, was, saysNothing);
  }

  /** The type of all values that fitted: a raw `List` took a list of anything. A class that was not generic stays raw. */
  anyOf(type: JavaType): JavaType {
    if (type.kind === 'array') return { ...type, element: this.anyOf(type.element) };
    if (type.kind !== 'class' || !this.versions.old.subtyping.isRaw(type)) return type;
    const variables = this.versions.now.hierarchy.find(type.name)?.typeParameters ?? [];
    return { ...type, arguments: variables.map(() => ({ kind: 'wildcard' })) };
  }

  private acceptsLambdas(was: JavaType, is: JavaType): boolean {
    const before = this.functionType(was);
    if (!before) return true;
    const after = this.functionType(is);
    const [taken, given] = [typesOf(before.parameters), typesOf(after?.parameters ?? [])];
    return (
      after !== undefined &&
      taken.length === given.length &&
      taken.every((type, position) => this.isSubtype(given[position] ?? type, type)) &&
      this.isSubtype(erase(before.returnType), erase(after.returnType))
    );
  }

  /** The signature of a lambda of this type (JLS 9.9). */
  private functionType(type: JavaType): MethodDoc | undefined {
    if (type.kind !== 'class') return undefined;
    const { now } = this.versions;
    const doc = now.hierarchy.find(type.name);
    const method = doc && functionOf(doc, now);
    const ground = type.arguments.map((each) =>
      each.kind === 'wildcard' ? (each.bound?.type ?? classType(OBJECT)) : each,
    );
    return method && asInheritedMethod(method, now.subtyping.bindingsOf({ ...type, arguments: ground }));
  }
}
