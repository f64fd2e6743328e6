import type { ClassFinder } from '../../../formats/java-source/inheritance.js';
import { type KnownClass, knownFromDoc } from '../../../formats/java-source/known-class.js';
import { loadJdkTable } from '../../../io/jdk.js';
import type { Api } from '../../../model/api.js';
import { Hierarchy } from '../../../model/hierarchy.js';
import type { Classpath } from './classpath.js';

/** The classes that the sources do not declare: those of the classpath, then the JDK's, then the documented ones. */
export class OtherClasses implements ClassFinder {
  private readonly jdkTable = loadJdkTable();
  private readonly jdk = new Hierarchy(new Map(), this.jdkTable);
  private readonly found = new Map<string, KnownClass | undefined>();

  constructor(
    private readonly classpath: Classpath,
    private readonly api: Api,
    private readonly isMapped: (name: string) => boolean,
  ) {}

  has(name: string): boolean {
    return this.isCompiled(name) || this.api.classes.has(name) || this.isMapped(name);
  }

  /** Whether javac would find it. */
  isCompiled(name: string): boolean {
    return this.jdkTable.has(name) || (this.find(name)?.isComplete ?? false);
  }

  find(name: string): KnownClass | undefined {
    if (!this.found.has(name)) this.found.set(name, this.classpath.find(name) ?? this.describe(name));
    return this.found.get(name);
  }

  private describe(name: string): KnownClass | undefined {
    const inJdk = this.jdk.find(name);
    const doc = inJdk ?? this.api.classes.get(name);
    // Docs need not list every field.
    return doc && knownFromDoc(doc, inJdk !== undefined && this.jdk.listsMembers(name));
  }
}
