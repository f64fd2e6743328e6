import { outerOf, packageOf } from './names.js';

export class JdkTable {
  readonly release: number;
  private readonly modules = new Map<string, string>();
  private readonly nested = new Map<string, string[]>();
  private readonly lines = new Map<string, string>();

  constructor(text: string) {
    let release = 0;
    let packageName = '';
    for (const line of text.split(/\r?\n/)) {
      const [kind, name = '', module = ''] = line.split('\t', 3);
      if (kind === 'release') release = Number(name);
      else if (kind === 'package') {
        packageName = name;
        this.modules.set(name, module);
      } else if (name) {
        const className = `${packageName}.${name}`;
        const outer = outerOf(className);
        this.lines.set(className, line);
        if (outer !== undefined) this.nested.set(outer, [...this.nestedIn(outer), className]);
      }
    }
    this.release = release;
  }

  has(className: string): boolean {
    return this.lines.has(className);
  }

  classNames(): Iterable<string> {
    return this.lines.keys();
  }

  nestedIn(className: string): readonly string[] {
    return this.nested.get(className) ?? [];
  }

  moduleOf(packageName: string): string | undefined {
    return this.modules.get(packageName);
  }

  /** Whether the name lies where only the JDK can define classes. */
  owns(className: string): boolean {
    return className.startsWith('java.') || this.modules.has(packageOf(className));
  }

  /** The columns of a class, which `model/jdk-classes.ts` reads. */
  columnsOf(className: string): string[] | undefined {
    return this.lines.get(className)?.split('\t');
  }
}
