import { countHidden, hiddenParametersOf } from '../../java/hidden-parameters.js';
import { type ClassKind, isInterfaceKind } from '../../java/modifiers.js';
import { outerOf } from '../../java/names.js';
import type { Api, ClassDoc, MethodDoc } from '../../model/api.js';
import { constructorsOf, typesOf } from '../../model/members.js';
import { isMapped } from '../../model/parameters.js';
import type { PartialApi } from '../../model/part.js';
import { originOf } from '../../model/part.js';
import type { PassContext } from '../pass.js';

/**
 * Removes the hidden parameters from constructors in mappings. In a descriptor, the constructor of an enum starts with
 * a name and an ordinal, and that of an inner class with the outer instance. Mappings do not say which classes these
 * are. If no other input does, the parameter names decide, since nobody names a parameter that the source does not
 * have.
 */
export function dropHiddenParameters(_: Api, { parts }: PassContext): void {
  const isCompiled = ({ source }: PartialApi): number =>
    Number(source.kind === 'classFiles') + Number(originOf(source) === 'classFiles');
  const described = parts.toSorted((a, b) => isCompiled(a) - isCompiled(b)).flatMap(({ classes }) => classes);
  const structured = new Map(described.filter(({ kind }) => kind).map((doc) => [doc.name, doc]));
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

function hiddenCount(className: string, constructors: MethodDoc[], structured: ReadonlyMap<string, ClassDoc>): number {
  const known = structured.get(className);
  const lists = constructors.map(({ parameters }) => parameters);
  const countAs = (kind: ClassKind): number => {
    const hidden = hiddenParametersOf({ name: className, kind, modifiers: known?.modifiers ?? [] });
    return lists.every((list) => countHidden(hidden, typesOf(list)) > 0) ? hidden.length : 0;
  };
  const namesNoneOf = (count: number): boolean => !lists.some((list) => list.slice(0, count).some(isMapped));

  const asEnum = countAs('enum');
  if (known?.kind === 'enum') return asEnum;
  if (!known && asEnum > 0 && namesNoneOf(asEnum) && lists.some((list) => list.some(isMapped))) return asEnum;
  // JSON docs often leave out `static`, so the first parameter is dropped only if no mapping names or describes it.
  const asInner = isInterfaceKind(structured.get(outerOf(className) ?? '')?.kind) ? 0 : countAs('class');
  return namesNoneOf(asInner) ? asInner : 0;
}
