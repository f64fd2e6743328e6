import type { Visibility } from '../../java/modifiers.js';
import type { JavaType, VariableType } from '../../java/types.js';
import type { ClassDoc } from '../../model/api.js';
import { superclassOf } from '../../model/hierarchy.js';
import { isField, isStatic, methodsOf } from '../../model/members.js';

/** What name lookup needs to know of a class, whether it comes from a source, a class file, the docs or the JDK table. */
export interface KnownClass {
  name: string;
  visibility?: Visibility;
  /** All its fields and supertypes are known, as far as other classes can see them. */
  isComplete: boolean;
  fields: readonly { name: string; visibility?: Visibility }[];
  typeVariables(): readonly VariableType[];
  supertypes(): readonly JavaType[];
  /** Those that are not static. */
  methodsNamed(name: string): readonly KnownMethod[];
}

export interface KnownMethod {
  visibility?: Visibility;
  typeVariables: readonly string[];
  parameters: readonly JavaType[];
}

export function knownFromDoc(doc: ClassDoc, isComplete: boolean): KnownClass {
  return {
    name: doc.name,
    visibility: doc.visibility,
    isComplete,
    fields: doc.members.filter(isField),
    typeVariables: () => doc.typeParameters.map(({ variable }) => variable),
    supertypes: () => [superclassOf(doc) ?? [], doc.interfaces].flat(),
    methodsNamed: (name) =>
      methodsOf(doc)
        .filter((method) => method.name === name && !isStatic(method))
        .map(({ visibility, typeParameters, parameters }) => ({
          visibility,
          typeVariables: typeParameters.map(({ variable }) => variable.name),
          parameters: parameters.map(({ type }) => type),
        })),
  };
}
