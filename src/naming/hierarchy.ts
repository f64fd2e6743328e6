import { supertypesOfFile } from '../formats/class-file/classpath.js';
import type { NameAndType } from '../formats/class-file/cursor.js';
import type { ClassFile, FieldInfo, FindClass, MethodInfo } from '../formats/class-file/model.js';
import { canOverride, hasFlag, isReachable } from '../formats/class-file/model.js';
import { parseMethodDescriptor } from '../java/descriptors.js';
import { getOrCompute, groupBy } from '../util/maps.js';

export interface DeclaredMethod {
  owner: ClassFile;
  method: MethodInfo;
}

/** A supertype of a class. `file` is undefined if neither an input nor the classpath has its class file. */
export interface CompiledAncestor {
  name: string;
  file?: ClassFile;
  isInterface: boolean;
}

/** Answers what class files declare and inherit, in the names that they have before renaming. */
export class CompiledHierarchy {
  private readonly ancestors = new Map<ClassFile, CompiledAncestor[]>();
  private readonly methods = new Map<ClassFile, Map<string, MethodInfo[]>>();

  constructor(readonly find: FindClass) {}

  /** The superclasses, nearest first, and then the interfaces. */
  supertypesOf(file: ClassFile): readonly CompiledAncestor[] {
    return getOrCompute(this.ancestors, file, () =>
      supertypesOfFile(file, this.find).map(({ type, doc, isInterface }) => ({
        name: type.name,
        file: doc,
        isInterface,
      })),
    );
  }

  methodIn(file: ClassFile, { name, descriptor }: NameAndType): MethodInfo | undefined {
    const byName = getOrCompute(this.methods, file, () => groupBy(file.methods, (method) => method.name));
    return byName.get(name)?.find((method) => method.descriptor === descriptor);
  }

  /** The class's own method with this name and descriptor, and the methods of its supertypes that it would override. */
  declarations(file: ClassFile, wanted: NameAndType): DeclaredMethod[] {
    const own = this.methodIn(file, wanted);
    const all = this.inherited(file, wanted);
    if (own) all.unshift({ owner: file, method: own });
    return all.filter(({ method }) => canOverride(method));
  }

  /** The methods of this name and descriptor that the class can see in its supertypes, static ones too. */
  inherited(file: ClassFile, wanted: NameAndType): DeclaredMethod[] {
    const found: DeclaredMethod[] = [];
    for (const { file: owner } of this.supertypesOf(file)) {
      const method = owner && this.methodIn(owner, wanted);
      if (owner && method && !hasFlag(method, 'private') && isReachable(method, owner.name, file.name))
        found.push({ owner, method });
    }
    return found;
  }

  /** The method that a bridge calls, in the bridge's class or in a supertype. */
  targetOf(owner: ClassFile, { descriptor, forwardsTo }: MethodInfo): DeclaredMethod | undefined {
    const arity = (text: string): number | undefined => parseMethodDescriptor(text)?.parameters.length;
    if (!forwardsTo || forwardsTo.descriptor === descriptor || arity(forwardsTo.descriptor) !== arity(descriptor))
      return undefined;
    return this.declarations(owner, forwardsTo)[0];
  }

  /** The accessor of a record's field: the method with the field's name and type. */
  accessorOf(file: ClassFile, field: FieldInfo): MethodInfo | undefined {
    if (file.superName !== 'java/lang/Record' || hasFlag(field, 'static')) return undefined;
    const method = this.methodIn(file, { name: field.name, descriptor: `()${field.descriptor}` });
    return method && canOverride(method) ? method : undefined;
  }
}
