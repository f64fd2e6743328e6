import type { FieldName } from '../../../formats/java-source/name-resolver.js';
import { hasModifier, nameOf, type SyntaxNode } from '../../../formats/java-source/node.js';
import type { SourceClass } from '../../../formats/java-source/outline.js';
import type { SourceIndex } from '../../../formats/java-source/source-index.js';
import { type Constant, parseConstant } from '../../../java/constants.js';
import { isInterfaceKind, type Visibility } from '../../../java/modifiers.js';
import { outerOf, packageOf, selfAndOuters, topLevelOf } from '../../../java/names.js';
import type { Api, ConstantSet, NamedConstant } from '../../../model/api.js';
import { isField, isStatic } from '../../../model/members.js';
import type { OtherClasses } from '../../../model/other-classes.js';
import { getOrCompute } from '../../../util/maps.js';
import type { EditedFile } from '../edited-file.js';

/** A static field whose value the compiler copies into the code that uses it. */
export interface ConstantField extends FieldName {
  value: Constant;
  visibility?: Visibility;
  /** Its value is worked out from other fields. */
  isDerived: boolean;
}

/** Finds the fields that named constants stand for. Their values come from the code, and never from a mapping. */
export class ConstantFields {
  private readonly found = new Map<readonly NamedConstant[], ConstantField[]>();

  constructor(
    private readonly index: SourceIndex,
    private readonly otherClasses: OtherClasses,
    private readonly api: Api,
  ) {}

  of({ entries }: ConstantSet): ConstantField[] {
    return getOrCompute(this.found, entries, () => {
      const all = entries.flatMap((entry) => this.namesIn(entry)).flatMap((name) => this.find(name) ?? []);
      return [...new Map(all.map((field) => [`${field.className}#${field.name}`, field])).values()];
    });
  }

  private namesIn(constant: NamedConstant): FieldName[] {
    const [node] = constant.name.nodes;
    const { typeName, member } = node?.type === 'link' ? node.reference : {};
    if (typeName === undefined || member === undefined) return [];
    const { types } = this.index;
    const className = types.names.qualified(typeName.split('.')) ?? typeName;
    if (member === '*')
      return types.inheritance.classes.find(className)?.fields.map(({ name }) => ({ className, name })) ?? [];
    return [{ className: types.inheritance.hasField(className, member).from ?? className, name: member }];
  }

  private find(field: FieldName): ConstantField | undefined {
    const owner = this.index.declarationOf(field.className);
    if (!owner) return this.outsideSources(field);
    const { node, visibility } = owner.fields.find(({ name }) => name === field.name) ?? {};
    const value =
      node && (hasModifier(node, 'static') || isInterfaceKind(owner.kind)) && this.index.constants.ofField(field);
    if (!value) return undefined;
    const declarator = node.allOf('variable_declarator').find((each) => nameOf(each) === field.name);
    return { ...field, value, visibility, isDerived: mentionsNames(declarator?.child('value')) };
  }

  private outsideSources(field: FieldName): ConstantField | undefined {
    const owner = this.otherClasses.compiled(field.className) ?? this.api.classes.get(field.className);
    const doc = owner?.members.filter(isField).find(({ name }) => name === field.name);
    if (doc?.value === undefined || !isStatic(doc) || !doc.modifiers.includes('final')) return undefined;
    const value = parseConstant(doc.value, doc.type);
    return value && { ...field, value, visibility: doc.visibility, isDerived: false };
  }
}

function mentionsNames(node: SyntaxNode | undefined): boolean {
  const waiting = node ? [node] : [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    if (next.type === 'identifier') return true;
    waiting.push(...next.children);
  }
  return false;
}

/** Whether code in the class `user` may refer to the field. If the access is not known, it may not. */
export function isAccessible(field: ConstantField, user: SourceClass, { types, outline }: EditedFile): boolean {
  const { inheritance } = types;
  const isInSamePackage = packageOf(field.className) === outline.packageName;
  const allows = (visibility: Visibility | undefined, declarer: string | undefined): boolean => {
    if (visibility === 'private') return topLevelOf(field.className) === topLevelOf(user.name);
    if (visibility === 'public' || (visibility !== undefined && isInSamePackage)) return true;
    const isSubclass = (name: string): boolean =>
      inheritance.supertypesOf(name).some(({ type }) => type.name === declarer);
    return visibility === 'protected' && selfAndOuters(user.name).some(isSubclass);
  };
  return (
    (isInSamePackage || packageOf(field.className) !== '') &&
    allows(field.visibility, field.className) &&
    selfAndOuters(field.className).every((name) => allows(inheritance.classes.find(name)?.visibility, outerOf(name)))
  );
}
