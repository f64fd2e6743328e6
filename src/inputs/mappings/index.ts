import { basename, dirname } from 'node:path';
import { fromInternalName } from '../../java/descriptors.js';
import { detectFormat, PARCHMENT, readMappingFile } from '../../mappings/formats/index.js';
import { isCompanionFile, isMappingFile, readMappingFolder } from '../../mappings/formats/parchment-dir.js';
import type { Mappings } from '../../mappings/model.js';
import { createPart } from '../../model/part.js';
import type { InputContext, InputPile, OpenedInput } from '../input.js';
import { adviseOnCheckedNames } from './checked-names.js';
import { hasPage, readClassMapping, readPackages } from './classes.js';

export function openMappings(pile: InputPile, context: InputContext): OpenedInput[] {
  const { reporter } = context;
  const opened: OpenedInput[] = [];
  if (pile.files().some(isMappingFile)) {
    const mappings = readMappingFolder(
      pile.take((file) => isMappingFile(file) || isCompanionFile(file)),
      reporter,
    );
    // Parchment's repository keeps its files in `data`, which would tell a reader nothing.
    const name = basename(pile.root) === 'data' ? basename(dirname(pile.root)) : basename(pile.root);
    opened.push(open(mappings, mappings.namespaces.length === 1 ? PARCHMENT : 'Enigma mappings', name, context));
  }
  for (const file of pile.files()) {
    const format = detectFormat(file);
    if (!format) continue;
    pile.take((each) => each === file);
    const mappings = readMappingFile(file, format, reporter) ?? { namespaces: [], packages: [], classes: [] };
    opened.push(open(mappings, format.label, basename(file.path), context));
  }
  return opened;
}

function open(mappings: Mappings, label: string, name: string, context: InputContext): OpenedInput {
  const source = { kind: 'mappings' as const, label, name, version: mappings.version };
  const classes = mappings.classes.filter((mapping) => hasPage(mapping, context.reporter));
  adviseOnCheckedNames(classes, name, context);
  return {
    classNames: classes.map(({ names }) => fromInternalName(names[0] ?? '')),
    read: (index) =>
      createPart(source, {
        classes: classes.map((mapping) => readClassMapping(mapping, { ...context, index })),
        packages: readPackages(mappings, context),
      }),
  };
}
