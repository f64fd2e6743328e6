import type { SourceClass } from '../../formats/java-source/outline.js';
import { unnested } from '../../java/names.js';

/** In the model's name of a class `$` always means nesting, so a `$` within a simple name is replaced. */
export function modelNameOfClass({ name, simpleName, outer }: SourceClass): string {
  return outer ? `${modelNameOfClass(outer)}$${unnested(simpleName)}` : unnested(name);
}
