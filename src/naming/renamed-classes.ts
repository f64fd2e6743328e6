import type { ClassFile, FindClass } from '../formats/class-file/model.js';
import { parseFieldDescriptor, toInternalName } from '../java/descriptors.js';
import { classType, type JavaType, renameClasses, VOID } from '../java/types.js';
import { ClassNames } from './class-names.js';
import { CompiledHierarchy } from './hierarchy.js';
import { MemberNames } from './member-names.js';
import type { Renaming } from './renaming.js';

/** The class files of all inputs and of the classpath, with the new names of their classes and members. */
export class RenamedClasses {
  readonly find: FindClass;
  readonly classes: ClassNames;
  readonly hierarchy: CompiledHierarchy;
  readonly members: MemberNames;

  constructor(
    files: readonly ClassFile[],
    classpath: FindClass,
    readonly renaming: Renaming,
  ) {
    const byName = new Map(files.map((file) => [file.name, file]));
    this.find = (name) => byName.get(name) ?? classpath(name);
    this.classes = new ClassNames(files, this.find, renaming);
    this.hierarchy = new CompiledHierarchy(this.find);
    this.members = new MemberNames(files, this.hierarchy, renaming);
  }

  /** The new name of an annotation's element. A use of the annotation gives the element's name, but no descriptor. */
  elementName(annotation: string, name: string): string {
    const owner = this.find(annotation);
    const method = owner?.methods.find((each) => each.name === name && each.descriptor.startsWith('()'));
    if (owner && method) return this.members.ofMethod(owner, method).name;
    const entries = this.renaming.membersNamed(annotation, name);
    return entries.find(({ descriptor }) => descriptor?.startsWith('()'))?.to ?? name;
  }

  constantName(enumClass: string, name: string): string {
    return this.renaming.member(enumClass, name, `L${enumClass};`)?.to ?? name;
  }

  classType(internalName: string): JavaType {
    return classType(this.classes.nameOf(internalName));
  }

  typeOf(descriptor: string): JavaType {
    return this.renamed(parseFieldDescriptor(descriptor) ?? VOID);
  }

  renamed(type: JavaType): JavaType {
    return renameClasses(type, (name) => this.classes.nameOf(toInternalName(name)));
  }
}
