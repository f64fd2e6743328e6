import type { Finding } from '../../diagnostics/diagnostic.js';
import { quoted } from '../../diagnostics/wording.js';
import type { CodeUses } from '../../formats/class-file/uses.js';
import type { Mappings } from '../../formats/mappings/model.js';
import { columnsOfJars, type Jar, labelOf, type NameSet } from '../namespaces.js';

/** The classes and members that a jar's code refers to. They tell which namespace a mod is in. */
export function namesInUse(uses: readonly CodeUses[]): NameSet {
  const names = new Map(uses.flatMap(({ classes }) => [...classes]).map((name) => [name, new Set<string>()]));
  for (const { owner, name } of uses.flatMap(({ members }) => members)) names.get(owner)?.add(name);
  return names;
}

/** Explains a remap that changed nothing: the mappings do not fit the jar, or the jar already has the wanted names. */
export function whyUnchanged(jar: Jar, aligned: readonly Mappings[]): Pick<Finding, 'message' | 'hint'> {
  const [column] = columnsOfJars([jar], aligned);
  const message = 'The mappings change no name in this.';
  if (!column) return { message, hint: 'They may be for another program, or for another version.' };
  const label = quoted(labelOf(column));
  const hint = `It is in the namespace ${label} already. Choose others with --from-namespace and --to-namespace.`;
  return { message, hint: column.index === 0 ? hint : undefined };
}
