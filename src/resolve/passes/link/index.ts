import { hasExternalDocs, isShown } from '../../../config/filters.js';
import { Reporter } from '../../../diagnostics/reporter.js';
import { countOf, didYouMean, didYouMeanOneOf, nearest } from '../../../diagnostics/wording.js';
import type { NameScope } from '../../../java/class-index.js';
import { CONSTRUCTOR_NAME, nestedName, packageOf, selfAndOuters, simpleName, sourceName } from '../../../java/names.js';
import type { Api, ClassDoc } from '../../../model/api.js';
import {
  type LinkNode,
  type LinkTarget,
  type LocalUrl,
  type MemberRef,
  type Reference,
  textNode,
  visitNodes,
} from '../../../model/comment.js';
import { Hierarchy } from '../../../model/hierarchy.js';
import { isFromCode, namesOf, refLabel } from '../../../model/members.js';
import { commentsOfApi } from '../../../model/traverse.js';
import { getOrCompute } from '../../../util/maps.js';
import type { PassContext } from '../../pass.js';
import { asLiftedRef, isHiddenType } from '../filter/hidden-supertypes.js';
import { findMember } from './find-member.js';
import { JavadocNames } from './javadoc-names.js';
import { readLocalUrl } from './local-urls.js';
import { labelMemberLink } from './member-labels.js';
import { typeVariableOf } from './type-variables.js';

/** Gives every link in every comment its target, and keeps only the files that some comment points to. */
export function resolveLinks(api: Api, context: PassContext): void {
  const { fullModel, index, findOnClasspath } = context;
  const { classes, unlisted } = fullModel.api;
  const onClasspath = new Map<string, ClassDoc | undefined>();
  const others = {
    get: (name: string) => unlisted.get(name) ?? getOrCompute(onClasspath, name, () => findOnClasspath(name)),
  };
  const hierarchy = new Hierarchy(classes, index.jdk, others);
  const linker = new Linker(fullModel.api, { ...context, hierarchy }, context.hierarchy);
  // The texts that are inherited from the classpath are not the user's, so their faults are not reported.
  const quietLinker = new Linker(fullModel.api, { ...context, hierarchy, reporter: new Reporter() }, context.hierarchy);
  const linkerFor = ({ className = '' }: NameScope): Linker => (unlisted.has(className) ? quietLinker : linker);

  // The operators of JSON docs put one comment, or its nodes, in several places. Each link is resolved only once.
  const seen = new Set<LinkNode | LocalUrl>();
  for (const { nodes } of commentsOfApi(api)) {
    visitNodes(nodes, (node) => {
      const pointer = node.type === 'element' ? node.local : node.type === 'link' ? node : undefined;
      if (!pointer || seen.has(pointer)) return;
      seen.add(pointer);
      if ('reference' in pointer) linkerFor(pointer.reference.scope).resolveLink(pointer);
      else pointer.target = linkerFor(pointer.scope).resolveUrl(pointer);
    });
  }
  for (const path of api.files.keys()) if (!linker.usedFiles.has(path)) api.files.delete(path);
  linker.summarise();
}

class Linker {
  readonly usedFiles = new Set<string>();
  private readonly undocumented: { className: string; reference: Reference }[] = [];

  private readonly unlisted: Reference[] = [];
  private readonly javadocNames: JavadocNames;

  constructor(
    private readonly api: Api,
    private readonly context: PassContext,
    /** The classes whose comments are being resolved. Under `serve`, the full model has their earlier comments. */
    private readonly current: Hierarchy,
  ) {
    this.javadocNames = new JavadocNames(context, (className, reference) =>
      this.undocumented.push({ className, reference }),
    );
  }

  resolveLink(link: LinkNode): void {
    const { reference } = link;
    link.target = this.findClass(reference) ? this.resolve(reference) : undefined;
    const { target } = link;
    if (!target && reference.orText !== undefined) link.label ??= [textNode(reference.orText)];
    if (reference.anchor && (target?.kind === 'class' || target?.kind === 'package')) target.anchor = reference.anchor;
    if (target?.kind === 'member') labelMemberLink(link, target.member, this.context);
  }

  /** Replaces the class name in a javadoc reference by its binary name. Returns false if the class cannot be found. */
  private findClass(reference: Reference): boolean {
    if (!reference.isJavadoc) return true;
    if (!this.isPackage(reference.typeName ?? '')) this.javadocNames.readAsMember(reference);
    const { typeName, member } = reference;
    if (typeName === undefined || (member === undefined && this.isPackage(typeName))) return true;
    const variable = typeVariableOf(reference, this.current);
    // A type variable has no page, though the members of its bound do.
    if (variable && member === undefined) return false;
    const className =
      variable?.erasure ?? (reference.isTentative ? undefined : this.javadocNames.lookUp(reference, typeName));
    reference.typeName = className ?? typeName;
    return className !== undefined;
  }

  private resolve(reference: Reference): LinkTarget | undefined {
    const { typeName, member, scope, location } = reference;
    if (typeName !== undefined && member === undefined && this.isPackage(typeName)) {
      return { kind: 'package', packageName: typeName };
    }
    const className = typeName ?? scope.className;
    if (className === undefined) {
      if (member === undefined) return { kind: 'package', packageName: scope.packageName };
      const message = `Outside a class, the link to #${member} needs the name of one.`;
      this.context.reporter.warn({ code: 'missing-member', at: location, message });
      return undefined;
    }
    const { hierarchy, index, settings } = this.context;
    if (!index.has(className) && !hasExternalDocs(packageOf(className), settings) && !reference.isConstant)
      this.undocumented.push({ className, reference });
    if (member === undefined) return { kind: 'class', className };

    const owners = (typeName === undefined ? selfAndOuters(className) : [className]).flatMap(
      (name) => hierarchy.find(name) ?? [],
    );
    const query = { name: member, parameters: reference.parameters };
    for (const owner of owners) {
      const { found } = findMember(owner, query, hierarchy);
      if (found) return { kind: 'member', member: this.asShown(found, owner) };
    }
    const [owner] = owners;
    const name = member === simpleName(className) && query.parameters ? CONSTRUCTOR_NAME : member;
    const isUnknown = !owner || !hierarchy.listsMembers(className) || reference.isConstant;
    if (!isUnknown && !owners.some((each) => this.mayHaveUnlisted(each, name, reference))) {
      this.reportMissing(owner, member, reference);
      return undefined;
    }
    if (!isUnknown) this.unlisted.push(reference);
    return { kind: 'member', member: { className, ...query, name, erasedParameters: query.parameters } };
  }

  /** A member of a supertype that has no page is shown on the page of the class that the link names. */
  private asShown(ref: MemberRef, owner: ClassDoc): MemberRef {
    const { hierarchy, settings } = this.context;
    const declarer = ref.className === owner.name ? undefined : hierarchy.find(ref.className);
    if (!declarer || !isHiddenType(declarer, settings)) return ref;
    if (this.api.classes.has(declarer.name) && isShown(declarer, settings)) return ref;
    const supertype = hierarchy.supertypesOf(owner).find(({ doc }) => doc === declarer);
    return (supertype && asLiftedRef(ref, owner, supertype)) ?? ref;
  }

  /** Whether the class may have a member of this name although no input lists it. */
  private mayHaveUnlisted(owner: ClassDoc, name: string, { isJavadoc }: Reference): boolean {
    const { hierarchy } = this.context;
    // Mappings list only the members that somebody has named.
    const isSparse = (doc: ClassDoc): boolean =>
      doc.sources.length > 0 && !isFromCode(doc) && (isJavadoc === true || doc.kind === undefined);
    const isPartlyKnown = (doc: ClassDoc): boolean =>
      isSparse(doc) || doc.hasUnknownMembers === true || !hierarchy.listsMembers(doc.name);
    if (name === CONSTRUCTOR_NAME) return isPartlyKnown(owner);
    // In JSON docs, a name that is close to one of the class's own is far likelier a slip than an inherited member.
    const others = namesOf(owner.members).filter((each) => each !== name);
    if (!isJavadoc && !isPartlyKnown(owner) && nearest(name, others)) return false;
    return !hierarchy.knowsSupertypes(owner) || hierarchy.selfAndSupertypes(owner).some(isPartlyKnown);
  }

  resolveUrl(url: LocalUrl): LinkTarget | undefined {
    const meaning = readLocalUrl(url, this.api, this.context.index.jdk);
    if (meaning === undefined) {
      const isImage = url.attribute === 'src';
      const message = `"${url.text}" is no ${isImage ? '' : 'page of this site and no '}image or document in the input folder.`;
      const hint = isImage
        ? undefined
        : `Link to a class with ${url.isJavadoc ? '{@link ...}' : '@(...)'}, and to another site with a URL that starts with https://.`;
      this.context.reporter.warn({ code: 'dead-url', at: url.location, message, hint });
      return undefined;
    }
    if (!('kind' in meaning)) return this.resolve(meaning);
    if (meaning.kind === 'file') this.usedFiles.add(meaning.path);
    return meaning;
  }

  summarise(): void {
    const { undocumented, unlisted } = this;
    const { reporter } = this.context;
    if (undocumented.length > 0) {
      const classes = countOf(new Set(undocumented.map((each) => each.className)).size, 'class', 'classes');
      const message = `Shown without a link: ${countOf(undocumented.length, 'reference')} to ${classes} that no input documents. --verbose lists them.`;
      reporter.inform({ code: 'undocumented-classes', message });
    }
    for (const { className, reference } of undocumented) {
      const message = `No input documents ${sourceName(className)}.`;
      reporter.inform({ code: 'undocumented-class', at: reference.location, message, isDetail: true });
    }
    if (unlisted.length > 0) {
      const message = `Linked to their class instead: ${countOf(unlisted.length, 'reference')} to members that no input lists. --verbose lists them.`;
      reporter.inform({ code: 'unlisted-members', message });
    }
    for (const { text, location } of unlisted)
      reporter.inform({ code: 'unlisted-member', at: location, message: `No input lists ${text}.`, isDetail: true });
  }

  private isPackage(name: string): boolean {
    return this.api.packages.has(name) || this.context.index.jdk.moduleOf(name) !== undefined;
  }

  private reportMissing(owner: ClassDoc, name: string, { parameters, location }: Reference): void {
    const { hierarchy, reporter } = this.context;
    const { overloads } = findMember(owner, { name, parameters }, hierarchy);
    const label = refLabel({ className: owner.name, name, parameters });
    const names = hierarchy.selfAndSupertypes(owner).flatMap(({ members }) => namesOf(members));
    const className = nestedName(owner.name);
    const subject = this.api.classes.has(owner.name) ? `The docs of ${className} have` : `${className} has`;
    const message = `${subject} no member ${label}. The link is shown as code.`;
    const hint = didYouMeanOneOf([...new Set(overloads.map(refLabel))]) ?? didYouMean(name, names);
    reporter.warn({ code: 'missing-member', at: location, message, hint });
  }
}
