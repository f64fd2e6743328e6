import type { SourceClass } from '../../formats/java-source/outline.js';
import { isInCode } from '../../formats/java-source/outline.js';
import type { SourceUnit } from '../../formats/java-source/unit.js';
import { isJavaName, unnested } from '../../java/names.js';

/** The classes of a file that get a page: not those inside code, and none whose name a syntax error has lost. */
export function namedClassesOf({ outline }: SourceUnit): SourceClass[] {
  return outline.classes.filter((each) => !isInCode(each) && isJavaName(each.simpleName));
}

/** In the model's name of a class, `$` always means nesting. */
export function modelNameOfClass({ name, simpleName, outer }: SourceClass): string {
  return outer ? `${modelNameOfClass(outer)}$${unnested(simpleName)}` : unnested(name);
}
