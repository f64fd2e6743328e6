import type { TypeScope } from '../../formats/java-source/outline.js';
import { compareExactly, nestedName, packageOf, qualify, simpleName, sourceName } from '../../java/names.js';
import type { EditedFile } from './edited-file.js';

/** Adds imports to a file without changing what any name in it means. */
export class ImportEditor {
  private readonly added = new Map<string, string>();

  constructor(private readonly file: EditedFile) {}

  /** Returns the name to write for a class in this scope, and plans an import if the simple name is free. */
  nameFor(className: string, scope: TypeScope): string {
    const name = simpleName(className);
    const meant = this.file.types.names.inScope(name, scope);
    if (meant === className || this.added.get(name) === className) return name;
    if (packageOf(className) === '') return nestedName(className);
    if (meant !== undefined || this.added.has(name)) return sourceName(className);
    if (className === qualify(this.file.outline.packageName, name) || className === `java.lang.${name}`) return name;
    // The file may already use the simple name for a class that docgen does not know.
    if (this.isInUse(name)) return sourceName(className);
    this.added.set(name, className);
    return name;
  }

  write(): void {
    if (this.added.size === 0) return;
    const { file } = this;
    const { syntax, lineEnd } = file;
    const lines = [...this.added.values()]
      .map(sourceName)
      .sort(compareExactly)
      .map((name) => file.escapeText(`import ${name};`));
    const last = syntax.allOf('import_declaration').at(-1) ?? syntax.firstOf('package_declaration');
    if (last) {
      const trailingComment = /^[ \t]*\/\/[^\r\n]*/.exec(file.text.slice(last.end))?.[0] ?? '';
      file.insert(last.end + trailingComment.length, ['', '', ...lines].join(lineEnd));
    } else {
      const [first = syntax] = syntax.children;
      file.insert((file.docCommentOf(first) ?? first).start, [...lines, '', ''].join(lineEnd));
    }
  }

  private isInUse(name: string): boolean {
    const waiting = [this.file.syntax];
    for (let node = waiting.pop(); node; node = waiting.pop()) {
      if (node.type.endsWith('identifier') && node.text === name) return true;
      for (const child of node.children) waiting.push(child);
    }
    return false;
  }
}
