import { classesInDescriptor } from '../../../java/descriptors.js';
import { Cursor, TAG } from '../cursor.js';
import { forEachMemberAttribute } from '../instructions.js';
import { type CodeUses, type MemberUse, readUses } from '../uses.js';

/** All that decides whether the JVM lets a class reach what it uses. */
export interface Linkage extends CodeUses {
  /** The members that method handles reach on an object, whose class the handle does not show. */
  handled: MemberUse[];
  /** The class whose nest this one belongs to, if that is another. */
  nestHost?: string;
}

/** The kinds of method handle that need an object, or make one. */
const HANDLES_ON_OBJECTS = [1, 3, 5, 8];

/**
 * Adds to the uses in the code those of method handles, lambdas and other dynamic calls. For these, the JVM also checks
 * the access to each class in the descriptor.
 */
export function readLinkage(bytes: Uint8Array): Linkage {
  const { classes, members } = readUses(bytes);
  const cursor = new Cursor(bytes);
  const addClassesOf = (descriptor: string): void => {
    for (const name of classesInDescriptor(descriptor)) classes.add(name);
  };
  for (const index of cursor.indicesOf(TAG.methodType)) addClassesOf(cursor.methodType(index));
  for (const tag of [TAG.callSite, TAG.dynamic]) {
    for (const index of cursor.indicesOf(tag))
      addClassesOf(cursor.nameAndType(cursor.u2At(cursor.locate(index, tag) + 2)).descriptor);
  }
  const handled: MemberUse[] = [];
  for (const index of cursor.indicesOf(TAG.handle)) {
    const member = cursor.handle(index);
    addClassesOf(member.descriptor);
    const kind = cursor.bytes[cursor.locate(index, TAG.handle)] ?? 0;
    if (HANDLES_ON_OBJECTS.includes(kind)) handled.push({ ...member, isOnObject: true });
  }

  let nestHost: string | undefined;
  forEachMemberAttribute(cursor, () => undefined);
  cursor.attributes((name) => {
    if (name === 'NestHost') nestHost = cursor.className();
    if (name !== 'BootstrapMethods') return;
    // A switch on types has its classes as the arguments of a bootstrap method.
    const indices = cursor.list(() => {
      cursor.skip(2);
      return cursor.list(() => cursor.u2());
    });
    for (const index of indices.flat().filter((each) => cursor.tagOf(each) === TAG.class))
      classes.add(cursor.className(index).replace(/^\[+L(.*);$/, '$1'));
  });
  return { classes, members, handled, nestHost };
}
