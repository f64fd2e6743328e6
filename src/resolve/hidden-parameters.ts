import { isInterfaceKind } from '../java/modifiers.js';
import { outerOf, STRING } from '../java/names.js';
import { isClass } from '../java/types.js';
import type { Api, ClassDoc, MethodDoc, Parameter } from '../model/api.js';
import { constructorsOf, isStatic } from '../model/members.js';
import type { PartialApi } from '../model/part.js';
import type { PassContext } from './pass.js';

/**
 * In a descriptor, the constructor of an enum starts with a name and an ordinal, and that of an inner class with the
 * outer instance. Mappings do not say which classes these are. Another input may; otherwise the names give it away,
 * since nobody names a parameter that the source does not have.
 */
export function dropHiddenParameters(_: Api, { parts }: PassContext): void {
  const isCompiled = ({ source }: PartialApi): number => Number(source.kind === 'classFiles');
  const structured = new Map(
    parts
      .toSorted((a, b) => isCompiled(a) - isCompiled(b))
      .flatMap(({ classes }) => classes.filter(({ kind }) => kind).map((doc) => [doc.name, doc])),
  );
  for (const { classes } of parts.filter(({ source }) => source.kind === 'mappings')) {
    for (const doc of classes) {
      const constructors = constructorsOf(doc);
      const count = constructors.length > 0 ? hiddenCount(doc.name, constructors, structured) : 0;
      const known = constructorsOf(structured.get(doc.name) ?? doc).filter(({ visibility }) => visibility);
      for (const { parameters, descriptor } of constructors) {
        const real = known.find((each) => each.descriptor === descriptor);
        parameters.splice(0, real ? parameters.length - real.parameters.length : count);
      }
    }
  }
}

function isMapped({ name, description }: Parameter): boolean {
  return name !== '' || description !== undefined;
}

function hiddenCount(
  className: string,
  constructors: readonly MethodDoc[],
  structured: ReadonlyMap<string, ClassDoc>,
): number {
  const known = structured.get(className);
  const lists = constructors.map(({ parameters }) => parameters);
  const startsLikeEnum = lists.every(
    ([name, ordinal]) =>
      name && isClass(name.type, STRING) && ordinal?.type.kind === 'primitive' && ordinal.type.name === 'int',
  );
  if (known?.kind === 'enum') return startsLikeEnum ? 2 : 0;
  const skipsTwo = !lists.some((list) => list.slice(0, 2).some(isMapped)) && lists.some((list) => list.some(isMapped));
  if (!known && startsLikeEnum && skipsTwo) return 2;

  const outer = outerOf(className);
  if (outer === undefined || isInterfaceKind(structured.get(outer)?.kind) || (known && isStatic(known))) return 0;
  return lists.every(([first]) => first && isClass(first.type, outer) && !isMapped(first)) ? 1 : 0;
}
