import { getOrCompute } from '../util/maps.js';
import { binaryNameOf } from './names.js';
import { arrayOf, classType, erase, type JavaType, type PrimitiveName } from './types.js';

const PRIMITIVES: ReadonlyMap<string, PrimitiveName> = new Map([
  ['Z', 'boolean'],
  ['B', 'byte'],
  ['C', 'char'],
  ['S', 'short'],
  ['I', 'int'],
  ['J', 'long'],
  ['F', 'float'],
  ['D', 'double'],
  ['V', 'void'],
]);
const LETTERS = new Map([...PRIMITIVES].map(([letter, name]) => [name, letter]));

const FIELD = String.raw`\[{0,255}(?:[ZBCSIJFD]|L[^.;[/()\s]+(?:/[^.;[/()\s]+)*;)`;
const EACH_FIELD = new RegExp(FIELD, 'g');
const FIELD_DESCRIPTOR = new RegExp(`^${FIELD}$`);
const METHOD_DESCRIPTOR = new RegExp(String.raw`^\(((?:${FIELD}){0,255})\)(V|${FIELD})$`);

export interface MethodDescriptor {
  parameters: JavaType[];
  returnType: JavaType;
}

/** From `com/example/Box$Lid` to `com.example.Box$Lid`. */
export function fromInternalName(name: string): string {
  return name.replaceAll('/', '.');
}

export function toInternalName(name: string): string {
  return binaryNameOf(name).replaceAll('.', '/');
}

export function isFieldDescriptor(text: string): boolean {
  return FIELD_DESCRIPTOR.test(text);
}

export function isMethodDescriptor(text: string): boolean {
  return METHOD_DESCRIPTOR.test(text);
}

export function parseFieldDescriptor(text: string): JavaType | undefined {
  return isFieldDescriptor(text) ? typeOf(text) : undefined;
}

/** `known` is an optional cache, with which equal types share one object. */
export function parseMethodDescriptor(text: string, known?: Map<string, JavaType>): MethodDescriptor | undefined {
  const match = METHOD_DESCRIPTOR.exec(text);
  if (!match) return undefined;
  const shared = (descriptor: string): JavaType =>
    known ? getOrCompute(known, descriptor, typeOf) : typeOf(descriptor);
  return { parameters: (match[1]?.match(EACH_FIELD) ?? []).map(shared), returnType: shared(match[2] ?? 'V') };
}

function typeOf(text: string): JavaType {
  if (text.startsWith('[')) return arrayOf(typeOf(text.slice(1)));
  const name = PRIMITIVES.get(text);
  return name ? { kind: 'primitive', name } : classType(fromInternalName(text.slice(1, -1)));
}

/** Returns undefined if the type is unknown. */
export function fieldDescriptorOf(type: JavaType): string | undefined {
  const erased = erase(type);
  if (erased.kind === 'primitive') return LETTERS.get(erased.name);
  if (erased.kind === 'class') return `L${toInternalName(erased.name)};`;
  const element = erased.kind === 'array' ? fieldDescriptorOf(erased.element) : undefined;
  return element && `[${element}`;
}

export function methodDescriptorOf({ parameters, returnType }: MethodDescriptor): string | undefined {
  const parts = [...parameters, returnType].map(fieldDescriptorOf);
  return parts.includes(undefined) ? undefined : `(${parts.slice(0, -1).join('')})${parts.at(-1)}`;
}

/** The local-variable slot of each parameter. `this` takes slot 0, and a long or a double takes two. */
export function slotsOf(parameters: readonly JavaType[], isStatic: boolean): number[] {
  let next = isStatic ? 0 : 1;
  return parameters.map((type) => {
    const slot = next;
    next += type.kind === 'primitive' && (type.name === 'long' || type.name === 'double') ? 2 : 1;
    return slot;
  });
}

export function renameDescriptor(descriptor: string, rename: (className: string) => string): string {
  let renamed = '';
  let done = 0;
  for (let start = descriptor.indexOf('L') + 1; start > 0; start = descriptor.indexOf('L', done) + 1) {
    const end = descriptor.indexOf(';', start);
    if (end < 0) break;
    renamed += descriptor.slice(done, start) + rename(descriptor.slice(start, end));
    done = end;
  }
  return renamed + descriptor.slice(done);
}

export function classesInDescriptor(descriptor: string): string[] {
  return [...descriptor.matchAll(/L([^;]+);/g)].map(([, name = '']) => name);
}
