import type { SourceClass } from '../../../formats/java-source/outline.js';
import type { TypeResolver } from '../../../formats/java-source/type-resolver.js';
import { type ConstantKind, constantKindOf } from '../../../java/constants.js';
import type { NamedMethod } from '../../../java/inheritance.js';
import { OBJECT } from '../../../java/names.js';
import { erase, type JavaType } from '../../../java/types.js';
import { widensTo } from './choose.js';

const ABOVE_STRING = /^java\.(io\.Serializable|lang\.(Object|Comparable|CharSequence|constant\..*))$/;
const ABOVE_BOXES =
  /^java\.(io\.Serializable|lang\.(Object|Comparable|Number|Boolean|Character|Integer|Long|Float|Double|constant\..*))$/;

/** What the text of a call says about its target. */
export interface Call {
  name: string;
  /** The class of a constructor. */
  className?: string;
  /** One for each argument: its type, if it is a literal. */
  literals: readonly (ConstantKind | undefined)[];
  /** The class in which it stands, where it has no receiver but `this` or `super`. */
  bareIn?: SourceClass;
}

/** False where the call cannot mean this method of the JDK, which has a namesake for most short names. */
export function couldReach({ literals, bareIn }: Call, method: NamedMethod, types: TypeResolver): boolean {
  const { parameters, className } = method;
  const takes = (kind: ConstantKind | undefined, position: number): boolean => {
    const type = parameters[Math.min(position, parameters.length - 1)];
    return !kind || !type || accepts(type.kind === 'array' ? type.element : type, kind);
  };
  return literals.every(takes) && (!bareIn || isInScope(className, bareIn, types));
}

function accepts(type: JavaType, literal: ConstantKind): boolean {
  const [kind, erased] = [constantKindOf(type), erase(type)];
  if (kind) return widensTo(literal, kind);
  const above = literal === 'String' ? ABOVE_STRING : ABOVE_BOXES;
  return erased.kind === 'unknown' || (erased.kind === 'class' && above.test(erased.name));
}

function isInScope(className: string, innermost: SourceClass, types: TypeResolver): boolean {
  const imported = innermost.bodyScope.outline.imports.filter(({ isStatic }) => isStatic);
  const around = imported.map(
    ({ segments, isWildcard }) => types.qualified(isWildcard ? segments : segments.slice(0, -1)) ?? '',
  );
  for (let each: SourceClass | undefined = innermost; each; each = each.outer) around.push(each.name);
  const mayInherit = (name: string): boolean =>
    types.inheritance.supertypesOf(name).some(({ type, doc }) => type.name === className || !doc?.isComplete);
  return className === OBJECT || around.some((name) => name === className || mayInherit(name));
}
