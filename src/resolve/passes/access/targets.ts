import type { Reporter } from '../../../diagnostics/reporter.js';
import { countOf, didYouMean, didYouMeanOneOf } from '../../../diagnostics/wording.js';
import { parseMethodDescriptor } from '../../../java/descriptors.js';
import { binaryNameOf, nestedName, outerOf, packageOf } from '../../../java/names.js';
import type { AccessRule } from '../../../model/access-rules.js';
import type { Api, ClassDoc, Member } from '../../../model/api.js';
import type { Location } from '../../../model/location.js';
import { isCallable, isField, isFromCode, namesOf } from '../../../model/members.js';
import { declaredParametersOf } from '../../../model/parameters.js';
import type { AccessTarget } from '../../../model/widen.js';
import { groupBy } from '../../../util/maps.js';

export function targetOf(declaration: ClassDoc | Member, owner: ClassDoc): AccessTarget {
  const { name, visibility, modifiers } = declaration;
  if ('members' in declaration)
    return { kind: 'class', isTopLevel: outerOf(name) === undefined, visibility, modifiers };
  const member = { name, ownerKind: owner.kind, visibility, modifiers };
  if (isField(declaration)) return { ...member, kind: 'field' };
  // JSON docs give no descriptor, and may be wrong about a return type.
  const exact = parseMethodDescriptor(declaration.descriptor ?? '');
  const parameters = exact ? { types: exact.parameters, hidden: [] } : declaredParametersOf(declaration, owner);
  return { ...member, kind: 'method', parameters, returnType: exact?.returnType };
}

/** Finds the classes that access rules name, and reports the targets that do not exist. */
export class Targets {
  private readonly byName: Map<string, ClassDoc>;
  /** The names of the classes that the code has, by package. */
  private readonly compiled: Map<string, string[]>;
  private unmatched = 0;

  constructor(
    api: Api,
    private readonly reporter: Reporter,
  ) {
    const classes = [...api.classes.values()];
    this.byName = new Map(classes.map((doc) => [binaryNameOf(doc.name), doc]));
    this.compiled = groupBy(namesOf(classes.filter(isFromCode)).map(binaryNameOf), packageOf);
  }

  find(className: string): ClassDoc | undefined {
    return this.byName.get(className);
  }

  reportMissingClass(className: string, at: Location): void {
    const inPackage = this.compiled.get(packageOf(className));
    if (inPackage) this.warn(`The class files have no class ${className}.`, at, didYouMean(className, inPackage));
    else this.reportUndescribed(className, at);
  }

  reportMissingMember({ kind, name, descriptor, location, isForSynthetic }: AccessRule, owner: ClassDoc): void {
    // A rule for a lambda or another synthetic member is valid, although the model has no such member.
    if (name === undefined || isForSynthetic) return;
    const label = kind === 'method' ? name + descriptor : name;
    if (!isFromCode(owner)) {
      this.reportUndescribed(`${binaryNameOf(owner.name)}.${label}`, location);
      return;
    }
    const ofKind = owner.members.filter((member) => isField(member) === (kind === 'field') && !member.isGone);
    const overloads = ofKind
      .filter(isCallable)
      .filter((each) => each.name === name)
      .map((each) => name + each.descriptor);
    const hint = didYouMeanOneOf(overloads) ?? didYouMean(name, namesOf(ofKind));
    this.warn(`${nestedName(owner.name)} has no ${kind} ${label}.`, location, hint);
  }

  summarise(): void {
    if (this.unmatched === 0) return;
    const message = `Not applied: ${countOf(this.unmatched, 'access rule or injection', 'access rules and injections')} for what no input describes. --verbose lists them.`;
    this.reporter.inform({ code: 'undescribed-targets', message });
  }

  /** Docs and mappings may be incomplete, so a target that they lack gets a note and not a warning. */
  private reportUndescribed(label: string, at: Location): void {
    this.unmatched++;
    this.reporter.inform({ code: 'undescribed-target', at, message: `No input describes ${label}.`, isDetail: true });
  }

  private warn(message: string, at: Location, hint?: string): void {
    this.reporter.warn({ code: 'missing-target', at, message, hint });
  }
}
