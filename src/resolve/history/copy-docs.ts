import type { ElementId } from '../../compare/change.js';
import type { History } from '../../compare/history.js';
import { rawName } from '../../java/types.js';
import type { Api, ClassDoc, Docs, Member, MethodDoc } from '../../model/api.js';
import type { Comment, CommentNode, LinkTarget, MemberRef } from '../../model/comment.js';
import { isCallable, memberKey, memberRef, refKey } from '../../model/members.js';

/** Gives the elements of an earlier version the current texts, where they are the same and have none of their own. */
export function copyDocsToEarlier(old: Api, position: number, current: Api, history: History): void {
  const lender = new Lender(old, position, current, history);
  old.overview ??= lender.comment(current.overview);
  for (const doc of old.packages.values()) {
    const partner = current.packages.get(doc.name);
    if (partner) lender.docs(doc.docs, partner.docs);
  }
  for (const owner of old.classes.values()) lender.class(owner);
}

class Lender {
  private readonly members = new Map<ClassDoc, Map<string, Member>>();

  constructor(
    private readonly old: Api,
    private readonly position: number,
    private readonly current: Api,
    private readonly history: History,
  ) {}

  class(owner: ClassDoc): void {
    const partner = this.current.classes.get(this.later({ className: owner.name })?.className ?? '');
    if (!partner) return;
    this.docs(owner.docs, partner.docs);
    this.byPosition(owner.typeParameters, partner.typeParameters);
    for (const component of owner.components)
      component.description ??= this.comment(
        partner.components.find(({ name }) => name === component.name)?.description,
      );
    for (const member of owner.members) {
      const id = this.later({ className: owner.name, member: memberKey(member) });
      const same = id && this.memberIn(this.current, id);
      if (same && isCallable(member) && isCallable(same)) this.method(member, same);
      else if (same && constantOf(same) === constantOf(member)) this.docs(member.docs, same.docs);
    }
  }

  /** `@since` and `@deprecated` speak of one version, and are not lent. */
  docs(own: Docs, lent: Docs): void {
    if (!own.description || (own.description.isInherited && lent.description && !lent.description.isInherited))
      own.description = this.comment(lent.description);
    if (own.see.length === 0) own.see = lent.see.flatMap((each) => this.comment(each) ?? []);
    if (own.notes.length === 0)
      own.notes = lent.notes.map((note) => ({ ...note, text: this.comment(note.text) ?? note.text }));
  }

  comment(comment: Comment | undefined): Comment | undefined {
    return comment && { ...comment, nodes: comment.nodes.map(this.node) };
  }

  private method(own: MethodDoc, lent: MethodDoc): void {
    const { description } = own.docs;
    this.docs(own.docs, lent.docs);
    if (own.docs.description !== description) own.docsFrom = lent.docsFrom && this.earlierMember(lent.docsFrom);
    own.returns ??= this.comment(lent.returns);
    this.byPosition(own.typeParameters, lent.typeParameters);
    this.byPosition(own.parameters, lent.parameters);
    for (const [position, parameter] of own.parameters.entries()) {
      const named = lent.parameters[position];
      if (parameter.isUnnamed && named && !named.isUnnamed)
        Object.assign(parameter, { name: named.name, isUnnamed: undefined });
    }
    own.throws = own.throws.map((thrown) => {
      const text = lent.throws.find(({ type }) => rawName(type) === rawName(thrown.type))?.description;
      return { ...thrown, description: thrown.description ?? this.comment(text) };
    });
  }

  private byPosition(own: readonly { description?: Comment }[], lent: readonly { description?: Comment }[]): void {
    if (own.length !== lent.length) return;
    for (const [position, each] of own.entries()) each.description ??= this.comment(lent[position]?.description);
  }

  /** Nothing where a step is a guess, or has changed what the text may speak of. */
  private later(id: ElementId): ElementId | undefined {
    const { history, position } = this;
    const now = history.carry(id, position, history.current);
    const since = now
      ? history.eventsOf(now, history.current).filter(({ version }) => history.versions.indexOf(version) > position)
      : [];
    return since.some(({ guessed, changesTypes }) => guessed || changesTypes) ? undefined : now;
  }

  private memberIn({ classes }: Api, { className, member = '' }: ElementId): Member | undefined {
    const owner = classes.get(className);
    if (!owner) return undefined;
    const byKey = this.members.get(owner) ?? new Map(owner.members.map((each) => [memberKey(each), each]));
    this.members.set(owner, byKey);
    return byKey.get(member);
  }

  private readonly node = (node: CommentNode): CommentNode => {
    if (node.type === 'text') return node;
    if (node.type === 'element') {
      const local = node.local && { ...node.local, target: this.target(node.local.target) };
      return { ...node, local, children: node.children.map(this.node) };
    }
    const target = this.target(node.target);
    // The writer's spelling of a member would be that of the current version.
    const reference =
      target?.kind === 'member' && target.member.name !== node.reference.member
        ? { ...node.reference, memberText: undefined }
        : node.reference;
    // The value that a link shows may have been another one then.
    const isStale =
      node.reference.wantsValue && this.valueAt(this.current, node.target) !== this.valueAt(this.old, target);
    return { ...node, reference, target, label: isStale ? undefined : node.label?.map(this.node) };
  };

  /** A link leads to the same element in the earlier version, or nowhere. */
  private target(target: LinkTarget | undefined): LinkTarget | undefined {
    const { old, current } = this;
    switch (target?.kind) {
      case 'class': {
        if (!current.classes.has(target.className)) return target;
        const className = this.earlier({ className: target.className })?.className ?? '';
        return old.classes.has(className) ? { kind: 'class', className } : undefined;
      }
      case 'member': {
        const member = this.earlierMember(target.member);
        return member && { kind: 'member', member };
      }
      case 'package':
        return old.packages.has(target.packageName) ? { kind: 'package', packageName: target.packageName } : undefined;
      case 'file':
        return this.file(target.path) ? target : undefined;
      default:
        return target && { kind: 'overview' };
    }
  }

  private valueAt(api: Api, target: LinkTarget | undefined): string | undefined {
    return target?.kind === 'member'
      ? constantOf(this.memberIn(api, { className: target.member.className, member: target.member.name }))
      : undefined;
  }

  private earlier(id: ElementId): ElementId | undefined {
    return this.history.carry(id, this.history.current, this.position);
  }

  private earlierMember(ref: MemberRef): MemberRef | undefined {
    if (!this.current.classes.has(ref.className)) return ref;
    const id = this.earlier({ className: ref.className, member: refKey(ref) });
    const member = id && this.memberIn(this.old, id);
    return id && member && memberRef(id.className, member);
  }

  /** Says whether the earlier site has the file now. */
  private file(path: string): boolean {
    const { old, current } = this;
    if (old.files.has(path) || old.fileContents?.has(path)) return true;
    const [file, content] = [current.files.get(path), current.fileContents?.get(path)];
    if (file !== undefined) old.files.set(path, file);
    else if (content) old.fileContents = new Map([...(old.fileContents ?? []), [path, content]]);
    return (file ?? content) !== undefined;
  }
}

function constantOf(member: Member | undefined): string | undefined {
  return member && !isCallable(member) ? member.value : undefined;
}
