import { type Constant, parseConstant } from '../java/constants.js';
import type { ClassFinder, KnownClass } from '../java/inheritance.js';
import type { JdkTable } from '../java/jdk-table.js';
import { outerOf, packageOf } from '../java/names.js';
import type { ClassDoc } from './api.js';
import { Hierarchy } from './hierarchy.js';
import { isCallable, isField, isFromCode, isStatic, typesOf } from './members.js';

/**
 * Finds the classes that the Java sources do not declare. It looks on the classpath, then in the JDK, then among the
 * documented classes.
 */
export class OtherClasses implements ClassFinder {
  private readonly jdk: Hierarchy;
  private readonly found = new Map<string, KnownClass | undefined>();

  constructor(
    private readonly findOnClasspath: (name: string) => ClassDoc | undefined,
    private readonly described: { has(name: string): boolean; get(name: string): ClassDoc | undefined },
    private readonly jdkTable: JdkTable,
  ) {
    this.jdk = new Hierarchy(new Map(), jdkTable);
  }

  has(name: string): boolean {
    return this.isCompiled(name) || this.described.has(name);
  }

  /** Whether javac would find the class, on the classpath or in the JDK. */
  isCompiled(name: string): boolean {
    return this.jdkTable.has(name) || (this.find(name)?.isComplete ?? false);
  }

  find(name: string): KnownClass | undefined {
    if (!this.found.has(name)) this.found.set(name, this.describe(name));
    return this.found.get(name);
  }

  inModule(moduleName: string, name: string): string | undefined {
    const isExported = (module = ''): boolean =>
      module === moduleName || (moduleName === 'java.se' && module.startsWith('java.'));
    return [...this.jdkTable.classNames()].find(
      (each) => each.endsWith(`.${name}`) && isExported(this.jdkTable.moduleOf(packageOf(each))),
    );
  }

  /** Finds a class on the classpath or in the JDK table, ignoring the documented classes. */
  compiled(name: string): ClassDoc | undefined {
    return this.findOnClasspath(name) ?? this.jdk.find(name);
  }

  /** The value of a constant field. Only code is trusted for it, and never JSON docs or mappings. */
  constantOf({ className, name }: { className: string; name: string }): Constant | undefined {
    const described = this.described.get(className);
    const owner = this.compiled(className) ?? (described && isFromCode(described) ? described : undefined);
    const field = owner?.members.filter(isField).find((each) => each.name === name);
    return field?.value === undefined ? undefined : parseConstant(field.value, field.type);
  }

  private describe(name: string): KnownClass | undefined {
    const compiled = this.findOnClasspath(name);
    const doc = compiled ?? this.jdk.find(name) ?? this.described.get(name);
    if (!doc) return undefined;
    return {
      name,
      visibility: doc.visibility,
      // Docs need not list every field.
      isComplete: compiled !== undefined || this.jdk.listsMembers(name),
      isSealed: doc.modifiers.includes('sealed'),
      isInner: doc.kind === 'class' && outerOf(name) !== undefined && !isStatic(doc),
      fields: doc.members.filter(isField),
      typeVariables: () => this.jdk.typeVariables(doc),
      supertypes: () => this.jdk.directSupertypes(doc),
      methodsNamed: (methodName) =>
        doc.members
          .filter(isCallable)
          .filter((method) => method.name === methodName)
          .map((method) => ({
            ...method,
            isStatic: isStatic(method),
            parameters: typesOf(method.parameters),
            isVarargs: method.parameters.at(-1)?.varargs === true,
          })),
    };
  }
}
