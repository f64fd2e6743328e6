import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { isFieldDescriptor, isMethodDescriptor, parseMethodDescriptor, slotsOf } from '../../java/descriptors.js';
import { isNestedTooDeep, MAX_CLASS_NESTING } from '../../java/names.js';
import { Cursor, MalformedClass, TAG } from './cursor.js';
import {
  ACCESS,
  type ClassFile,
  canOverride,
  type DeclarationInfo,
  type FieldInfo,
  hasFlag,
  type MethodInfo,
} from './model.js';
import { readAnnotation, readElementValue, readTypeAnnotations } from './read-annotations.js';
import { readForwardedCall } from './read-bridge.js';

export function isClassFile(bytes: Uint8Array): boolean {
  return bytes[0] === 0xca && bytes[1] === 0xfe && bytes[2] === 0xba && bytes[3] === 0xbe;
}

/**
 * Reads a class file of any version. Later versions add their features as attributes, and unknown attributes are
 * skipped.
 */
export function readClassFile(file: string, bytes: Uint8Array, reporter: Reporter): ClassFile | undefined {
  return unlessMalformed(file, reporter, () => {
    if (!isClassFile(bytes))
      throw new MalformedClass(bytes.length === 0 ? 'it is empty' : 'it does not start like one');
    return readClass(file, new Cursor(bytes));
  });
}

export function unlessMalformed<T>(file: string, reporter: Reporter, read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof MalformedClass)) throw error;
    const message = `This is no valid class file: ${error.message}.`;
    reporter.error({ code: 'invalid-class-file', at: { file }, message });
    return undefined;
  }
}

function readClass(file: string, cursor: Cursor): ClassFile {
  const result: ClassFile = {
    file,
    access: cursor.u2(),
    name: checked(cursor.className(), isClassName, 'class name'),
    superName: cursor.optionalClassName(),
    interfaces: cursor.list(() => cursor.className()),
    fields: cursor.list(() => readField(cursor, cursor.u2())),
    methods: cursor.list(() => readMethod(cursor)),
    annotations: [],
  };
  if (isNestedTooDeep(result.name)) throw new MalformedClass(`its class is nested more than ${MAX_CLASS_NESTING} deep`);
  cursor.attributes((name) => {
    if (name === 'InnerClasses') readNesting(cursor, result);
    else if (name === 'EnclosingMethod') result.nesting ??= { access: result.access };
    else if (name === 'SourceFile') result.isFromOtherLanguage ||= /\.(kts?|scala|groovy)$/.test(cursor.text());
    else if (name.startsWith('Scala')) result.isFromOtherLanguage = true;
    else if (name === 'Record') result.components = cursor.list(() => readField(cursor, 0));
    else if (name === 'PermittedSubclasses') result.permitted = cursor.list(() => cursor.className());
    else if (name === 'Module') result.exports = readExports(cursor);
    else readSharedAttribute(name, cursor, result);
  });
  if (hasFlag(result, 'enum')) result.literals = cursor.indicesOf(TAG.string).map((index) => cursor.literal(index));
  result.isFromOtherLanguage ||= result.annotations.some(({ descriptor }) => descriptor === 'Lkotlin/Metadata;');
  return result;
}

/**
 * Whether the JVM allows this class name. The rule also keeps `..` and absolute paths out of every path that is made
 * from a name.
 */
export function isClassName(name: string): boolean {
  return /^[^./;[]+(?:\/[^./;[]+)*$/.test(name);
}

function checked(text: string, isValid: (text: string) => boolean, what: string): string {
  if (!isValid(text)) throw new MalformedClass(`${quoted(text)} is no ${what}`);
  return text;
}

function readSharedAttribute(name: string, cursor: Cursor, target: DeclarationInfo): void {
  if (name === 'Signature') target.signature = cursor.text();
  else if (name === 'Deprecated') target.isDeprecated = true;
  else if (name === 'Synthetic') target.access |= ACCESS.synthetic;
  else if (name === 'RuntimeVisibleAnnotations' || name === 'RuntimeInvisibleAnnotations')
    target.annotations = target.annotations.concat(cursor.list(() => readAnnotation(cursor)));
  else if (name === 'RuntimeVisibleTypeAnnotations' || name === 'RuntimeInvisibleTypeAnnotations')
    target.typeAnnotations = [...(target.typeAnnotations ?? []), ...readTypeAnnotations(cursor)];
}

function readField(cursor: Cursor, access: number): FieldInfo {
  const name = cursor.text();
  const descriptor = checked(cursor.text(), isFieldDescriptor, 'field descriptor');
  const field: FieldInfo = { access, name, descriptor, annotations: [], signature: undefined, constant: undefined };
  cursor.attributes((attribute) => {
    if (attribute === 'ConstantValue') field.constant = cursor.constant();
    else readSharedAttribute(attribute, cursor, field);
  });
  return field;
}

function readMethod(cursor: Cursor): MethodInfo {
  const method: MethodInfo = {
    access: cursor.u2(),
    name: cursor.text(),
    descriptor: checked(cursor.text(), isMethodDescriptor, 'method descriptor'),
    annotations: [],
    exceptions: [],
    // Setting these keys now gives all methods the same object shape, which V8 reads faster.
    signature: undefined,
    forwardsTo: undefined,
    parameterNames: undefined,
  };
  let declared: (string | undefined)[] = [];
  const locals: string[] = [];
  const hasParameters = !method.descriptor.startsWith('()');
  cursor.attributes((name) => {
    if (name === 'Code') {
      const start = cursor.position;
      // Before Java 5, "synthetic" was an attribute that may follow the code. There were no bridges then, so the flag
      // is enough.
      if (hasFlag(method, 'synthetic') && canOverride(method)) method.forwardsTo = readForwardedCall(cursor);
      cursor.position = start;
      if (hasParameters) readLocals(cursor, locals);
    } else if (name === 'Exceptions') method.exceptions = cursor.list(() => cursor.className());
    else if (name === 'AnnotationDefault') method.defaultValue = readElementValue(cursor);
    else if (name === 'MethodParameters') declared = cursor.list(() => readParameterName(cursor), cursor.u1());
    else if (name === 'RuntimeVisibleParameterAnnotations' || name === 'RuntimeInvisibleParameterAnnotations') {
      const lists = cursor.list(() => cursor.list(() => readAnnotation(cursor)), cursor.u1());
      method.parameterAnnotations = lists.map((list, index) => [
        ...(method.parameterAnnotations?.[index] ?? []),
        ...list,
      ]);
    } else readSharedAttribute(name, cursor, method);
  });
  if (declared.length > 0 || locals.length > 0) {
    const slots = slotsOf(parseMethodDescriptor(method.descriptor)?.parameters ?? [], hasFlag(method, 'static'));
    if (declared.length !== slots.length) declared = [];
    method.parameterNames = slots.map((slot, position) => declared[position] ?? locals[slot]);
  }
  return method;
}

function readParameterName(cursor: Cursor): string | undefined {
  const name = cursor.optionalText();
  cursor.skip(2);
  return name;
}

/**
 * Collects, by slot, the names of the variables that are live from the first instruction, which include the parameters.
 */
function readLocals(cursor: Cursor, locals: string[]): void {
  cursor.skip(4);
  cursor.skip(cursor.u4());
  cursor.skip(cursor.u2() * 8);
  cursor.attributes((attribute) => {
    if (attribute !== 'LocalVariableTable') return;
    for (let left = cursor.u2(); left > 0; left--) {
      const start = cursor.u2();
      cursor.skip(2);
      const name = cursor.u2();
      cursor.skip(2);
      const slot = cursor.u2();
      if (start === 0) locals[slot] = cursor.text(name);
    }
  });
}

function readNesting(cursor: Cursor, target: ClassFile): void {
  for (let left = cursor.u2(); left > 0; left--) {
    if (cursor.className() !== target.name) cursor.skip(6);
    else target.nesting = { outer: cursor.optionalClassName(), simpleName: cursor.optionalText(), access: cursor.u2() };
  }
}

function readExports(cursor: Cursor): string[] {
  cursor.skip(6);
  cursor.skip(cursor.u2() * 6);
  const exported = cursor.list(() => {
    const name = cursor.packageName();
    cursor.skip(2);
    return cursor.list(() => cursor.u2()).length === 0 ? [name] : [];
  });
  return exported.flat();
}
