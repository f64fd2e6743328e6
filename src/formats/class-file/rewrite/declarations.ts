import type { NameAndType } from '../cursor.js';
import { ACCESS } from '../model.js';
import { renameAnnotations } from './annotations.js';
import type { Rewrite } from './context.js';
import { u2 } from './editor.js';
import { renameModulePackages } from './module.js';
import { type MethodLayout, nameVariables } from './variables.js';

/** The offsets of the parts of a class file that refer to constants. Renaming the constant pool needs them. */
export interface ClassLayout {
  /** The start of the `BootstrapMethods` attribute. */
  bootstrapMethods?: number;
  /** The start of each `Code` attribute. */
  code: { method: string; start: number }[];
  /** The places that hold the index of a field's value. */
  constantValues: number[];
}

/** Attributes that refer to no text and no name-and-type pair, and so need no renaming. */
const PLAIN = new Set(
  `LineNumberTable StackMapTable Exceptions NestHost NestMembers PermittedSubclasses Deprecated Synthetic
  ModuleMainClass ModuleResolution`.split(/\s+/),
);

/**
 * Renames everything after the constant pool. `isUnderstood` is false if an attribute may refer to texts that this has
 * not set.
 */
export function renameDeclarations(rewrite: Rewrite): { layout: ClassLayout; isUnderstood: boolean } {
  const walk = new DeclarationWalk(rewrite);
  walk.renameClass();
  return walk;
}

class DeclarationWalk {
  readonly layout: ClassLayout = { code: [], constantValues: [] };
  isUnderstood = true;
  private sourceFile?: { old: string; renamed: string };

  constructor(private readonly rewrite: Rewrite) {}

  renameClass(): void {
    const { editor, names, className } = this.rewrite;
    const { cursor } = editor;
    if (names.widens(className)) this.makePublic(cursor.poolEnd);
    cursor.position = cursor.poolEnd + 6;
    cursor.skip(cursor.u2() * 2);
    for (let left = cursor.u2(); left > 0; left--) {
      const start = cursor.skip(6);
      if (names.widens(className, this.renameField(start + 2))) this.makePublic(start);
    }
    for (let left = cursor.u2(); left > 0; left--) this.renameMethod();
    let sourceMap: [start: number, end: number] | undefined;
    this.attributes((name, end) => {
      if (name === 'SourceFile') {
        const old = editor.renameText((text) => names.sourceFile(className, text));
        this.sourceFile = { old, renamed: names.sourceFile(className, old) };
      } else if (name === 'SourceDebugExtension') sourceMap = [cursor.position, end];
      else if (name === 'InnerClasses') cursor.list(() => this.renameInnerClass());
      else if (name === 'EnclosingMethod') this.renameEnclosingMethod();
      else if (name === 'Record') cursor.list(() => this.renameField(cursor.skip(4)));
      else if (name === 'BootstrapMethods') this.layout.bootstrapMethods = cursor.position;
      else if (name === 'Module' || name === 'ModulePackages') {
        this.isUnderstood = false;
        renameModulePackages(name, this.rewrite);
      } else return false;
      return true;
    });
    if (sourceMap) this.renameSourceMap(...sourceMap);
  }

  /**
   * Renames a list of attributes. `own` handles those that only this kind of element has, and returns whether it knew
   * the attribute.
   */
  private attributes(own: (name: string, end: number) => boolean): void {
    const { editor, names } = this.rewrite;
    editor.cursor.attributes((name, end) => {
      editor.setText(editor.cursor.position - 6, name);
      if (PLAIN.has(name) || own(name, end)) return;
      if (name === 'Signature') editor.renameText((text) => names.signature(text));
      else if (!renameAnnotations(name, this.rewrite)) this.isUnderstood = false;
    });
  }

  /** Renames a field or a record component, which have the same layout from the name on. */
  private renameField(start: number): NameAndType {
    const old = this.renameMember(start);
    this.attributes((name) => {
      if (name === 'ConstantValue') this.layout.constantValues.push(this.rewrite.editor.cursor.position);
      return name === 'ConstantValue';
    });
    return old;
  }

  /** Changes the access flags that are stored at `offset`. */
  private makePublic(offset: number): void {
    const { editor } = this.rewrite;
    const others = editor.cursor.u2At(offset) & ~(ACCESS.private | ACCESS.protected);
    editor.replace(offset, offset + 2, u2(others | ACCESS.public));
  }

  private renameMember(start: number): NameAndType {
    const { editor, names, className: owner } = this.rewrite;
    const { cursor } = editor;
    const old = { owner, name: cursor.text(cursor.u2At(start)), descriptor: cursor.text(cursor.u2At(start + 2)) };
    editor.setText(start, names.member(old));
    editor.setText(start + 2, names.descriptor(old.descriptor));
    return old;
  }

  private renameMethod(): void {
    const { editor, names, className } = this.rewrite;
    const { cursor } = editor;
    const start = cursor.skip(6);
    const access = cursor.u2At(start);
    const { name, descriptor } = this.renameMember(start + 2);
    if (names.widens(className, { name, descriptor })) this.makePublic(start);
    const method: MethodLayout = { name, descriptor, access, attributes: cursor.position, tables: [] };
    this.attributes((attribute) => {
      if (attribute === 'MethodParameters') method.parameters = cursor.position;
      else if (attribute === 'Code') this.walkCode(method);
      else return false;
      return true;
    });
    const end = cursor.position;
    nameVariables(method, end, this.rewrite);
    cursor.position = end;
  }

  private walkCode(method: MethodLayout): void {
    const { cursor } = this.rewrite.editor;
    const start = cursor.skip(4);
    this.layout.code.push({ method: method.name, start });
    cursor.skip(cursor.u4());
    cursor.skip(cursor.u2() * 8);
    const attributes = cursor.position;
    this.attributes((name) => {
      const isTable = name === 'LocalVariableTable' || name === 'LocalVariableTypeTable';
      if (!isTable) return false;
      method.tables.push({ start: cursor.position, isGeneric: name === 'LocalVariableTypeTable' });
      cursor.skip(cursor.u2() * 10);
      return true;
    });
    method.code = { start, attributes, end: cursor.position };
  }

  private renameInnerClass(): void {
    const { editor, names } = this.rewrite;
    const { cursor } = editor;
    const inner = cursor.className();
    const outer = cursor.optionalClassName();
    const start = cursor.skip(4);
    if (names.widens(inner)) this.makePublic(start + 2);
    if (cursor.u2At(start) === 0) return;
    const renamed = names.className(inner);
    editor.renameText((old) => {
      const prefix = outer === undefined ? undefined : `${names.className(outer)}$`;
      if (renamed === inner) return old;
      if (prefix !== undefined && renamed.startsWith(prefix) && renamed !== prefix) return renamed.slice(prefix.length);
      // A local class has a number before its simple name, as in `Box$1Lid`.
      const last = renamed.slice(renamed.lastIndexOf('/') + 1);
      const isSame = last.endsWith(old) && /\$\d*$/.test(last.slice(0, -old.length));
      return isSame ? old : last.replace(/^.*\$\d*(?=\D)/, '');
    }, start);
  }

  private renameEnclosingMethod(): void {
    const { editor, names } = this.rewrite;
    const { cursor } = editor;
    const owner = cursor.className();
    const index = cursor.u2();
    if (index === 0) return;
    const old = cursor.nameAndType(index);
    const renamed = { name: names.member({ owner, ...old }), descriptor: names.descriptor(old.descriptor) };
    editor.setPair(cursor.position - 2, renamed);
  }

  /**
   * Renames within a `SourceDebugExtension`. It has the source file's name on lines of its own and at the end of lines.
   * Kotlin's also has class names.
   */
  private renameSourceMap(start: number, end: number): void {
    const { editor, names } = this.rewrite;
    const { old, renamed = '' } = this.sourceFile ?? {};
    const lines = editor.cursor.bytes.toString('utf8', start, end).split('\n');
    const changed = lines.map((line, index) => {
      const [, number = '', file] = /^((?:\+ )?\d+ )?(.*)$/.exec(line) ?? [];
      if (file === old) return number + renamed;
      return lines[index - 1]?.startsWith('+ ') ? names.className(line) : line;
    });
    if (changed.some((line, index) => line !== lines[index]))
      editor.grow(start - 4, editor.replace(start, end, Buffer.from(changed.join('\n')).toString('latin1')));
  }
}
