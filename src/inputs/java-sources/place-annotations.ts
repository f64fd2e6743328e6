import type { Annotation, JavaType } from '../../java/types.js';
import { isClass, rawName, typesWithin, withLeadingAnnotations } from '../../java/types.js';
import { metaConstants } from '../../model/annotations.js';
import type { ClassDoc } from '../../model/api.js';
import { isCallable, isField } from '../../model/members.js';
import { typesOfClass } from '../../model/traverse.js';

/** The JDK's annotations with source retention. They are listed here because the JDK table has no meta-annotations. */
const JDK_SOURCE_ONLY =
  /^(java\.lang\.(Override|SuppressWarnings|annotation\.Native)|java\.io\.Serial|javax\.annotation\.processing\.Generated)$/;

type Find = (className: string) => ClassDoc | undefined;

/**
 * An annotation among the modifiers may belong to the declaration or to its type, and only its `@Target` says which.
 * This moves each annotation to where it belongs, and drops those with source retention unless they are `@Documented`.
 */
export function placeAnnotations(owner: ClassDoc, find: Find): void {
  const classOf = ({ type }: Annotation): ClassDoc | undefined => (type.kind === 'class' ? find(type.name) : undefined);
  const isKept = (annotation: Annotation): boolean => {
    const doc = classOf(annotation);
    const isDocumented = doc?.annotations.some(({ type }) => isClass(type, 'java.lang.annotation.Documented'));
    return (
      !JDK_SOURCE_ONLY.test(rawName(annotation.type)) &&
      (!doc || isDocumented === true || !metaConstants(doc, 'Retention')?.includes('SOURCE'))
    );
  };
  const place = (
    holder: { annotations: Annotation[] },
    type: JavaType,
    allowedTargets: readonly string[],
  ): JavaType => {
    if (holder.annotations.length === 0) return type;
    const kept = holder.annotations.filter(isKept);
    const targetsOf = (annotation: Annotation): string[] | undefined => {
      const doc = classOf(annotation);
      return doc && metaConstants(doc, 'Target');
    };
    holder.annotations = kept.filter(
      (each) => targetsOf(each)?.some((target) => allowedTargets.includes(target)) ?? true,
    );
    const ofType = kept.filter((each) => !holder.annotations.includes(each) && targetsOf(each)?.includes('TYPE_USE'));
    return ofType.length > 0 ? withLeadingAnnotations(type, ofType) : type;
  };
  owner.annotations = owner.annotations.filter(isKept);
  for (const component of owner.components) component.type = place(component, component.type, ['RECORD_COMPONENT']);
  for (const member of owner.members) {
    if (isField(member)) member.type = place(member, member.type, ['FIELD']);
    else {
      member.returnType = place(
        member,
        member.returnType,
        member.kind === 'method' ? ['METHOD'] : ['CONSTRUCTOR', 'TYPE_USE'],
      );
      for (const parameter of member.parameters) parameter.type = place(parameter, parameter.type, ['PARAMETER']);
    }
  }
  const inTypes = typesOfClass(owner).flatMap(typesWithin);
  const generics = [owner, ...owner.members.filter(isCallable)].flatMap(({ typeParameters }) => typeParameters);
  const found = [...inTypes, ...generics].flatMap(({ annotations = [] }) => annotations);
  if (found.length > 0) owner.typeAnnotations = found;
}
