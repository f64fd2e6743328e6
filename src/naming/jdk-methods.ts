import type { NameAndType } from '../formats/class-file/cursor.js';
import { loadJdkTable } from '../io/package-files.js';
import { classesInDescriptor, fieldDescriptorOf, fromInternalName, methodDescriptorOf } from '../java/descriptors.js';
import { VOID } from '../java/types.js';
import type { MethodDoc } from '../model/api.js';
import { Hierarchy } from '../model/hierarchy.js';
import { isStatic, methodsOf, typesOf } from '../model/members.js';
import { getOrCompute, groupBy } from '../util/maps.js';

export interface JdkMethod {
  className: string;
  method: MethodDoc;
}

/**
 * Looks up the methods that a class inherits from the JDK. It reads the JDK table, since the JDK is seldom on a
 * classpath.
 */
export class JdkMethods {
  private readonly table = loadJdkTable();
  private readonly hierarchy = new Hierarchy(new Map(), this.table);
  private readonly inherited = new Map<string, Map<string, JdkMethod[]>>();

  /** The JDK method that a method with this name and descriptor would override in a subtype of `className`. */
  overriddenIn(className: string, { name, descriptor }: NameAndType): JdkMethod | undefined {
    const candidates = this.inheritedFrom(className).get(name);
    if (!candidates) return undefined;
    const end = descriptor.indexOf(')') + 1;
    const returned = descriptor.slice(end);
    return candidates.find(({ method }) => {
      const start = methodDescriptorOf({ parameters: typesOf(method.parameters), returnType: VOID })?.slice(0, -1);
      if (start !== descriptor.slice(0, end)) return false;
      // The table has return types only for abstract methods. Any other JDK method can only return a type of the JDK.
      const known = fieldDescriptorOf(method.returnType);
      return known ? known === returned : classesInDescriptor(returned).every((each) => this.has(each));
    });
  }

  has(className: string): boolean {
    return this.table.has(fromInternalName(className));
  }

  private inheritedFrom(className: string): Map<string, JdkMethod[]> {
    return getOrCompute(this.inherited, className, () => {
      const doc = this.hierarchy.find(fromInternalName(className));
      const owners = doc ? [doc, ...this.hierarchy.supertypesOf(doc).flatMap((each) => each.doc ?? [])] : [];
      const methods = owners.flatMap((owner) => methodsOf(owner).map((method) => ({ className: owner.name, method })));
      const instanceMethods = methods.filter(({ method }) => !isStatic(method));
      return groupBy(instanceMethods, ({ method }) => method.name);
    });
  }
}
