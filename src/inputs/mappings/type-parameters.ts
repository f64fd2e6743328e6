import type { Javadoc } from '../../comments/javadoc/index.js';
import { OBJECT } from '../../java/names.js';
import type { TypeParameter } from '../../model/api.js';

/** A `@param <T>` says that the type parameter exists, though not its bounds. Its text is placed after the merge. */
export function typeParametersIn({ parameters }: Javadoc): TypeParameter[] {
  return parameters.flatMap(({ name }) => {
    const variable = /^<(.+)>$/.exec(name.value)?.[1];
    return variable ? { variable: { kind: 'variable', name: variable, erasure: OBJECT }, bounds: [] } : [];
  });
}
