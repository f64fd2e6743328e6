import { isInterfaceKind } from '../../java/modifiers.js';
import { type JavaType, substitute } from '../../java/types.js';
import type { ClassDoc, FieldDoc, Member, MethodDoc, TypeParameter } from '../../model/api.js';
import { mapSignature, withVariablesNamed } from '../../model/hierarchy.js';
import { isCallable, isField, isStatic, memberKey } from '../../model/members.js';
import type { Difference } from '../change.js';
import { variablesOf } from '../differences.js';
import {
  abstractMethodsOf,
  declarationsOf,
  erased,
  functionOf,
  isAbstract,
  isGeneric,
  membersNamed,
  type SeenMember,
} from '../inherited.js';
import type { ComparedVersions } from '../pair-members.js';
import { isPublicOrProtected, type Release } from '../release.js';
import { type Access, accessTo, isAccessible, isConstant, isFinal, isImplementable } from './access.js';
import { calledInstead, yieldsAny } from './calls.js';
import { Conversions } from './conversions.js';
import { completed } from './jdk-members.js';
import { stillLinks } from './linking.js';
import { isStillOverridden } from './overriding.js';

/**
 * Tries what code in other packages could do with the old version of a class on the new one. So a verdict does not
 * depend on how members were paired, or on which supertype declares them. Both versions must come from code.
 */
export class Uses {
  /** The types that code gave to the class's type variables, which it chose by the old bounds. */
  private readonly oldVariables = new Map<string, JavaType>();
  /** The variables of which less is known in `Box<?>` than before. */
  private readonly loosened: TypeParameter[];
  private readonly types: Conversions;

  constructor(
    private readonly before: ClassDoc,
    private readonly after: ClassDoc,
    private readonly versions: ComparedVersions,
  ) {
    const { translation } = versions;
    const pairs = variablesOf(before, after, versions).flatMap(([olds, news]) =>
      olds.map((was, position) => ({ was, is: news[position] })),
    );
    for (const { was, is } of pairs) if (is) this.oldVariables.set(is.variable.name, translation.type(was.variable));
    const variables = pairs.toReversed().map(({ was }) => ({ ...was, bounds: was.bounds.map(translation.type) }));
    this.types = new Conversions(versions, variables);
    const asNew = this.types.with(
      pairs.toReversed().map(({ was, is }) => ({ ...was, bounds: (is ?? was).bounds.map(this.inOldVariables) })),
    );
    this.loosened = variables.filter(
      ({ variable, bounds }) => !bounds.every((bound) => asNew.isSubtype(variable, bound)),
    );
  }

  /** A type of the new class, with the type arguments that old code gives it. */
  readonly inOldVariables = (type: JavaType): JavaType => substitute(type, this.oldVariables);

  /** Whether the old type arguments lie within the new bounds. */
  fitsBounds(): boolean {
    return this.after.typeParameters.every(({ variable, bounds }) =>
      bounds.every((bound) => this.types.isSubtype(this.inOldVariables(variable), this.inOldVariables(bound))),
    );
  }

  /** What breaks for code that uses this member of the old class. The text says which use does. */
  breaksOf(member: SeenMember): Difference | undefined {
    const { old, now } = this.versions;
    const access = accessTo(member, this.before, old);
    if (!access) return undefined;
    const { name } = member.seen;
    const news = membersNamed(this.after, name, now);
    const was = completed(member, news, this.before, old);
    const complete = (each: SeenMember): SeenMember => completed(each, [was], this.after, now);
    const members = news.map(complete);
    const declarations = declarationsOf(this.after, name, now).map(complete);
    const binary = !stillLinks(was, declarations, members, access, this.versions);
    const fault =
      this.faultInSource(was, members, access) ??
      (this.losesLambdas(was) ? 'a lambda can no longer implement it' : undefined);
    return binary || fault
      ? { text: fault ?? 'compiled code no longer links to it', binary, source: fault !== undefined }
      : undefined;
  }

  /** The abstract methods of the new class that the concrete subtypes of the old one need not have. */
  newDuties(names?: Iterable<string>): SeenMember[] {
    const { old, now, translation } = this.versions;
    const duties = abstractMethodsOf(this.after, now, names).filter((is) => {
      const keys = [memberKey(is.seen), memberKey(is.declared)];
      return !abstractMethodsOf(this.before, old, [is.seen.name]).some(
        ({ seen, declared }) => keys.includes(translation.key(seen)) || keys.includes(translation.key(declared)),
      );
    });
    return duties.length > 0 && isImplementable(this.before, old) ? duties : [];
  }

  private faultInSource(member: SeenMember, members: readonly SeenMember[], access: Access): string | undefined {
    const { old, now, translation } = this.versions;
    const asRaw = (each: SeenMember, release: Release): Member =>
      isGeneric(each.from, release) && !isStatic(each.seen) ? erased(each.declared) : each.seen;
    const faultWith = (was: Member, news: Member[], inOld: (type: JavaType) => JavaType): string | undefined =>
      this.faultOfUses(
        retyped(was, translation.type),
        news.map((each) => retyped(each, inOld)),
        access,
      );

    const [wasGeneric, isNowGeneric] = [isGeneric(this.before, old), isGeneric(this.after, now)];
    // Code that was written before the class had type parameters uses the raw type.
    if (wasGeneric || !isNowGeneric) {
      const fault = faultWith(
        member.seen,
        members.map(({ seen }) => seen),
        this.inOldVariables,
      );
      if (fault || !wasGeneric) return fault;
    }
    const news = members.map((each) => (isNowGeneric ? asRaw(each, now) : each.seen));
    const fault = faultWith(wasGeneric ? asRaw(member, old) : member.seen, news, (type) => type);
    return fault && `${fault} with the raw type`;
  }

  private faultOfUses(was: Member, members: readonly Member[], access: Access): string | undefined {
    const usable = members.filter(isPublicOrProtected);
    if (yieldsAny(isField(was) ? was.type : was.returnType, this.loosened))
      return 'a wildcard no longer gives it its old bounds';
    if (isField(was))
      return this.fieldIsUsable(was, members.filter(isField), access) ? undefined : 'its uses no longer compile';

    const { now } = this.versions;
    const types = this.types.with(was.typeParameters);
    const methods = usable.filter(isCallable);
    const called = calledInstead(
      was,
      methods.filter((each) => isAccessible(each, access)),
      types,
      now,
    );
    // The static methods of a class can be called on an instance, but not those of an interface.
    const keepsReceiver =
      called && (isStatic(was) === isStatic(called) || (isStatic(called) && !isInterfaceKind(this.after.kind)));
    if (!keepsReceiver) return 'its calls no longer compile';
    if (access.isOverridable && !isStillOverridden(was, methods, types, now)) return 'its overrides no longer compile';
    if (this.before.kind !== 'annotation' || this.after.kind !== 'annotation') return undefined;
    const keepsValues = types.accepts(was.returnType, called.returnType) && (!was.defaultValue || called.defaultValue);
    return keepsValues ? undefined : 'annotations no longer compile';
  }

  private losesLambdas({ seen }: SeenMember): boolean {
    const { old, now } = this.versions;
    if (!isAbstract(seen)) return false;
    const [wasGeneric, isNowGeneric] = [isGeneric(this.before, old), isGeneric(this.after, now)];
    const isLost = (isRaw: boolean): boolean =>
      functionOf(this.before, old, isRaw && wasGeneric) !== undefined &&
      functionOf(this.after, now, isNowGeneric && (isRaw || !wasGeneric)) === undefined;
    // A second abstract method is reported as such.
    return (isLost(false) || isLost(true)) && this.newDuties().length === 0;
  }

  private fieldIsUsable(was: FieldDoc, [is, ambiguous]: readonly FieldDoc[], access: Access): boolean {
    if (!is || ambiguous || !isAccessible(is, access) || (isStatic(was) && !isStatic(is))) return false;
    // A `case` label needs a constant.
    if ((was.kind === 'enumConstant' && is.kind !== was.kind) || (isConstant(was) && !isConstant(is))) return false;
    return (
      this.types.gives(was.type, is.type) && (isFinal(was) || (!isFinal(is) && this.types.accepts(was.type, is.type)))
    );
  }
}

/** Changes the member's types. A method's own variables are named by their position, so that both versions agree. */
function retyped(member: Member, change: (type: JavaType) => JavaType): Member {
  if (isField(member)) return { ...member, type: change(member.type) };
  const method: MethodDoc = withVariablesNamed(
    member,
    member.typeParameters.map((_, position) => `#${position}`),
  );
  const typeParameters = method.typeParameters.map((each) => ({ ...each, bounds: each.bounds.map(change) }));
  return { ...mapSignature(method, change), typeParameters };
}
