import type { Annotation, JavaType } from '../../java/types.js';
import { isClass, rawName, typesWithin, withLeadingAnnotations } from '../../java/types.js';
import { metaConstants } from '../../model/annotations.js';
import type { ClassDoc } from '../../model/api.js';
import { isCallable, isField } from '../../model/members.js';
import { typesOfClass } from '../../model/traverse.js';

/** The JDK's that only a compiler sees. Its table has no annotations of annotations. */
const JDK_SOURCE_ONLY =
  /^(java\.lang\.(Override|SuppressWarnings|annotation\.Native)|java\.io\.Serial|javax\.annotation\.processing\.Generated)$/;

type Find = (className: string) => ClassDoc | undefined;

/**
 * Among modifiers, only an annotation's own class says what it stands on. This keeps what javac keeps, along with what is
 * `@Documented`, and puts one that is for types alone on the type.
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
  const settle = (holder: { annotations: Annotation[] }, type: JavaType, places: readonly string[]): JavaType => {
    if (holder.annotations.length === 0) return type;
    const kept = holder.annotations.filter(isKept);
    const targetsOf = (annotation: Annotation): string[] | undefined => {
      const doc = classOf(annotation);
      return doc && metaConstants(doc, 'Target');
    };
    holder.annotations = kept.filter((each) => targetsOf(each)?.some((target) => places.includes(target)) ?? true);
    const ofType = kept.filter((each) => !holder.annotations.includes(each) && targetsOf(each)?.includes('TYPE_USE'));
    return ofType.length > 0 ? withLeadingAnnotations(type, ofType) : type;
  };
  owner.annotations = owner.annotations.filter(isKept);
  for (const component of owner.components) component.type = settle(component, component.type, ['RECORD_COMPONENT']);
  for (const member of owner.members) {
    if (isField(member)) member.type = settle(member, member.type, ['FIELD']);
    else {
      member.returnType = settle(
        member,
        member.returnType,
        member.kind === 'method' ? ['METHOD'] : ['CONSTRUCTOR', 'TYPE_USE'],
      );
      for (const parameter of member.parameters) parameter.type = settle(parameter, parameter.type, ['PARAMETER']);
    }
  }
  const inTypes = typesOfClass(owner).flatMap(typesWithin);
  const generics = [owner, ...owner.members.filter(isCallable)].flatMap(({ typeParameters }) => typeParameters);
  const found = [...inTypes, ...generics].flatMap(({ annotations = [] }) => annotations);
  if (found.length > 0) owner.typeAnnotations = found;
}
