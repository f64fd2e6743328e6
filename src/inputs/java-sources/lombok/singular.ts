import { OBJECT } from '../../../java/names.js';
import { classType, type JavaType } from '../../../java/types.js';
import type { FieldDoc, Parameter } from '../../../model/api.js';
import { createField, createParameter } from '../../../model/create.js';

const SINGULARS: readonly [RegExp, string][] = [
  [/(child)ren$/i, '$1'],
  [/(ind|vert)ices$/i, '$1ex'],
  [/(matr)ices$/i, '$1ix'],
  [/(alias|status|ss|x|ch|sh)es$/i, '$1'],
  [/(kni|wi|li)ves$/i, '$1fe'],
  [/(l|ar|ea)ves$/i, '$1f'],
  [/(?<!mov)ies$/i, 'y'],
  [/(?<![su])s$/i, ''],
];

/** The singular of an English plural, as far as these rules know it. */
export function singularOf(plural: string): string | undefined {
  const [ending, replacement = ''] = SINGULARS.find(([each]) => each.test(plural)) ?? [];
  return ending && plural.replace(ending, replacement);
}

/** What a builder has for a collection with `@Singular`: the parameters to add one item or many, and its own fields. */
export function singularParts(
  collection: JavaType,
  plural: string,
  singular: string,
): { one: Parameter[]; many: Parameter; fields: FieldDoc[] } | undefined {
  if (collection.kind !== 'class' || collection.name.endsWith('Table')) return undefined;
  const isMap = collection.name.endsWith('Map');
  const isGuava = collection.name.startsWith('com.google.');
  const items = (isMap ? ['Key', 'Value'] : ['']).map((part, position) => ({
    part,
    type: upperBoundOf(collection.arguments[position]),
  }));
  const types = items.map(({ type }) => type);
  const wildcards = types.map((type): JavaType => ({ kind: 'wildcard', bound: { relation: 'extends', type } }));
  const container = isMap ? 'java.util.Map' : isGuava ? 'java.lang.Iterable' : 'java.util.Collection';
  const nameFor = (part: string): string => (isGuava && isMap ? part.toLowerCase() : singular + part);
  const listFor = ({ part, type }: (typeof items)[number]): FieldDoc =>
    createField(part === '' ? plural : `${plural}$${part.toLowerCase()}`, classType('java.util.ArrayList', [type]));
  return {
    one: items.map(({ part, type }) => createParameter(nameFor(part), type)),
    many: createParameter(plural, classType(container, wildcards)),
    fields: isGuava ? [createField(plural, classType(`${collection.name}$Builder`, types))] : items.map(listFor),
  };
}

function upperBoundOf(argument: JavaType | undefined): JavaType {
  if (argument?.kind !== 'wildcard') return argument ?? classType(OBJECT);
  return argument.bound?.relation === 'extends' ? argument.bound.type : classType(OBJECT);
}
