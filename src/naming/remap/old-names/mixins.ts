import type { AnnotationInfo, ClassFile, ElementValue, MethodInfo } from '../../../formats/class-file/model.js';
import { canOverride } from '../../../formats/class-file/model.js';
import { toInternalName } from '../../../java/descriptors.js';
import type { CompiledMember } from '../named-members.js';
import { type HeldName, type NameHolder, namesInDescriptor } from './holder.js';

const MIXIN = 'Lorg/spongepowered/asm/mixin/';
/** The elements of injectors and of `@At` that hold selectors. MixinExtras and other libraries use the same names. */
const SELECTORS = ['method', 'target', 'field'];

/** What a refmap gives for each string in the annotations of one Mixin. */
export type Translations = ReadonlyMap<string, string>;

/** The names by which a Mixin finds its targets and their members. Those that a refmap translates are its concern. */
export function namesInMixin(file: ClassFile, translated: Translations = new Map()): NameHolder | undefined {
  const mixin = annotationOn(file, 'Mixin');
  if (!mixin) return undefined;
  const isHeld = (text: string): boolean => !translated.has(text);
  const targets = targetsOf(file, translated);
  const named = stringsIn(mixin, 'targets').filter(isHeld);
  const injectors = file.methods.flatMap(({ annotations }) => annotations).flatMap(withNested);
  const selectors = injectors.flatMap((each) => SELECTORS.flatMap((element) => stringsIn(each, element)));
  const names = [
    ...named.map((name) => ({ className: toInternalName(name) })),
    ...[...file.fields, ...file.methods].flatMap((member) => mergedNames(file, member, targets)),
    ...file.methods.flatMap((method) => accessedNames(method, targets, isHeld)),
    ...selectors.filter(isHeld).flatMap((selector) => namesInSelector(selector, targets)),
    ...injectors.flatMap((each) => namesInDesc(each, targets)),
  ];
  const hint = 'It will not apply until these are renamed in its source, or by a remapper that knows Mixin.';
  return { file: file.file, what: 'This Mixin', names, hint };
}

export function targetsOf(file: ClassFile, translated: Translations): string[] {
  const mixin = annotationOn(file, 'Mixin');
  if (!mixin) return [];
  const named = stringsIn(mixin, 'targets').map((name) => toInternalName(translated.get(name) ?? name));
  return [...classesIn(mixin, 'value'), ...named];
}

/** Reads `La/Box;put(I)V`, `a.Box.put`, `size:I`, `put*`, or what a `NEW` names: `a/Box` or `(I)La/Box;`. */
export function namesInSelector(selector: string, targets: readonly string[]): HeldName[] {
  const text = selector.replace(/\s/g, '');
  const start = text.search(/[(:]/);
  const descriptor = start < 0 ? undefined : text.slice(start).replace(/^:/, '');
  const head = (start < 0 ? text : text.slice(0, start)).replace(/[*+]$|\{[\d,]*\}$/, '');
  const end = Math.max(head.indexOf(';'), head.lastIndexOf('.'));
  const owner = end < 0 ? undefined : toInternalName(head.slice(0, end + 1).replace(/^L(?=.*;)|[;.]$/g, ''));
  const name = head.slice(end + 1);
  return [
    ...(owner === undefined ? [] : [{ className: owner }]),
    ...(descriptor === undefined && /[./]/.test(head) ? [{ className: toInternalName(head) }] : []),
    ...(owner === undefined ? targets : [owner]).map((className) => ({ className, member: { name, descriptor } })),
    ...namesInDescriptor(descriptor),
  ];
}

/** A shadow stands for the target's member of its name, and any other method replaces or implements that one. */
function mergedNames(file: ClassFile, member: CompiledMember, targets: readonly string[]): HeldName[] {
  const { name, descriptor } = member;
  const shadow = annotationOn(member, 'Shadow');
  const marker = shadow ?? annotationOn(member, 'Overwrite');
  const isPlain = 'exceptions' in member && canOverride(member);
  if (!marker && (!isPlain || ['Unique', 'gen/Accessor', 'gen/Invoker'].some((each) => annotationOn(member, each))))
    return [];
  const [prefix = 'shadow$'] = shadow ? stringsIn(shadow, 'prefix') : [];
  const own = name.startsWith(prefix) ? { name: name.slice(prefix.length) } : { name, declaredIn: file.name };
  const aliases = marker ? stringsIn(marker, 'aliases').map((alias) => ({ name: alias })) : [];
  const interfaces = file.annotations.flatMap(withNested).filter((each) => each.descriptor === `${MIXIN}Interface;`);
  return [
    ...targets.flatMap((className) =>
      [own, ...aliases].map((each) => ({ className, member: { ...each, descriptor } })),
    ),
    // `@Implements` ties a method to an interface by a prefix.
    ...interfaces.flatMap((each) => {
      const [start = ''] = stringsIn(each, 'prefix');
      const bare = name.startsWith(start) ? name.slice(start.length) : name;
      return classesIn(each, 'iface').map((className) => ({ className, member: { name: bare, descriptor } }));
    }),
  ];
}

/** Without a value, `@Accessor getSize` means the field `size`, and `@Invoker callPut` the method `put`. */
function accessedNames(method: MethodInfo, targets: readonly string[], isHeld: (text: string) => boolean): HeldName[] {
  const accessor = annotationOn(method, 'gen/Accessor');
  const annotation = accessor ?? annotationOn(method, 'gen/Invoker');
  if (!annotation) return [];
  const rest = method.name.replace(/^(get|is|set|call|invoke)(?=[A-Z])/, '');
  const implied = rest === rest.toUpperCase() ? rest : rest.charAt(0).toLowerCase() + rest.slice(1);
  const name = stringsIn(annotation, 'value')[0] || implied;
  if (!isHeld(name)) return [];
  const known = accessor ? ({ kind: 'field' } as const) : { descriptor: method.descriptor };
  return namesInSelector(name, targets).map(({ className, member }) => ({
    className,
    member: member && { ...member, ...known },
  }));
}

/** `@Desc` is a selector in parts, of which only the name is a string. */
function namesInDesc(annotation: AnnotationInfo, targets: readonly string[]): HeldName[] {
  if (annotation.descriptor !== `${MIXIN}injection/Desc;`) return [];
  const owners = classesIn(annotation, 'owner');
  return stringsIn(annotation, 'value').flatMap((name) =>
    (owners.length > 0 ? owners : targets).map((className) => ({ className, member: { name } })),
  );
}

function annotationOn({ annotations }: { annotations: AnnotationInfo[] }, name: string): AnnotationInfo | undefined {
  return annotations.find(({ descriptor }) => descriptor === `${MIXIN}${name};`);
}

function withNested(annotation: AnnotationInfo): AnnotationInfo[] {
  const values = annotation.elements.flatMap(({ value }) => itemsOf(value));
  return [annotation, ...values.flatMap((value) => (value.kind === 'annotation' ? withNested(value.annotation) : []))];
}

function itemsOf(value: ElementValue): ElementValue[] {
  return value.kind === 'array' ? value.values : [value];
}

function valuesIn({ elements }: AnnotationInfo, element: string): ElementValue[] {
  return elements.flatMap(({ name, value }) => (name === element ? itemsOf(value) : []));
}

export function stringsIn(annotation: AnnotationInfo, element: string): string[] {
  return valuesIn(annotation, element).flatMap((each) =>
    each.kind === 'constant' && typeof each.value === 'string' ? each.value : [],
  );
}

function classesIn(annotation: AnnotationInfo, element: string): string[] {
  return valuesIn(annotation, element).flatMap((each) => (each.kind === 'class' ? each.descriptor.slice(1, -1) : []));
}
