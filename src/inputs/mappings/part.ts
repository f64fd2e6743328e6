import { CHECKED_NAME } from '../../formats/mappings/checked-names.js';
import type { ClassMapping } from '../../formats/mappings/model.js';
import { modelNameOf } from '../../formats/mappings/names.js';
import { type ClassIndex, scopeOfClass } from '../../java/class-index.js';
import { isAnonymousOrLocal } from '../../java/names.js';
import type { ClassDoc } from '../../model/api.js';
import { createPart, type PartialApi } from '../../model/part.js';
import type { DocsInput, InputContext, MappingInput } from '../input.js';
import { commentSettings } from '../input.js';
import { TRANSLATED } from './align.js';
import { hasPage, readClassMapping, readPackages } from './classes.js';
import type { MappingContext } from './context.js';
import { classesMentionedBy } from './context.js';

/** The first column of the mappings holds the names of the pages. `compiled` is what class files say, by name. */
export function asDocs(input: MappingInput, compiled: ReadonlyMap<string, ClassDoc>, context: InputContext): DocsInput {
  const { mappings, label, name } = input;
  const { reporter, settings } = context;
  const classes = mappings.classes.filter((mapping) => hasPage(mapping, reporter));
  const localClasses = mappings.classes.filter((mapping) => isAnonymousOrLocal(modelNameOf(mapping)));
  adviseOnCheckedNames(classes, name, context);
  const toPart = (index: ClassIndex): PartialApi => {
    let mentioned: string[] | undefined;
    const shared: MappingContext = {
      mentioned: () => {
        mentioned ??= [...new Set(mappings.classes.flatMap(classesMentionedBy))];
        return mentioned;
      },
      scope: { packageName: '' },
      ...commentSettings(context),
      isMarkdown: input.isMarkdown,
      index,
      namespaces: mappings.namespaces,
      hasPlainNames: settings.plainNames,
      types: new Map(),
      isCopyable: mappings.namespaces[0] !== TRANSLATED && !input.isMarkdown,
    };
    const read = (mapping: ClassMapping): ClassDoc => {
      const className = modelNameOf(mapping);
      const scope = scopeOfClass(className);
      return readClassMapping(mapping, { ...shared, scope, compiled: compiled.get(className) });
    };
    const packages = readPackages(mappings, shared);
    const known = { classes: classes.map(read), localClasses: localClasses.map(read), packages };
    return createPart({ kind: 'mappings', label, name, version: mappings.version }, known);
  };
  return { type: 'docs', classNames: classes.map(modelNameOf), toPart };
}

const CLASSES_SAMPLED = 200;

function adviseOnCheckedNames(classes: readonly ClassMapping[], input: string, context: InputContext): void {
  if (context.settings.plainNames) return;
  const names = classes
    .slice(0, CLASSES_SAMPLED)
    .flatMap(({ methods }) => methods.flatMap(({ parameters }) => parameters.map((each) => each.names[0])));
  const checked = names.filter((name) => name !== undefined && CHECKED_NAME.test(name)).length;
  if (checked < 10 || checked < names.length / 2) return;
  const message = `${input} looks like a checked export, with parameter names such as pCount.`;
  context.reporter.inform({ code: 'checked-export', message, hint: '--plain-names turns them back into count.' });
}
