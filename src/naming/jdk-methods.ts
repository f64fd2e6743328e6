import type { NameAndType } from '../formats/class-file/cursor.js';
import { loadJdkTable } from '../io/package-files.js';
import { classesInDescriptor, fieldDescriptorOf, fromInternalName, methodDescriptorOf } from '../java/descriptors.js';
import { VOID } from '../java/types.js';
import type { MethodDoc } from '../model/api.js';
import { Hierarchy } from '../model/hierarchy.js';
import { isStatic, methodsOf, typesOf } from '../model/members.js';
import { groupBy } from '../util/maps.js';

export interface JdkMethod {
  className: string;
  method: MethodDoc;
}

/** The methods that a class can take from the JDK, which is seldom on a classpath. */
export class JdkMethods {
  private readonly table = loadJdkTable();
  private readonly hierarchy = new Hierarchy(new Map(), this.table);
  private readonly inherited = new Map<string, Map<string, JdkMethod[]>>();

  /** The method that this one would override in a subtype of the class. */
  overriddenIn(className: string, { name, descriptor }: NameAndType): JdkMethod | undefined {
    const candidates = this.inheritedFrom(className).get(name);
    if (!candidates) return undefined;
    const end = descriptor.indexOf(')') + 1;
    const returned = descriptor.slice(end);
    return candidates.find(({ method }) => {
      const start = methodDescriptorOf({ parameters: typesOf(method.parameters), returnType: VOID })?.slice(0, -1);
      if (start !== descriptor.slice(0, end)) return false;
      // The table has the return types of abstract methods alone. The others at least return nothing foreign.
      const known = fieldDescriptorOf(method.returnType);
      return known ? known === returned : classesInDescriptor(returned).every((each) => this.has(each));
    });
  }

  has(className: string): boolean {
    return this.table.has(fromInternalName(className));
  }

  private inheritedFrom(className: string): Map<string, JdkMethod[]> {
    let byName = this.inherited.get(className);
    if (!byName) {
      const doc = this.hierarchy.find(fromInternalName(className));
      const owners = doc ? [doc, ...this.hierarchy.supertypesOf(doc).flatMap((each) => each.doc ?? [])] : [];
      const methods = owners.flatMap((owner) => methodsOf(owner).map((method) => ({ className: owner.name, method })));
      byName = groupBy(
        methods.filter(({ method }) => !isStatic(method)),
        ({ method }) => method.name,
      );
      this.inherited.set(className, byName);
    }
    return byName;
  }
}
