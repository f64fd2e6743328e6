import { parseMethodDescriptor } from '../../../java/descriptors.js';
import { startsWithErasures } from '../../../java/erasures.js';
import type { Inheritance, NamedMethod } from '../../../java/inheritance.js';
import { binaryNameOf, CONSTRUCTOR_NAME } from '../../../java/names.js';
import type { JavaType } from '../../../java/types.js';
import type { Api, ConstantSet, ConstantTarget, MethodDoc } from '../../../model/api.js';
import { classesByBinaryName, isField, isStatic, typesOf } from '../../../model/members.js';
import { inDescriptorOrder, parametersIf } from '../../../model/parameters.js';
import { addToGroup } from '../../../util/maps.js';

/** A method that takes or returns named constants. */
export interface TargetMethod {
  className: string;
  /** A constructor's parameters may start with hidden ones. */
  parameters: readonly JavaType[];
  constantsOf(part: ConstantTarget['part'], isStatic: boolean): ConstantSet | undefined;
}

/** Records which fields, parameters and return values take which named constants. */
export class ConstantTargets {
  readonly methodsByName = new Map<string, TargetMethod[]>();
  private readonly fields = new Map<string, ConstantSet>();

  constructor(api: Api) {
    for (const [className, { members }] of classesByBinaryName(api)) {
      for (const member of members) {
        if (!isField(member)) this.addMethod(className, member);
        else if (member.constants) this.fields.set(`${className}#${member.name}`, member.constants);
      }
    }
    for (const target of api.undescribedConstants ?? []) this.addTarget(target);
  }

  get isEmpty(): boolean {
    return this.methodsByName.size + this.fields.size === 0;
  }

  ofField(className: string, name: string): ConstantSet | undefined {
    return this.fields.get(`${className}#${name}`);
  }

  /** Returns the constants that a parameter or the return value takes, here or in a method that this one overrides. */
  ofMethod(method: NamedMethod, part: ConstantTarget['part'], inheritance: Inheritance): ConstantSet | undefined {
    const targets = this.methodsByName.get(method.name);
    if (!targets) return undefined;
    const own = { className: method.className, erased: method.parameters };
    for (const { className, erased } of [own, ...inheritance.overriddenBy(method)]) {
      for (const target of targets.filter((each) => each.className === className)) {
        const hidden = target.parameters.length - erased.length;
        const fits =
          hidden === 0 || (method.name === CONSTRUCTOR_NAME && hidden === countHidden(className, inheritance));
        const constants =
          fits &&
          startsWithErasures(erased, target.parameters, hidden) &&
          target.constantsOf(part === 'value' ? part : part + hidden, method.isStatic);
        if (constants) return constants;
      }
    }
    return undefined;
  }

  private addMethod(className: string, doc: MethodDoc): void {
    if (!doc.returnConstants && !doc.parameters.some(({ constants }) => constants)) return;
    addToGroup(this.methodsByName, doc.name, {
      className,
      parameters: typesOf(inDescriptorOrder(parametersIf(doc, isStatic(doc)))),
      constantsOf: (part, isStaticThere) =>
        part === 'value' ? doc.returnConstants : inDescriptorOrder(parametersIf(doc, isStaticThere))[part]?.constants,
    });
  }

  private addTarget({ member, descriptor, part, constants, ...target }: ConstantTarget): void {
    const className = binaryNameOf(target.className);
    const parameters = parseMethodDescriptor(descriptor ?? '')?.parameters;
    const constantsOf: TargetMethod['constantsOf'] = (wanted) => (wanted === part ? constants : undefined);
    if (parameters) addToGroup(this.methodsByName, member, { className, parameters, constantsOf });
    else this.fields.set(`${className}#${member}`, constants);
  }
}

function countHidden(className: string, { classes }: Inheritance): number {
  const known = classes.find(className);
  const { superclass } = known?.supertypes() ?? {};
  // An enum's constructor starts with the name and the ordinal, and an inner class's with the outer instance.
  if (superclass && 'name' in superclass && superclass.name === 'java.lang.Enum') return 2;
  return known?.isInner ? 1 : 0;
}
