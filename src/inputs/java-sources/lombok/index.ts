import type { Reporter } from '../../../diagnostics/reporter.js';
import type { SourceUnit } from '../../../formats/java-source/unit.js';
import { type Modifier, orderModifiers } from '../../../java/modifiers.js';
import { OBJECT, selfAndOuters } from '../../../java/names.js';
import { classType, type JavaType, rawName } from '../../../java/types.js';
import type { Declaration } from '../../../model/api.js';
import { createParameter } from '../../../model/create.js';
import type { ClassInSource } from '../read-class.js';
import { addAccessors, styleOf } from './accessors.js';
import { isLombokName } from './annotations.js';
import { addBuilders } from './builder.js';
import { commentForField } from './comments.js';
import { isSet, type LombokConfig } from './config.js';
import { addConstructors } from './constructors.js';
import { isFinal, LombokClass, type LombokField } from './lombok-class.js';

/** These make constructors that docgen does not work out, so Java adds no default constructor. */
const MAKE_CONSTRUCTORS = ['SuperBuilder', 'StandardException'];

export function usesLombok({ source }: SourceUnit): boolean {
  return /\blombok\s*\./.test(source.text);
}

/** Gives the classes of one file the members that Lombok generates, and adds its builders to the list. */
export function applyLombok(classes: ClassInSource[], config: LombokConfig, reporter: Reporter): void {
  const owners = new Map(classes.map((read) => [read.doc.name, new LombokClass(read, config)]));
  for (const owner of owners.values()) {
    const outers = selfAndOuters(owner.doc.name)
      .slice(1)
      .flatMap((name) => owners.get(name) ?? []);
    const nameOf = (field: LombokField): string => styleOf(field, [owner, ...outers]).name ?? field.doc.name;
    noteUnfollowed(owner, reporter);
    if (outers[0]?.annotations.has('UtilityClass')) addModifier(owner.doc, 'static');
    changeModifiers(owner);
    addConstructors(owner, nameOf);
    for (const field of owner.fields) addAccessors(owner, field, styleOf(field, [owner, ...outers]));
    addBuilders(owner, classes, nameOf);
    addObjectMethods(owner);
    for (const { written, roles } of owner.fields)
      if (written && roles.size > 0) written.choose = commentForField(roles);
  }
  // Of Lombok's annotations only `@NonNull` reaches the class file.
  const isKept = ({ type }: { type: JavaType }): boolean =>
    !isLombokName(rawName(type)) || rawName(type) === 'lombok.NonNull';
  for (const { doc } of classes) {
    const parameters = doc.members.flatMap((member) => ('parameters' in member ? member.parameters : []));
    for (const holder of [doc, ...doc.members, ...parameters]) holder.annotations = holder.annotations.filter(isKept);
  }
}

function noteUnfollowed(owner: LombokClass, reporter: Reporter): void {
  for (const [name, { node, isFollowed }] of owner.read.written.flatMap((each) => [...owner.annotationsOf(each)])) {
    if (isFollowed) continue;
    owner.doc.hasUnknownMembers = true;
    owner.read.hasUnknownConstructors ||= MAKE_CONSTRUCTORS.includes(name);
    const message = `docgen does not show what Lombok's @${name} generates, here and wherever else it stands.`;
    const hint = 'With the compiled jar as another input, those members are listed.';
    const finding = { code: 'lombok-not-followed', at: owner.read.unit.locate(node), message, hint } as const;
    reporter.take({ severity: 'info', finding, subject: `lombok ${name}` });
  }
}

function addModifier(declaration: Declaration, modifier: Modifier): void {
  declaration.modifiers = orderModifiers([...declaration.modifiers, modifier]);
}

/** Applies `@Value`, `@FieldDefaults` and `@UtilityClass` to what the source declares. */
function changeModifiers(owner: LombokClass): void {
  const { doc, annotations, config } = owner;
  const isValue = annotations.has('Value');
  const defaults = annotations.get('FieldDefaults');
  const level =
    defaults?.access('level') ?? (isValue || isSet(config, 'fieldDefaults.defaultPrivate') ? 'private' : 'none');
  const makesFinal = defaults?.flag('makeFinal') ?? (isValue || isSet(config, 'fieldDefaults.defaultFinal'));
  for (const field of owner.instanceFields) {
    if (level !== 'none' && field.doc.visibility === 'package' && !field.annotations.has('PackagePrivate'))
      field.doc.visibility = level;
    if (makesFinal && !field.annotations.has('NonFinal')) addModifier(field.doc, 'final');
  }
  if (annotations.has('UtilityClass') || (isValue && !annotations.has('NonFinal'))) addModifier(doc, 'final');
  if (!annotations.has('UtilityClass')) return;
  for (const member of doc.members) if (member.kind !== 'constructor') addModifier(member, 'static');
}

function addObjectMethods(owner: LombokClass): void {
  const { doc, annotations } = owner;
  const asks = (name: string): boolean => [name, 'Data', 'Value'].some((each) => annotations.has(each));
  if (asks('EqualsAndHashCode') && !owner.hasMethod(['equals'], 1) && !owner.hasMethod(['hashCode'], 0)) {
    const returnType: JavaType = { kind: 'primitive', name: 'boolean' };
    owner.add('equals', { parameters: [createParameter('o', classType(OBJECT))], returnType });
    // `canEqual` lets a subclass refuse to equal its superclass, so a class with neither needs none.
    if (!(isFinal(doc) && !doc.superclass) && !owner.hasMethod(['canEqual'], 1))
      owner.add('canEqual', {
        visibility: 'protected',
        parameters: [createParameter('other', classType(OBJECT))],
        returnType,
      });
    owner.add('hashCode', { returnType: { kind: 'primitive', name: 'int' } });
  }
  if (asks('ToString') && !owner.hasMethod(['toString'], 0))
    owner.add('toString', { returnType: classType('java.lang.String') });
}
