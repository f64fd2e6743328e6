import { packageOf, topLevelOf } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import { classType } from '../../java/types.js';
import type { Api, ClassDoc, Member } from '../../model/api.js';
import { isField, typesOf } from '../../model/members.js';
import { classesAmong } from '../../model/subtyping.js';
import { classesIn } from '../../model/traverse.js';

export const USE_ROLES = {
  extended: 'Classes that extend or implement it',
  held: 'Fields that hold it',
  returned: 'Methods that return it',
  taken: 'Methods and constructors that take it',
  thrown: 'Methods and constructors that throw it',
  bound: 'Classes that have it in a bound or a type argument',
  annotates: 'Classes and members that it annotates',
} as const;

export interface Use {
  role: keyof typeof USE_ROLES;
  owner: ClassDoc;
  /** Missing where the class itself is the user. */
  member?: Member;
}

/** The uses of each class of the API's own packages, in the order of the using classes. */
export function findUses(api: Api): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  const record = (use: Use, types: readonly JavaType[]): void => {
    for (const type of classesIn(types)) {
      const list = uses.get(type.name);
      if (list && list.at(-1) !== use) list.push(use);
      else if (!list && api.packages.has(packageOf(type.name))) uses.set(type.name, [use]);
    }
  };

  for (const owner of api.classes.values()) {
    const typeArguments = [owner.superclass, ...owner.interfaces].flatMap((type) =>
      type?.kind === 'class' ? type.arguments : [],
    );
    record({ role: 'bound', owner }, [...typeArguments, ...owner.typeParameters.flatMap(({ bounds }) => bounds)]);
    record({ role: 'annotates', owner }, typesOf(owner.annotations));
    // A described class lists its subtypes on its own page.
    const parents = classesAmong([owner.superclass, ...owner.interfaces]).filter(({ name }) => !api.classes.has(name));
    record(
      { role: 'extended', owner },
      parents.map(({ name }) => classType(name)),
    );
    for (const member of owner.members) {
      if (member.annotations.length > 0) record({ role: 'annotates', owner, member }, typesOf(member.annotations));
      if (isField(member)) record({ role: 'held', owner, member }, [member.type]);
      else {
        record({ role: 'returned', owner, member }, [member.returnType]);
        const taken = typesOf(member.parameters);
        for (const { bounds } of member.typeParameters) taken.push(...bounds);
        record({ role: 'taken', owner, member }, taken);
        if (member.throws.length > 0) record({ role: 'thrown', owner, member }, typesOf(member.throws));
      }
    }
  }
  return uses;
}

/** Points the uses at the classes of a new model that differs only in comments. That is faster than finding them again. */
export function usesMovedTo(api: Api, uses: ReadonlyMap<string, Use[]>): Map<string, Use[]> {
  const current = new Set(api.classes.values());
  const move = (use: Use): Use => {
    const owner = current.has(use.owner) ? undefined : api.classes.get(use.owner.name);
    return owner ? { ...use, owner, member: use.member && owner.members[use.owner.members.indexOf(use.member)] } : use;
  };
  return new Map([...uses].map(([name, list]) => [name, list.map(move)]));
}

/** Counts the uses and subtypes of a type. Its uses in itself and in its top-level class do not count. */
export function popularityOf(
  className: string,
  { api, uses }: { api: Api; uses: ReadonlyMap<string, readonly Use[]> },
): number {
  const home = topLevelOf(className);
  const { subtypes = [], implementors = [] } = api.classes.get(className)?.relations ?? {};
  const byOthers = uses.get(className)?.filter(({ owner }) => owner.name !== home && owner.name !== className) ?? [];
  return byOthers.length + subtypes.length + implementors.length;
}
