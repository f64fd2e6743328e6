import type { Visibility } from '../../java/modifiers.js';
import type { DirectSupertypes } from '../../java/supertypes.js';
import type { JavaType, VariableType } from '../../java/types.js';

/** What name lookup needs to know of a class, whether it comes from a source, a class file, the docs or the JDK table. */
export interface KnownClass {
  name: string;
  visibility?: Visibility;
  /** All its fields and supertypes are known, as far as other classes can see them. */
  isComplete: boolean;
  fields: readonly { name: string; visibility?: Visibility }[];
  typeVariables(): readonly VariableType[];
  supertypes(): DirectSupertypes;
  /** Those that are not static. */
  methodsNamed(name: string): readonly KnownMethod[];
}

export interface KnownMethod {
  visibility?: Visibility;
  typeParameters: readonly { variable: VariableType }[];
  parameters: readonly JavaType[];
}
