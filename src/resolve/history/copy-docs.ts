import type { ElementId } from '../../compare/change.js';
import type { History } from '../../compare/history.js';
import { rawName } from '../../java/types.js';
import type { Api, ClassDoc, Docs, Member, MethodDoc } from '../../model/api.js';
import type { Comment, CommentNode, LinkTarget, MemberRef } from '../../model/comment.js';
import { isCallable, memberKey, memberRef, refKey } from '../../model/members.js';
import { getOrCompute } from '../../util/maps.js';

/**
 * Copies the current docs to an earlier version, for the elements that are unchanged and have no docs of their own
 * there.
 */
export function copyDocsToEarlier(old: Api, position: number, current: Api, history: History): void {
  const copier = new DocsCopier(old, position, current, history);
  old.overview ??= copier.comment(current.overview);
  for (const doc of old.packages.values()) {
    const partner = current.packages.get(doc.name);
    if (partner) copier.docs(doc.docs, partner.docs);
  }
  for (const owner of old.classes.values()) copier.class(owner);
}

class DocsCopier {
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

  /** `@since` and `@deprecated` apply to one version only, so they are not copied. */
  docs(own: Docs, newer: Docs): void {
    if (!own.description || (own.description.isInherited && newer.description && !newer.description.isInherited))
      own.description = this.comment(newer.description);
    if (own.see.length === 0) own.see = newer.see.flatMap((each) => this.comment(each) ?? []);
    if (own.notes.length === 0)
      own.notes = newer.notes.map((note) => ({ ...note, text: this.comment(note.text) ?? note.text }));
  }

  comment(comment: Comment | undefined): Comment | undefined {
    return comment && { ...comment, nodes: comment.nodes.map(this.node) };
  }

  private method(own: MethodDoc, newer: MethodDoc): void {
    const { description } = own.docs;
    this.docs(own.docs, newer.docs);
    if (own.docs.description !== description) own.docsFrom = newer.docsFrom && this.earlierMember(newer.docsFrom);
    own.returns ??= this.comment(newer.returns);
    this.byPosition(own.typeParameters, newer.typeParameters);
    this.byPosition(own.parameters, newer.parameters);
    for (const [position, parameter] of own.parameters.entries()) {
      const named = newer.parameters[position];
      if (parameter.isUnnamed && named && !named.isUnnamed)
        Object.assign(parameter, { name: named.name, isUnnamed: undefined });
    }
    own.throws = own.throws.map((thrown) => {
      const text = newer.throws.find(({ type }) => rawName(type) === rawName(thrown.type))?.description;
      return { ...thrown, description: thrown.description ?? this.comment(text) };
    });
  }

  private byPosition(own: readonly { description?: Comment }[], newer: readonly { description?: Comment }[]): void {
    if (own.length !== newer.length) return;
    for (const [position, each] of own.entries()) each.description ??= this.comment(newer[position]?.description);
  }

  /**
   * The element's id in the current version. It is undefined if a rename in between was guessed or a type has changed,
   * since the current text may then not apply.
   */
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
    const byKey = getOrCompute(
      this.members,
      owner,
      () => new Map(owner.members.map((each) => [memberKey(each), each])),
    );
    return byKey.get(member);
  }

  private readonly node = (node: CommentNode): CommentNode => {
    if (node.type === 'text') return node;
    if (node.type === 'element') {
      const local = node.local && { ...node.local, target: this.target(node.local.target) };
      return { ...node, local, children: node.children.map(this.node) };
    }
    const target = this.target(node.target);
    // If the member had another name then, the link must not show the current name that the writer typed.
    const reference =
      target?.kind === 'member' && target.member.name !== node.reference.member
        ? { ...node.reference, memberText: undefined }
        : node.reference;
    // The constant that a `{@value}` tag shows may have had another value in the earlier version.
    const isStale =
      node.reference.wantsValue && this.valueAt(this.current, node.target) !== this.valueAt(this.old, target);
    return { ...node, reference, target, label: isStale ? undefined : node.label?.map(this.node) };
  };

  /**
   * Points a link at the same element in the earlier version. Returns undefined if that version does not have the
   * element.
   */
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

  /**
   * Adds a file of the current site to the earlier one if it is missing there. Returns whether the earlier site has the
   * file.
   */
  private file(path: string): boolean {
    const { old, current } = this;
    if (old.files.has(path) || old.fileContents?.has(path)) return true;
    const file = current.files.get(path);
    const content = current.fileContents?.get(path);
    if (file !== undefined) old.files.set(path, file);
    else if (content) old.fileContents = new Map([...(old.fileContents ?? []), [path, content]]);
    return (file ?? content) !== undefined;
  }
}

function constantOf(member: Member | undefined): string | undefined {
  return member && !isCallable(member) ? member.value : undefined;
}
