import type { JavaType } from '../../java/types.js';
import type { Api, ClassDoc, Member } from '../../model/api.js';
import { isField, typesOf } from '../../model/members.js';
import { classesIn } from '../../model/traverse.js';

export const USE_ROLES = {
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

/** The uses of each class that has a page, in the order of the using classes. */
export function findUses(api: Api): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  const record = (use: Use, types: readonly JavaType[]): void => {
    for (const type of classesIn(types)) {
      if (!api.classes.has(type.name)) continue;
      const list = uses.get(type.name);
      if (!list) uses.set(type.name, [use]);
      else if (list.at(-1) !== use) list.push(use);
    }
  };

  for (const owner of api.classes.values()) {
    const typeArguments = [owner.superclass, ...owner.interfaces].flatMap((type) =>
      type?.kind === 'class' ? type.arguments : [],
    );
    record({ role: 'bound', owner }, [...typeArguments, ...owner.typeParameters.flatMap(({ bounds }) => bounds)]);
    record({ role: 'annotates', owner }, typesOf(owner.annotations));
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
