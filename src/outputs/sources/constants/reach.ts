import type { SourceClass } from '../../../formats/java-source/outline.js';
import type { TypeResolver } from '../../../formats/java-source/type-resolver.js';
import { type ConstantKind, constantKindOf } from '../../../java/constants.js';
import type { NamedMethod } from '../../../java/inheritance.js';
import { OBJECT } from '../../../java/names.js';
import { erase, type JavaType, widensTo } from '../../../java/types.js';

const SUPERTYPES_OF_STRING = /^java\.(io\.Serializable|lang\.(Object|Comparable|CharSequence|constant\..*))$/;
const BOXES_AND_SUPERTYPES =
  /^java\.(io\.Serializable|lang\.(Object|Comparable|Number|Boolean|Character|Integer|Long|Float|Double|constant\..*))$/;

/** What the text of a call says about its target. */
export interface Call {
  name: string;
  /** The class, if this is a call of a constructor. */
  className?: string;
  /** The type of each argument that is a literal. */
  literals: readonly (ConstantKind | undefined)[];
  /** The class that contains the call, if the call has no receiver other than `this` or `super`. */
  unqualifiedIn?: SourceClass;
}

/** Whether a call could mean this method of the JDK. Most short method names occur somewhere in the JDK. */
export function couldReach({ literals, unqualifiedIn }: Call, method: NamedMethod, types: TypeResolver): boolean {
  const { parameters, className } = method;
  const takes = (kind: ConstantKind | undefined, position: number): boolean => {
    const type = parameters[Math.min(position, parameters.length - 1)];
    return !kind || !type || accepts(type.kind === 'array' ? type.element : type, kind);
  };
  return literals.every(takes) && (!unqualifiedIn || isInScope(className, unqualifiedIn, types));
}

function accepts(type: JavaType, literal: ConstantKind): boolean {
  const kind = constantKindOf(type);
  const erased = erase(type);
  if (kind) return widensTo(literal, kind);
  const accepted = literal === 'String' ? SUPERTYPES_OF_STRING : BOXES_AND_SUPERTYPES;
  return erased.kind === 'unknown' || (erased.kind === 'class' && accepted.test(erased.name));
}

function isInScope(className: string, innermost: SourceClass, types: TypeResolver): boolean {
  const imported = innermost.bodyScope.outline.imports.filter(({ isStatic }) => isStatic);
  const around = imported.map(
    ({ segments, isWildcard }) => types.names.qualified(isWildcard ? segments : segments.slice(0, -1)) ?? '',
  );
  for (let each: SourceClass | undefined = innermost; each; each = each.outer) around.push(each.name);
  const mayInherit = (name: string): boolean =>
    types.inheritance.supertypesOf(name).some(({ type, doc }) => type.name === className || !doc?.isComplete);
  return className === OBJECT || around.some((name) => name === className || mayInherit(name));
}
