import type { DirectSupertypes, Supertype } from '../../java/supertypes.js';
import { walkSupertypes } from '../../java/supertypes.js';
import { classType } from '../../java/types.js';
import type { ClassFile, FindClass } from './model.js';

/** Without type arguments. */
export function directSupertypesOf(
  { superName, interfaces }: ClassFile,
  spell = (name: string) => name,
): DirectSupertypes {
  return {
    superclass: superName === undefined ? undefined : classType(spell(superName)),
    interfaces: interfaces.map((name) => classType(spell(name))),
  };
}

/** Each type is named as the JVM does. */
export function supertypesOfFile(file: ClassFile, find: FindClass): Supertype<ClassFile>[] {
  return walkSupertypes(file.name, file, { find, directSupertypes: directSupertypesOf, typeVariables: () => [] });
}
