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
export interface Taker {
  className: string;
  /** Those of a constructor may start with hidden ones. */
  parameters: readonly JavaType[];
  constantsOf(part: ConstantTarget['part'], isStatic: boolean): ConstantSet | undefined;
}

/** Which fields, parameters and return values take which named constants. */
export class ConstantTargets {
  /** By the name of the method. */
  readonly takers = new Map<string, Taker[]>();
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
    return this.takers.size + this.fields.size === 0;
  }

  ofField(className: string, name: string): ConstantSet | undefined {
    return this.fields.get(`${className}#${name}`);
  }

  /** By its own entry, or by that of a method which it overrides. */
  ofMethod(method: NamedMethod, part: ConstantTarget['part'], inheritance: Inheritance): ConstantSet | undefined {
    const takers = this.takers.get(method.name);
    if (!takers) return undefined;
    const own = { className: method.className, erased: method.parameters };
    for (const { className, erased } of [own, ...inheritance.overriddenBy(method)]) {
      for (const taker of takers.filter((each) => each.className === className)) {
        const hidden = taker.parameters.length - erased.length;
        const fits =
          hidden === 0 || (method.name === CONSTRUCTOR_NAME && hidden === countHidden(className, inheritance));
        const constants =
          fits &&
          startsWithErasures(erased, taker.parameters, hidden) &&
          taker.constantsOf(part === 'value' ? part : part + hidden, method.isStatic);
        if (constants) return constants;
      }
    }
    return undefined;
  }

  private addMethod(className: string, doc: MethodDoc): void {
    if (!doc.returnConstants && !doc.parameters.some(({ constants }) => constants)) return;
    addToGroup(this.takers, doc.name, {
      className,
      parameters: typesOf(inDescriptorOrder(parametersIf(doc, isStatic(doc)))),
      constantsOf: (part, isStaticThere) =>
        part === 'value' ? doc.returnConstants : inDescriptorOrder(parametersIf(doc, isStaticThere))[part]?.constants,
    });
  }

  private addTarget({ member, descriptor, part, constants, ...target }: ConstantTarget): void {
    const className = binaryNameOf(target.className);
    const parameters = parseMethodDescriptor(descriptor ?? '')?.parameters;
    const constantsOf: Taker['constantsOf'] = (wanted) => (wanted === part ? constants : undefined);
    if (parameters) addToGroup(this.takers, member, { className, parameters, constantsOf });
    else this.fields.set(`${className}#${member}`, constants);
  }
}

function countHidden(className: string, { classes }: Inheritance): number {
  const known = classes.find(className);
  const { superclass } = known?.supertypes() ?? {};
  return superclass && 'name' in superclass && superclass.name === 'java.lang.Enum'
    ? 2
    : Number(known?.isInner ?? false);
}
