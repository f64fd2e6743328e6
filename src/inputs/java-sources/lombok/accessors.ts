import type { Modifier } from '../../../java/modifiers.js';
import { OBJECT } from '../../../java/names.js';
import { classType, VOID } from '../../../java/types.js';
import type { MethodDoc } from '../../../model/api.js';
import { isStatic } from '../../../model/members.js';
import type { LombokAnnotation } from './annotations.js';
import { type AccessorRole, commentForAccessor, RETURNS_CLONE, RETURNS_THIS } from './comments.js';
import { isSet } from './config.js';
import {
  capitalised,
  deprecationOf,
  isFinal,
  type LombokClass,
  type LombokField,
  nullabilityOf,
  parameterFor,
} from './lombok-class.js';

/** What `@Accessors` and `lombok.config` say about one field. */
export interface AccessorStyle {
  /** The field's name without its prefix. A field that lacks the prefix has none, and gets no accessors. */
  name?: string;
  isFluent: boolean;
  isChained: boolean;
  isFinal: boolean;
}

/** `around` holds the field's class and the classes around it, innermost first. The nearest setting wins. */
export function styleOf(field: LombokField, around: readonly [LombokClass, ...LombokClass[]]): AccessorStyle {
  const [{ config }] = around;
  const all = [field, ...around].flatMap(({ annotations }) => annotations.get('Accessors') ?? []);
  const flag = (key: string): boolean | undefined =>
    all.map((each) => each.flag(key)).find((value) => value !== undefined) ?? isSet(config, `accessors.${key}`);
  const prefixes = all.map((each) => each.texts('prefix')).find(Boolean) ?? config.get('accessors.prefix') ?? [];
  const isFluent = flag('fluent') ?? false;
  const name = prefixes.length === 0 ? field.doc.name : withoutPrefix(field.doc.name, prefixes);
  return { name, isFluent, isChained: flag('chain') ?? isFluent, isFinal: flag('makeFinal') ?? false };
}

function withoutPrefix(name: string, prefixes: readonly string[]): string | undefined {
  for (const prefix of prefixes.filter((each) => name.startsWith(each) && name !== each)) {
    const rest = name.slice(prefix.length);
    if (prefix === '') return name;
    // The prefix `m` fits `mSize`, and not `mode`.
    if (!(/\p{L}$/u.test(prefix) && /^\p{Ll}/u.test(rest))) return rest.charAt(0).toLowerCase() + rest.slice(1);
  }
  return undefined;
}

/** Adds what `@Getter`, `@Setter` and `@With` ask for, on the field or on its class. */
export function addAccessors(owner: LombokClass, field: LombokField, style: AccessorStyle): void {
  const { doc, hasInitializer } = field;
  const { name } = style;
  if (name === undefined) return;
  const isFlag =
    doc.type.kind === 'primitive' && doc.type.name === 'boolean' && !isSet(owner.config, 'getter.noIsPrefix');
  // The accessors of `boolean isOpen` are `isOpen` and `setOpen`.
  const stem = isFlag && /^is\P{Ll}/u.test(name) ? name.slice('is'.length) : name;
  const namesWith = (...prefixes: string[]): string[] =>
    prefixes.flatMap((prefix) => [stem, name].map((each) => prefix + capitalised(each)));
  const annotations = deprecationOf(field);
  const modifiers: Modifier[] = [];
  if (isStatic(doc)) modifiers.push('static');
  if (style.isFinal) modifiers.push('final');

  const add = (role: AccessorRole, names: string[], ofClass: boolean, known: Partial<MethodDoc>): void => {
    const own = annotationFor(role, field.annotations);
    const general = annotationFor(role, owner.annotations);
    const isImplied =
      role === 'getter'
        ? ['Data', 'Value'].some((each) => owner.annotations.has(each))
        : role === 'setter' && owner.annotations.has('Data');
    if (!own && !(ofClass && !isStatic(doc) && (general || isImplied))) return;
    const visibility = (own ?? general)?.access('value') ?? 'public';
    if (visibility === 'none' || owner.hasMethod(names, known.parameters?.length ?? 0)) return;
    owner.add(
      names[0] ?? name,
      { visibility, modifiers, annotations, ...known },
      field.written,
      commentForAccessor(role),
    );
    field.roles.add(role);
  };
  add('getter', style.isFluent ? [name] : isFlag ? namesWith('is', 'get') : namesWith('get'), true, {
    returnType: doc.type,
    annotations: [...annotations, ...nullabilityOf(doc)],
  });
  // A lazy getter keeps its value in a field of another type.
  if (field.annotations.get('Getter')?.flag('lazy'))
    doc.type = classType('java.util.concurrent.atomic.AtomicReference', [classType(OBJECT)]);
  const isChained = style.isChained && !isStatic(doc);
  add('setter', style.isFluent ? [name] : namesWith('set'), !isFinal(doc), {
    parameters: [parameterFor(doc)],
    returnType: isChained ? owner.type : VOID,
    returns: isChained ? RETURNS_THIS : undefined,
  });
  if (isStatic(doc) || (isFinal(doc) && hasInitializer)) return;
  add('with', namesWith('with'), true, {
    modifiers: owner.doc.modifiers.includes('abstract') ? ['abstract'] : modifiers,
    parameters: [parameterFor(doc)],
    returnType: owner.type,
    returns: RETURNS_CLONE,
  });
}

function annotationFor(role: AccessorRole, annotations: LombokField['annotations']): LombokAnnotation | undefined {
  return annotations.get(capitalised(role)) ?? (role === 'with' ? annotations.get('Wither') : undefined);
}
