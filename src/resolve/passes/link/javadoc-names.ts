import { didYouMean, listOf, quoted } from '../../../diagnostics/wording.js';
import {
  isCapitalised,
  isWithinPackage,
  looksLikeTypeVariable,
  outerOf,
  packageOf,
  selfAndOuters,
  simpleName,
  sourceName,
} from '../../../java/names.js';
import type { Reference } from '../../../model/comment.js';
import type { PassContext } from '../../pass.js';
import { findMember } from './find-member.js';

/** Looks up the names in javadoc links, which were written for source files whose imports we do not have. */
export class JavadocNames {
  constructor(private readonly context: PassContext) {}

  /**
   * As in javadoc, a single word that names no class is read as a member of the comment's class or of an enclosing
   * class.
   */
  readAsMember(reference: Reference): void {
    const { typeName: name, member, scope } = reference;
    const { index, hierarchy } = this.context;
    if (reference.imports === 'found' || reference.imports === 'declared') return;
    if (name === undefined || member !== undefined || name.includes('.') || scope.className === undefined) return;
    const owners = selfAndOuters(scope.className).flatMap((each) => hierarchy.find(each) ?? []);
    // `{@value}` always names a field, even one that the mappings do not list.
    const isMember = reference.wantsValue || owners.some((owner) => findMember(owner, { name }, hierarchy).found);
    if (isMember && (reference.imports !== undefined || index.withoutImports(name, scope, () => []).length === 0))
      Object.assign(reference, { typeName: undefined, member: name });
  }

  /**
   * Finds the binary name that the reference means. If there is no candidate, or more than one, it warns and does not
   * guess.
   */
  lookUp(reference: Reference, name: string): string | undefined {
    const { index, reporter } = this.context;
    const { mentions } = this.context.fullModel;
    const { scope, location: at } = reference;
    if (reference.imports === 'declared') return name;
    if (reference.imports !== undefined) return this.checkImported(reference, name);
    const mentioned = (): string[] =>
      scope.className === undefined ? [] : selfAndOuters(scope.className).flatMap((each) => mentions.by(each));
    let candidates = index.withoutImports(name, scope, mentioned);
    if (candidates.length === 0) candidates = mentions.named(name);
    const [className] = candidates;
    if (candidates.length > 1) {
      const choices = listOf(candidates.slice(0, 4).map(sourceName), 'or');
      const message = `${quoted(name)} could be ${choices}. It is shown as code.`;
      reporter.warn({ code: 'ambiguous-link', at, message, hint: 'Write its package too.' });
      return undefined;
    }
    if (className !== undefined && (reference.isConstant || this.exists(className))) return className;
    if (looksLikeTypeVariable(name)) return undefined;
    const moved = className === undefined ? [] : index.describedNamed(simpleName(className));
    const message = `No input describes or mentions a class ${className === undefined ? name : sourceName(className)}. The link is shown as code.`;
    const hint = moved.length === 1 ? `Did you mean ${moved.map(sourceName)}?` : this.hintFor(name, reference);
    reporter.warn({ code: 'missing-class', at, message, hint });
    return undefined;
  }

  /** Checks a name from a Java file, which has already been resolved against the file's imports. */
  private checkImported(reference: Reference, name: string): string | undefined {
    const { index, reporter } = this.context;
    const isFound = reference.imports === 'found';
    // A class that a file imports by name exists, even if no input has it.
    const isWrittenOut = reference.text.startsWith(sourceName(name)) || name.includes('$');
    if (isFound && (!isWrittenOut || this.exists(name) || (name.includes('$') && !index.has(outerOf(name) ?? ''))))
      return name;
    if (!isFound && looksLikeTypeVariable(name)) return undefined;
    const [elsewhere] = index.describedNamed(simpleName(name));
    const message = `${isFound ? 'No input has a class' : 'This file neither declares nor imports a class'} ${sourceName(name)}. The link is shown as code.`;
    const hint = elsewhere === undefined ? this.hintFor(name, reference) : `Did you mean ${sourceName(elsewhere)}?`;
    reporter.warn({ code: 'missing-class', at: reference.location, message, hint });
    return undefined;
  }

  private hintFor(name: string, { member }: Reference): string | undefined {
    if (name.includes('.')) return undefined;
    const isMemberName = member === undefined && (!isCapitalised(name) || name === name.toUpperCase());
    return isMemberName
      ? `A member needs a # before its name: #${name}`
      : didYouMean(name, this.context.index.simpleNames());
  }

  private exists(className: string): boolean {
    const { index, settings } = this.context;
    const packageName = packageOf(className);
    const hasExternalDocs = [...settings.links.keys()].some((prefix) => isWithinPackage(packageName, prefix));
    // Nothing is known about another library's classes, so a link to one gets no warning.
    const root = packageName.split('.').slice(0, 2).join('.');
    const isForeign = root.includes('.') && !index.isPackagePrefix(root) && !index.jdk.owns(className);
    return (
      index.has(className) ||
      hasExternalDocs ||
      isForeign ||
      this.context.fullModel.mentions.anywhere().has(className) ||
      this.isInLibraryPackage(className)
    );
  }

  /** A package that signatures mention but no input describes is taken to belong to another library. */
  private isInLibraryPackage(className: string): boolean {
    const { index } = this.context;
    const packageName = packageOf(className);
    const mentioned = this.context.fullModel.mentions.packages();
    return !index.jdk.owns(className) && !index.packages().has(packageName) && mentioned.has(packageName);
  }
}
