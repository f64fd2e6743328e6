import { type ClassFile, type FindClass, hasFlag } from '../formats/class-file/model.js';
import { fromInternalName } from '../java/descriptors.js';
import { unnested } from '../java/names.js';
import type { Renaming } from './renaming.js';

interface Place {
  /** The class's name in the model, where each `$` stands for nesting. */
  name: string;
  outer?: ClassFile;
  /** The class is anonymous, local or synthetic, or lies inside such a class. */
  isHidden: boolean;
}

/** Says what the model calls each class of the class files, and where it is nested. */
export class ClassNames {
  private readonly places = new Map<string, Place>();
  private readonly byNewName: Map<string, ClassFile>;

  constructor(
    files: readonly ClassFile[],
    private readonly find: FindClass,
    private readonly renaming: Renaming,
  ) {
    this.byNewName = new Map(files.map((file) => [renaming.className(file.name), file]));
  }

  readonly nameOf = (internalName: string): string => this.placeOf(internalName).name;

  placeOf(internalName: string): Place {
    let place = this.places.get(internalName);
    if (!place) {
      const renamed = this.renaming.className(internalName);
      // Storing a first answer now ends the recursion if classes claim to be nested in each other.
      place = { name: fromInternalName(renamed), isHidden: false };
      this.places.set(internalName, place);
      const file = renamed.includes('$') || this.byNewName.has(renamed) ? this.find(internalName) : undefined;
      if (file) place = this.locate(file, renamed);
      this.places.set(internalName, place);
    }
    return place;
  }

  private locate(file: ClassFile, renamed: string): Place {
    const { nesting } = file;
    const end = renamed.lastIndexOf('$');
    // An obfuscator may strip the InnerClasses attribute, and then only the mappings know the outer class.
    const mappedOuter = renamed === file.name || end < 0 ? undefined : this.byNewName.get(renamed.slice(0, end));
    const outerName = nesting ? nesting.outer : mappedOuter?.name;
    const isSynthetic = hasFlag(file, 'synthetic');
    if (outerName === undefined)
      return { name: unnested(fromInternalName(renamed)), isHidden: isSynthetic || nesting !== undefined };

    const prefix = `${this.renaming.className(outerName)}$`;
    const lastPart = renamed.slice(Math.max(end, renamed.lastIndexOf('/')) + 1);
    const declared = (renamed === file.name && nesting?.simpleName) || lastPart;
    const simple = (renamed.startsWith(prefix) && renamed.slice(prefix.length)) || declared;
    const around = this.placeOf(outerName);
    return {
      name: `${around.name}$${unnested(simple.replace(/[./]/g, '_'))}`,
      outer: this.find(outerName),
      isHidden: isSynthetic || around.isHidden || /^\d|^$/.test(simple),
    };
  }
}
