import { countOf, didYouMean, didYouMeanOneOf } from '../../../diagnostics/wording.js';
import { isWithinPackage, nestedName, packageOf, selfAndOuters, sourceName } from '../../../java/names.js';
import type { Api, ClassDoc } from '../../../model/api.js';
import {
  type LinkNode,
  type LinkTarget,
  type LocalUrl,
  type Reference,
  textNode,
  visitNodes,
} from '../../../model/comment.js';
import { isFromCode, namesOf, refLabel } from '../../../model/members.js';
import { commentsOfApi } from '../../../model/traverse.js';
import type { PassContext } from '../../pass.js';
import { findMember } from './find-member.js';
import { JavadocNames } from './javadoc-names.js';
import { readLocalUrl } from './local-urls.js';
import { labelMemberLink } from './member-labels.js';

/** Gives every link in every comment its target, and keeps only the files that some comment points to. */
export function resolveLinks(api: Api, context: PassContext): void {
  const linker = new Linker(context.fullModel.api, { ...context, hierarchy: context.fullModel.hierarchy });
  // The operators of JSON docs put one comment, or its nodes, in several places. Each link is resolved only once.
  const seen = new Set<LinkNode | LocalUrl>();
  for (const { nodes } of commentsOfApi(api)) {
    visitNodes(nodes, (node) => {
      const pointer = node.type === 'element' ? node.local : node.type === 'link' ? node : undefined;
      if (!pointer || seen.has(pointer)) return;
      seen.add(pointer);
      if ('reference' in pointer) linker.resolveLink(pointer);
      else pointer.target = linker.resolveUrl(pointer);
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
  ) {
    this.javadocNames = new JavadocNames(context);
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
    if (reference.imports === 'lacking') this.undocumented.push({ className: typeName, reference });
    const className =
      reference.isTentative || reference.imports === 'lacking'
        ? undefined
        : this.javadocNames.lookUp(reference, typeName);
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
    const hasExternalDocs = [...settings.links.keys()].some((prefix) => isWithinPackage(packageOf(className), prefix));
    if (!index.has(className) && !hasExternalDocs && !reference.isConstant)
      this.undocumented.push({ className, reference });
    if (member === undefined) return { kind: 'class', className };

    const owners = (typeName === undefined ? selfAndOuters(className) : [className]).flatMap(
      (name) => hierarchy.find(name) ?? [],
    );
    const query = { name: member, parameters: reference.parameters };
    const found = owners.map((owner) => findMember(owner, query, hierarchy).found).find(Boolean);
    if (found) return { kind: 'member', member: found };
    const [owner] = owners;
    // Mappings list only the members that somebody has named, so a member that a comment links to may exist although it
    // is not listed.
    const isSparse = owner !== undefined && owner.sources.length > 0 && !isFromCode(owner);
    const mayExist = isSparse && (reference.isJavadoc === true || owner.kind === undefined);
    if (mayExist && !reference.isConstant) this.unlisted.push(reference);
    if (!owner || !hierarchy.listsMembers(className) || mayExist || reference.isConstant) {
      return { kind: 'member', member: { className, ...query, erasedParameters: query.parameters } };
    }
    this.reportMissing(owner, member, reference);
    return undefined;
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
