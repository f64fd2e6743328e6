import { addToGroup } from '../util/maps.js';
import { outerOf, packageOf } from './names.js';

interface JdkPackage {
  module: string;
  /** One line for each class of the package. The text is parsed into `classes` on first use. */
  text: string;
  classes?: Map<string, string>;
}

const NO_CLASSES: ReadonlyMap<string, string> = new Map();

export class JdkTable {
  readonly release: number;
  private readonly packages = new Map<string, JdkPackage>();
  private readonly nested = new Map<string, string[]>();

  constructor(table: string) {
    const [header = '', ...sections] = table.split('\npackage\t');
    this.release = Number(/^release\t(\d+)/m.exec(header)?.[1] ?? 0);
    for (const section of sections) {
      const [line = '', name = '', module = ''] = /^([^\t\n]*)\t([^\t\r\n]*).*/.exec(section) ?? [];
      this.packages.set(name, { module, text: section.slice(line.length) });
    }
  }

  has(className: string): boolean {
    return this.classesIn(packageOf(className)).has(className);
  }

  *classNames(): Iterable<string> {
    for (const name of this.packages.keys()) yield* this.classesIn(name).keys();
  }

  nestedIn(className: string): readonly string[] {
    return (this.has(className) && this.nested.get(className)) || [];
  }

  moduleOf(packageName: string): string | undefined {
    return this.packages.get(packageName)?.module;
  }

  /** Whether the class is in a package in which only the JDK can define classes. */
  owns(className: string): boolean {
    return className.startsWith('java.') || this.packages.has(packageOf(className));
  }

  /** The columns of a class, which `model/jdk-classes.ts` reads. */
  columnsOf(className: string): string[] | undefined {
    return this.classesIn(packageOf(className)).get(className)?.split('\t');
  }

  private classesIn(packageName: string): ReadonlyMap<string, string> {
    const found = this.packages.get(packageName);
    if (!found || found.classes) return found?.classes ?? NO_CLASSES;
    found.classes = new Map();
    for (const line of found.text.split(/\r?\n/)) {
      const [, name] = line.split('\t', 2);
      if (!name) continue;
      const className = `${packageName}.${name}`;
      const outer = outerOf(className);
      found.classes.set(className, line);
      if (outer !== undefined) addToGroup(this.nested, outer, className);
    }
    return found.classes;
  }
}
