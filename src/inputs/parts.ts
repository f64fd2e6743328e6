import type { Mappings } from '../formats/mappings/model.js';
import { ClassIndex } from '../java/class-index.js';
import type { JdkTable } from '../java/jdk-table.js';
import { binaryNameOf } from '../java/names.js';
import type { AccessChanges } from '../model/access-rules.js';
import type { ClassDoc } from '../model/api.js';
import { type PartialApi, spellingIn } from '../model/part.js';
import { classFileParts } from './class-files/part.js';
import type { InputContent, InputContext } from './input.js';
import { alignMappings } from './mappings/align.js';
import { renamingFor } from './mappings/namespaces.js';
import { withPairsJoined } from './mappings/pairs.js';
import { asDocs } from './mappings/part.js';
import { syntheticNames } from './synthetic.js';

/** What the passes work from. */
export interface Parts {
  /** Class files, then mappings, then the other docs, each in the order of the inputs. */
  parts: PartialApi[];
  accessChanges: AccessChanges[];
  /** Each with the names of the pages in its first column. */
  mappings: Mappings[];
  index: ClassIndex;
  /** What is compiled and not declared, under each of its names. Keys are as in a part's `hidden`, with binary names. */
  synthetic(): ReadonlySet<string>;
  findOnClasspath(className: string): ClassDoc | undefined;
}

/** Mappings settle the names, class files are read in those names, and then all else can look its types up. */
export function toParts(contents: readonly InputContent[], jdk: JdkTable, context: InputContext): Parts {
  const classInputs = contents.filter((each) => each.type === 'classes');
  const mappingInputs = withPairsJoined(contents.filter((each) => each.type === 'mappings'));
  const docsInputs = contents.filter((each) => each.type === 'docs');

  const documented = docsInputs.flatMap(({ classNames }) => classNames);
  const aligned = alignMappings(mappingInputs, documented, context);
  const alignedMappings = [...aligned.values()];
  const renaming = renamingFor(classInputs, alignedMappings);
  const { settings, reporter } = context;
  const { parts, findOnClasspath } = classFileParts(classInputs, settings.classpath, renaming, reporter);
  const compiled = new Map(parts.flatMap(({ classes }) => classes.map((doc) => [binaryNameOf(doc.name), doc])));
  const mapped = mappingInputs.map((input) => ({ ...input, mappings: aligned.get(input) ?? input.mappings }));
  const written = [...mapped.map((input) => asDocs(input, compiled, context)), ...docsInputs];

  const classNames = [...compiled.keys(), ...written.flatMap((input) => input.classNames)];
  const index = new ClassIndex(classNames.map(spellingIn(parts)), jdk);
  for (const input of written) parts.push(input.toPart(index, context));
  const accessChanges = contents.filter((each) => each.type === 'access').map(({ changes }) => changes);
  const synthetic = (): Set<string> => syntheticNames(parts, alignedMappings);
  return { parts, accessChanges, mappings: alignedMappings, index, synthetic, findOnClasspath };
}
