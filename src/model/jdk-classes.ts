import type { JdkTable } from '../java/jdk-table.js';
import { CLASS_KINDS } from '../java/modifiers.js';
import { OBJECT } from '../java/names.js';
import { parseType, typeOfSyntax } from '../java/type-parser.js';
import { classType, type JavaType, unknownType } from '../java/types.js';
import type { ClassDoc, Declaration, Member, TypeParameter } from './api.js';
import { createClass, createField, createMethod, createParameter } from './create.js';

const MODIFIER_FLAGS = [
  ['a', 'abstract'],
  ['s', 'static'],
  ['f', 'final'],
] as const;

/** Reads a class from the JDK table. `listsMembers` is false if the table leaves out the members of this class. */
export function readJdkClass(name: string, jdk: JdkTable): { doc: ClassDoc; listsMembers: boolean } | undefined {
  const [kind, , flags = '', variables = '', superclass, interfaces = '', members = ''] = jdk.columnsOf(name) ?? [];
  if (kind === undefined) return undefined;
  const typeParameters = readTypeParameters(variables);
  const doc = createClass(name, {
    ...readFlags(flags),
    kind: CLASS_KINDS.find((each) => each === kind) ?? 'class',
    typeParameters,
    superclass: superclass ? readType(superclass, typeParameters) : undefined,
    interfaces: split(interfaces, ';').map((text) => readType(text, typeParameters)),
    members: members === '?' ? [] : split(members, ';').map((text) => readMember(text, typeParameters)),
  });
  return { doc, listsMembers: members !== '?' };
}

function readFlags(flags: string): Pick<Declaration, 'visibility' | 'modifiers'> {
  const modifiers = MODIFIER_FLAGS.filter(([flag]) => flags.includes(flag)).map(([, modifier]) => modifier);
  return { visibility: flags.includes('p') ? 'protected' : 'public', modifiers };
}

function readTypeParameters(variables: string): TypeParameter[] {
  return split(variables, ',').map((text) => {
    const [name = '', bound = OBJECT] = text.split(':');
    const erasure = expand(bound);
    return { variable: { kind: 'variable', name, erasure }, bounds: erasure === OBJECT ? [] : [classType(erasure)] };
  });
}

function readMember(text: string, classScope: readonly TypeParameter[]): Member {
  const [flags = '', signature = '', variables = '', returned, constant] = text.split('|');
  const [name = '', list] = signature.split(/[()]/);
  const typeParameters = readTypeParameters(variables);
  const scope = [...typeParameters, ...classScope];
  // The table gives a type only for constants and for the results of abstract methods.
  const returnType = returned ? readType(returned, scope) : unknownType('?');
  const value = constant?.replace(/%([\da-f]{4})/g, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
  if (list === undefined) return createField(name, returnType, { ...readFlags(flags), value });
  const parameters = split(list, ',').map((each) =>
    createParameter('', readType(each, scope), { varargs: each.endsWith('...') }),
  );
  return createMethod(name, { ...readFlags(flags), returnType, typeParameters, parameters });
}

function readType(text: string, scope: readonly TypeParameter[]): JavaType {
  const { syntax } = parseType(expand(text));
  if (!syntax) throw new Error(`The JDK table holds an unreadable type: ${text}`);
  return typeOfSyntax(syntax, (name, typeArguments) => {
    if (name.includes('.')) return classType(name, typeArguments);
    return (
      scope.find(({ variable }) => variable.name === name)?.variable ?? { kind: 'variable', name, erasure: OBJECT }
    );
  });
}

/** The table abbreviates `java.lang.String` to `.String`. */
function expand(text: string): string {
  return text.replace(/(?<=^|[<, ])\./g, 'java.lang.');
}

function split(text: string, separator: string): string[] {
  return text === '' ? [] : text.split(separator);
}
