import type { NameAndType } from '../../formats/class-file/cursor.js';
import type { ClassFile, FieldInfo, MethodInfo } from '../../formats/class-file/model.js';
import { getOrCompute, groupBy } from '../../util/maps.js';
import { type Naming, RANK } from '../member-names.js';
import type { RenamedClasses } from '../renamed-classes.js';

export type CompiledMember = FieldInfo | MethodInfo;

export interface NamedMember extends Naming {
  owner: ClassFile;
  member: CompiledMember;
}

interface MemberTable {
  all: NamedMember[];
  byOldName: Map<string, NamedMember[]>;
  byNewName: Map<string, NamedMember[]>;
}

/** Java calls `$deserializeLambda$` and an enum's `values` by reflection, so renaming them would break the class. */
export function mustKeepName(owner: ClassFile, { name, descriptor }: CompiledMember): boolean {
  return (
    name === '$deserializeLambda$' ||
    (name === 'values' && descriptor === `()[L${owner.name};` && owner.superName === 'java/lang/Enum')
  );
}

/** The members of each class with their new names, worked out once. */
export class NamedMembers {
  private readonly tables = new Map<ClassFile, MemberTable>();

  constructor(readonly compiled: RenamedClasses) {}

  of(owner: ClassFile): MemberTable {
    return getOrCompute(this.tables, owner, this.tableOf);
  }

  declaredIn(owner: ClassFile, { name, descriptor }: NameAndType): NamedMember | undefined {
    const candidates = this.of(owner).byOldName.get(name);
    return candidates?.find(({ member }) => member.descriptor === descriptor);
  }

  private readonly tableOf = (owner: ClassFile): MemberTable => {
    const { members } = this.compiled;
    const all = [...owner.fields, ...owner.methods].map((member): NamedMember => {
      if (mustKeepName(owner, member))
        return { name: member.name, rank: RANK.none, location: undefined, owner, member };
      const { name, rank, location } =
        'exceptions' in member ? members.ofMethod(owner, member) : members.ofField(owner, member);
      return { name, rank, location, owner, member };
    });
    const byOldName = groupBy(all, ({ member }) => member.name);
    return { all, byOldName, byNewName: groupBy(all, ({ name }) => name) };
  };
}
