import type { WrittenReference } from '../../formats/json-docs/written-names.js';
import { CONSTRUCTOR_NAME, selfAndOuters, sourceName } from '../../java/names.js';
import { renameClasses } from '../../java/types.js';
import type { ClassDoc, Member } from '../../model/api.js';
import { createClass } from '../../model/create.js';
import { Hierarchy } from '../../model/hierarchy.js';
import type { Location } from '../../model/location.js';
import { declaredName, isField, memberKey, typesOf } from '../../model/members.js';
import { getOrCompute } from '../../util/maps.js';
import { editOf } from './edits.js';
import type { DocsRewrite } from './rewrite.js';
import type { Fate, PlacedMember } from './succession.js';
import { type CodeVersion, parametersOf } from './version.js';

/** A member as a link, an operator, an annotation or a URL names it. */
export interface MemberMention {
  role: WrittenReference['role'];
  className?: string;
  name: string;
  parameters?: readonly string[];
  at: Location;
}

/** What a mention has to say in the new version. */
export interface NewMention {
  name: string;
  was?: Member;
  /** The method whose parameters it has to add, since its name alone now leads elsewhere. */
  overload?: Member;
  /** The class that it has to name, since its own no longer leads to the member. */
  className?: string;
}

/** Follows the members that are named outside their own entries. */
export class References {
  private readonly hierarchies = new Map<CodeVersion, Hierarchy>();

  constructor(
    private readonly rewrite: DocsRewrite,
    /** The classes as the docs describe them. */
    private readonly documented: readonly ClassDoc[],
  ) {}

  carry({ role, name, className, parameters, link }: WrittenReference): void {
    const { rewrite } = this;
    const at = name.locate();
    const next = this.follow({ role, name: name.value, className, parameters, at });
    if (!next) return;
    rewrite.add(editOf(name, next.name + (link && next.overload ? rewrite.spellParameters(next.overload, at) : '')));
    if (!link) return;
    for (const [position, text] of link.parameters?.entries() ?? [])
      rewrite.matchDeclared(text, typesOf(parametersOf(next.was).slice(position, position + 1)));
    if (next.className === undefined) return;
    const owner = rewrite.typeIn(link.owner);
    if (owner) rewrite.redirect(owner, next.className);
    else rewrite.add(editOf(link.owner, rewrite.spellClass(next.className, at)));
  }

  follow(mention: MemberMention): NewMention | undefined {
    const { reading } = this.rewrite;
    const { succession } = reading;
    const { role, at } = mention;
    const written = mention.className ?? this.rewrite.scopeOf(at).className;
    if (written === undefined) return undefined;
    const owner = reading.newClass(written);
    let isFound = false;
    const was = reading.oldMember((version, rename) => {
      const found = this.find(mention, written, version, rename);
      isFound ||= found !== undefined && reading.isNew;
      return found;
    });
    const declared = isFound
      ? undefined
      : succession.declaredFor({ className: reading.oldClass(written), member: mention.name });
    const { to, member, change, keepsParameters }: Fate = was ? succession.fateOf(was) : { to: declared };
    // A link without parameters does not mind other types, and an operand's field has an entry that is listed.
    if (role !== 'operand' && (!to || (mention.parameters && !keepsParameters))) reading.list(change, at);
    const hasMoved = succession.newClass(was?.className ?? reading.oldClass(written)) !== to?.className;
    if (!to || (role !== 'link' && hasMoved)) {
      const isOwnName = role === 'link' && mention.name === declaredName(written, CONSTRUCTOR_NAME);
      return isOwnName ? { name: declaredName(owner, CONSTRUCTOR_NAME) } : undefined;
    }

    const name = mention.name === CONSTRUCTOR_NAME ? mention.name : declaredName(to.className, to.name);
    const renamed = { ...mention, name };
    const found = member && this.find(renamed, written, succession.now, reading.newClass);
    const isReached = found !== undefined && this.hierarchyOf(succession.now).isSubtype(found.className, to.className);
    const className = !isReached && (hasMoved || found) ? to.className : undefined;
    const reached = className ? this.find({ ...renamed, className }, className, succession.now, (each) => each) : found;
    const isOther = member && reached && memberKey(reached.member) !== memberKey(member);
    return {
      name,
      was: was?.member,
      className,
      overload: isOther && !mention.parameters && !isField(member) ? member : undefined,
    };
  }

  newParameter(type: string): string {
    return this.renameParameter(type, this.rewrite.reading.newClass);
  }

  /** A parameter's type as a link has it, in other names. */
  private renameParameter(type: string, rename: (className: string) => string): string {
    return type.replace(/^[^[]*?(?=\[|\.\.\.|$)/, (element) => {
      const className = this.rewrite.reading.index.binaryName(element);
      return rename(className) === className ? element : sourceName(rename(className));
    });
  }

  /** Searches as the link pass does. */
  private find(
    { role, className, name, parameters }: MemberMention,
    written: string,
    version: CodeVersion,
    rename: (className: string) => string,
  ): PlacedMember | undefined {
    const hierarchy = this.hierarchyOf(version);
    const query = { name, parameters: parameters?.map((type) => this.renameParameter(type, rename)) };
    const owners = role === 'link' && className === undefined ? selfAndOuters(rename(written)) : [rename(written)];
    for (const owner of owners.flatMap((each) => hierarchy.find(each) ?? [])) {
      const { found } = this.rewrite.lookups.findMember(owner, query, hierarchy);
      const member = found && hierarchy.findMember(found);
      if (!found || !member) continue;
      if (role !== 'operand' || (isField(member) && found.className === owner.name))
        return { className: found.className, member };
    }
    return undefined;
  }

  /** Mappings know no supertypes, and a mod's own classes are in no version. The full form may declare both. */
  private hierarchyOf(version: CodeVersion): Hierarchy {
    return getOrCompute(this.hierarchies, version, () => {
      const { reading } = this.rewrite;
      const rename = version === reading.succession.old ? reading.oldClass : reading.newClass;
      const completed = new Map<string, ClassDoc>();
      for (const { name, kind, superclass, interfaces } of this.documented) {
        const known = version.classes.get(rename(name));
        if (known?.kind || !kind) continue;
        const supertypes = {
          superclass: superclass && renameClasses(superclass, rename),
          interfaces: interfaces.map((type) => renameClasses(type, rename)),
        };
        completed.set(rename(name), createClass(rename(name), { ...known, kind, ...supertypes }));
      }
      return new Hierarchy(completed, version.jdk, { get: (name) => version.hierarchy.find(name) });
    });
  }
}
