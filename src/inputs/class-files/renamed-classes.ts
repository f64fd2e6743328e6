import type { ClassFile, FindClass } from '../../formats/class-file/model.js';
import { parseFieldDescriptor, toInternalName } from '../../java/descriptors.js';
import { classType, type JavaType, renameClasses, VOID } from '../../java/types.js';
import type { Renaming } from '../renaming.js';
import { ClassNames } from './class-names.js';
import { MethodNames } from './member-names.js';

/** The class files of all inputs and of the classpath, and what the pages call the things in them. */
export class RenamedClasses {
  readonly find: FindClass;
  readonly classes: ClassNames;
  readonly methods: MethodNames;

  constructor(
    files: readonly ClassFile[],
    classpath: FindClass,
    readonly renaming: Renaming,
  ) {
    const byName = new Map(files.map((file) => [file.name, file]));
    this.find = (name) => byName.get(name) ?? classpath(name);
    this.classes = new ClassNames(files, this.find, renaming);
    this.methods = new MethodNames(files, this.find, renaming);
  }

  fieldName(owner: string, name: string, descriptor: string): string {
    return this.renaming.member(owner, name, descriptor) ?? name;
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
