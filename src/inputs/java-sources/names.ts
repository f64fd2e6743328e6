import type { SourceClass } from '../../formats/java-source/outline.js';
import { unnested } from '../../java/names.js';

/** In the model's name of a class, `$` always means nesting. */
export function modelNameOfClass({ name, simpleName, outer }: SourceClass): string {
  return outer ? `${modelNameOfClass(outer)}$${unnested(simpleName)}` : unnested(name);
}
