import { hasExternalDocs } from '../../../config/filters.js';
import { didYouMean, listOf, quoted } from '../../../diagnostics/wording.js';
import {
  isCapitalised,
  looksLikeTypeVariable,
  outerOf,
  packageOf,
  selfAndOuters,
  simpleName,
  sourceName,
} from '../../../java/names.js';
import type { ClassDoc } from '../../../model/api.js';
import type { Reference } from '../../../model/comment.js';
import { isFromCode } from '../../../model/members.js';
import { lazy } from '../../../util/lazy.js';
import type { PassContext } from '../../pass.js';
import { findMember } from './find-member.js';

/** Looks up the names in javadoc links, which were written for source files whose imports we do not have. */
export class JavadocNames {
  /** The packages that class files or sources describe. Only those inputs list every class. */
  private readonly codePackages = lazy(() => {
    const code = this.context.fullModel.parts.filter(({ source }) => source.kind === 'classFiles');
    return new Set(code.flatMap(({ classes }) => classes.map(({ name }) => packageOf(name))));
  });

  /** `noteUnknown` is told of each name that may mean a class which no input has. */
  constructor(
    private readonly context: PassContext,
    private readonly noteUnknown: (className: string, reference: Reference) => void,
  ) {}

  /**
   * As in javadoc, a single word that names no class is read as a member of the comment's class or of an enclosing
   * class.
   */
  readAsMember(reference: Reference): void {
    const { typeName: name, member, scope } = reference;
    const { index, hierarchy } = this.context;
    if (reference.imports === 'found' || reference.imports === 'declared') return;
    if (name === undefined || member !== undefined || name.includes('.') || scope.className === undefined) return;
    const owners = this.owners(reference);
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
    if (className !== undefined && (reference.isConstant || this.mayExist(className))) return className;
    // Mappings do not say which type variables a class has.
    if (looksLikeTypeVariable(name) && !this.owners(reference).some(isFromCode)) return undefined;
    if (className === undefined && this.mayInherit(reference)) return this.unknown(name, reference);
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
    if (isFound && (!isWrittenOut || this.mayExist(name) || (name.includes('$') && !index.has(outerOf(name) ?? ''))))
      return name;
    if (reference.imports === 'lacking' || (!isFound && this.mayInherit(reference)))
      return this.unknown(name, reference);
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

  private unknown(name: string, reference: Reference): undefined {
    this.noteUnknown(name, reference);
    return undefined;
  }

  /** The class whose comment has the link, and the classes around it. */
  private owners({ scope: { className } }: Reference): ClassDoc[] {
    return className === undefined
      ? []
      : selfAndOuters(className).flatMap((each) => this.context.hierarchy.find(each) ?? []);
  }

  /** Whether a simple name may mean a nested class or a member of a supertype that no input has. */
  private mayInherit(reference: Reference): boolean {
    return this.owners(reference).some((owner) => !this.context.hierarchy.knowsSupertypes(owner));
  }

  /** Whether a class of this full name exists, or may exist because no input would have listed it. */
  private mayExist(className: string): boolean {
    const { index, settings, hierarchy, fullModel } = this.context;
    const packageName = packageOf(className);
    if (index.has(className) || hierarchy.find(className) || hasExternalDocs(packageName, settings)) return true;
    if (fullModel.mentions.anywhere().has(className)) return true;
    const outer = outerOf(className);
    const owner = outer === undefined ? undefined : hierarchy.find(outer);
    if (owner && !hierarchy.knowsSupertypes(owner)) return true;
    if (index.jdk.owns(className) || this.codePackages().has(packageName) || packageName === '') return false;
    // The name is taken to be outdated if the same project has such a class in another package.
    const project = (name: string): string => packageOf(name).split('.', 2).join('.');
    return !index.describedNamed(simpleName(className)).some((each) => project(each) === project(className));
  }
}
