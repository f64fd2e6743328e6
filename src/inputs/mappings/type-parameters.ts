import type { Javadoc } from '../../comments/javadoc/index.js';
import { OBJECT } from '../../java/names.js';
import type { TypeParameter } from '../../model/api.js';

/**
 * A `@param <T>` tag shows that the type parameter exists, though not its bounds. The tag's text is attached after the
 * merge.
 */
export function typeParametersIn({ parameters }: Javadoc): TypeParameter[] {
  return parameters.flatMap(({ name }) => {
    const variable = /^<(.+)>$/.exec(name.value)?.[1];
    return variable ? { variable: { kind: 'variable', name: variable, erasure: OBJECT }, bounds: [] } : [];
  });
}
