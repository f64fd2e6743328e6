import { fromInternalName, toInternalName } from '../../../java/descriptors.js';
import { type Cursor, MalformedClass, type NameAndType, TAG } from '../cursor.js';
import type { Rewrite } from './context.js';
import type { ConstantPlace, Literals } from './literals.js';
import { UnfitNames } from './names.js';

// Some of the JDK's bootstrap methods take a name from their call site or from a string, which must be renamed too. The
// names of enum constants in a switch stay: they are compared with `name()`, which comes from a literal that is not
// renamed.

export interface Bootstrap {
  /** `java/lang/invoke/LambdaMetafactory.metafactory` */
  method: string;
  arguments: ConstantPlace[];
}

/** A class whose constant pool is being renamed. */
export interface PoolRewrite extends Rewrite {
  bootstraps: readonly Bootstrap[];
  literals: Literals;
}

export function readBootstraps(cursor: Cursor, start: number | undefined): Bootstrap[] {
  if (start === undefined) return [];
  cursor.position = start;
  return cursor.list(() => {
    const { owner, name } = cursor.handle(cursor.u2());
    return {
      method: `${owner}.${name}`,
      arguments: cursor.list(() => ({ offset: cursor.position, index: cursor.u2() })),
    };
  });
}

/** A dynamic constant, or a dynamic call. */
export interface DynamicSite extends NameAndType, Bootstrap {}

export function readSite(index: number, { bootstraps, editor: { cursor } }: PoolRewrite): DynamicSite {
  const start = cursor.locate(index, cursor.tagOf(index) === TAG.dynamic ? TAG.dynamic : TAG.callSite);
  const bootstrap = bootstraps[cursor.u2At(start)];
  if (!bootstrap) throw new MalformedClass(`constant ${index} has no bootstrap method`);
  const { name, descriptor } = cursor.nameAndType(cursor.u2At(start + 2));
  return { name, descriptor, method: bootstrap.method, arguments: bootstrap.arguments };
}

export function renameDynamic(index: number, rewrite: PoolRewrite): void {
  const { editor, names } = rewrite;
  const { cursor } = editor;
  const site = readSite(index, rewrite);
  const renamed = { name: nameOfSite(site, rewrite), descriptor: names.descriptor(site.descriptor) };
  editor.setPair(cursor.locate(index, cursor.tagOf(index)) + 2, renamed);
  if (site.method === 'java/lang/runtime/ObjectMethods.bootstrap') renameComponents(site, rewrite);
  if (site.method === 'java/lang/invoke/ConstantBootstraps.invoke') renameClassDesc(site, rewrite);
}

export function nameOfSite(site: DynamicSite, rewrite: Rewrite): string {
  if (site.method.startsWith('java/lang/invoke/LambdaMetafactory.')) return nameOfLambda(site, rewrite);
  const { name, descriptor, method } = site;
  if (!/^java\/lang\/invoke\/ConstantBootstraps\.(getStaticFinal|(staticF|f)ieldVarHandle)$/.test(method)) return name;
  const { cursor } = rewrite.editor;
  const [owner = descriptor.slice(1, -1), type] = site.arguments.map(({ index }) =>
    // The class of a primitive type is a dynamic constant that is named by its descriptor.
    cursor.tagOf(index) === TAG.class
      ? cursor.className(index)
      : cursor.nameAndType(cursor.u2At(cursor.locate(index, TAG.dynamic) + 2)).name,
  );
  const written = type === undefined || /^(\[|[ZBCSIJFD]$)/.test(type) ? type : `L${type};`;
  return rewrite.names.member({ owner, name, descriptor: written ?? descriptor });
}

/**
 * The new name of the interface method that a lambda implements. A lambda may implement several, but has one name for
 * all.
 */
function nameOfLambda({ name, descriptor, arguments: given }: DynamicSite, { editor, names }: Rewrite): string {
  const { cursor } = editor;
  const owner = descriptor.slice(descriptor.indexOf(')') + 2, -1);
  const bridges = given.slice(3).filter(({ index }) => cursor.tagOf(index) === TAG.methodType);
  const [renamed = name, ...others] = [...given.slice(0, 1), ...bridges].map(({ index }) =>
    names.member({ owner, name, descriptor: cursor.methodType(index) }),
  );
  const other = others.find((each) => each !== renamed);
  if (other !== undefined)
    throw new UnfitNames(`a lambda for ${fromInternalName(owner)} would have to be both ${renamed} and ${other}`);
  return renamed;
}

/**
 * The bootstrap of a record's `toString` takes the class, the components' names in one string, and a handle for each
 * field.
 */
function renameComponents(site: DynamicSite, { editor, names, literals }: PoolRewrite): void {
  const { cursor } = editor;
  const [, list, ...getters] = site.arguments;
  if (!list || getters.length === 0) return;
  const listed = cursor.literal(list.index).split(';');
  const renamed = getters.map(({ index }, position) => {
    const getter = cursor.handle(index);
    const name = names.member(getter);
    return name === getter.name ? (listed[position] ?? name) : name;
  });
  literals.change([[list, renamed.join(';')]]);
}

/** A switch with a qualified enum label, such as `case Suit.CLUBS`, names the enum's class in a string. */
function renameClassDesc({ arguments: given }: DynamicSite, { editor, names, literals }: PoolRewrite): void {
  const { cursor } = editor;
  const [factory, text] = given;
  if (!factory || !text || given.length > 2 || cursor.tagOf(factory.index) !== TAG.handle) return;
  const { owner, name } = cursor.handle(factory.index);
  if (owner !== 'java/lang/constant/ClassDesc' || cursor.tagOf(text.index) !== TAG.string) return;
  const old = cursor.literal(text.index);
  if (name === 'of') literals.change([[text, fromInternalName(names.className(toInternalName(old)))]]);
  if (name === 'ofDescriptor') literals.change([[text, names.descriptor(old)]]);
}
