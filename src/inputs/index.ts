import type { Settings } from '../config/settings.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { ClassIndex } from '../java/class-index.js';
import type { JdkTable } from '../java/jdk-table.js';
import { binaryNameOf } from '../java/names.js';
import type { Api, ClassDoc } from '../model/api.js';
import type { Hierarchy } from '../model/hierarchy.js';
import type { PartialApi } from '../model/part.js';
import { applyAccessChanges } from './access/index.js';
import { namesIn, readClassFiles } from './class-files/index.js';
import { findInputs } from './find.js';
import type { InputCache, InputContext } from './input.js';
import { alignMappings } from './mappings/align.js';
import { openMappings } from './mappings/index.js';
import { renamingFor } from './mappings/namespaces.js';
import { respell } from './respell.js';

export interface Inputs {
  parts: PartialApi[];
  index: ClassIndex;
  findOnClasspath(className: string): ClassDoc | undefined;
  amend(api: Api, hierarchy: Hierarchy): void;
}

/** Mappings settle the names, class files are read in those names, and then all else can look its types up. */
export function readInputs(settings: Settings, jdk: JdkTable, reporter: Reporter, cache: InputCache): Inputs {
  const context: InputContext = { settings, reporter, unsetVariables: new Set(), cache };
  const found = findInputs(context);
  const aligned = alignMappings(
    found.mappings,
    found.opened.flatMap(({ classNames }) => classNames),
    context,
  );
  const renaming = renamingFor(
    found.classFiles.map((input) => () => namesIn(input)),
    [...aligned.values()],
  );
  const { parts, spellings, findOnClasspath } = readClassFiles(found.classFiles, renaming, context);

  const compiled = new Map(parts.flatMap(({ classes }) => classes.map((doc) => [binaryNameOf(doc.name), doc])));
  const opened = [
    ...found.mappings.map((input) =>
      openMappings({ ...input, mappings: aligned.get(input) ?? input.mappings }, compiled, context),
    ),
    ...found.opened,
  ];
  const classNames = [...compiled.keys(), ...opened.flatMap((input) => input.classNames)];
  const index = new ClassIndex(
    classNames.map((name) => spellings.get(name) ?? name),
    jdk,
  );
  const written = opened.map((input) => input.read(index));
  respell(written, spellings);
  return {
    parts: [...parts, ...written],
    index,
    findOnClasspath,
    amend: (api, hierarchy) => applyAccessChanges(found.access, api, hierarchy, reporter),
  };
}
