import { basename, dirname } from 'node:path';
import type { Mappings } from '../../formats/mappings/model.js';
import { modelNameOf } from '../../formats/mappings/names.js';
import { isCompanionFile, isMappingFile, readMappingFolder } from '../../formats/mappings/syntax/parchment-dir.js';
import { detectFormat, PARCHMENT, readMappingFile } from '../../formats/mappings/table.js';
import { displayPath } from '../../io/input-files.js';
import type { JavaType } from '../../java/types.js';
import type { ClassDoc } from '../../model/api.js';
import { createPart } from '../../model/part.js';
import type { InputContext, InputPile, OpenedInput } from '../input.js';
import type { MappingInput } from './align.js';
import { adviseOnCheckedNames } from './checked-names.js';
import { hasPage, readClassMapping, readPackages } from './classes.js';

export function takeMappings(pile: InputPile, { reporter, settings, cache }: InputContext): MappingInput[] {
  const taken: MappingInput[] = [];
  if (pile.files().some(isMappingFile)) {
    const files = pile.take((file) => isMappingFile(file) || isCompanionFile(file));
    const mappings = cache.read(pile.root, files, reporter, (own) => readMappingFolder(files, own)) ?? noMappings();
    // Parchment's repository keeps its files in `data`, which would tell a reader nothing.
    const name = basename(pile.root) === 'data' ? basename(dirname(pile.root)) : basename(pile.root);
    const label = mappings.namespaces.length === 1 ? PARCHMENT : 'Enigma mappings';
    taken.push({ mappings, label, name, path: displayPath(pile.root) });
  }
  for (const file of pile.files()) {
    const format = detectFormat(file, settings.from);
    if (!format) continue;
    pile.take((each) => each === file);
    const mappings =
      cache.read(`${format.name} ${file.absolutePath}`, [file], reporter, (own) =>
        readMappingFile(file, format, own),
      ) ?? noMappings();
    taken.push({ mappings, label: format.label, name: basename(file.path), path: file.name });
  }
  return taken;
}

function noMappings(): Mappings {
  return { namespaces: [], packages: [], classes: [] };
}

/** The first column of the mappings holds the names of the pages. `compiled` is what class files say, by name. */
export function openMappings(
  { mappings, label, name }: MappingInput,
  compiled: ReadonlyMap<string, ClassDoc>,
  context: InputContext,
): OpenedInput {
  const source = { kind: 'mappings' as const, label, name, version: mappings.version };
  const classes = mappings.classes.filter((mapping) => hasPage(mapping, context.reporter));
  adviseOnCheckedNames(classes, name, context);
  return {
    classNames: classes.map(modelNameOf),
    read(index) {
      const mappingContext = {
        ...context,
        index,
        compiled,
        namespaces: mappings.namespaces,
        types: new Map<string, JavaType>(),
      };
      return createPart(source, {
        classes: classes.map((mapping) => readClassMapping(mapping, mappingContext)),
        packages: readPackages(mappings, context),
      });
    },
  };
}
