import { CHECKED_NAME } from '../../formats/mappings/checked-names.js';
import type { ClassMapping } from '../../formats/mappings/model.js';
import { modelNameOf } from '../../formats/mappings/names.js';
import { type NameScope, scopeOfClass } from '../../java/class-index.js';
import { isAnonymousOrLocal } from '../../java/names.js';
import type { JavaType } from '../../java/types.js';
import type { ClassDoc } from '../../model/api.js';
import { createPart } from '../../model/part.js';
import { getOrCompute } from '../../util/maps.js';
import { commentSettings, type DocsInput, type InputContext, type MappingInput, step } from '../input.js';
import { TRANSLATED } from './align.js';
import { hasPage, readClassMapping, readPackages } from './classes.js';
import { type MappingContext, mentionedAs } from './context.js';

/**
 * Turns aligned mappings, whose first column holds the names of the pages, into docs. `compiled` has the classes from
 * class files, by name.
 */
export function asDocs(input: MappingInput, compiled: ReadonlyMap<string, ClassDoc>, context: InputContext): DocsInput {
  const { mappings, label, name } = input;
  const { reporter, settings } = context;
  const classes = mappings.classes.filter((mapping) => hasPage(mapping, reporter));
  const localClasses = mappings.classes.filter((mapping) => isAnonymousOrLocal(modelNameOf(mapping)));
  adviseOnCheckedNames(classes, name, context);
  const toPart: DocsInput['toPart'] = (index, whole) => {
    const facts = {
      isMarkdown: input.isMarkdown,
      index,
      namespaces: mappings.namespaces,
      hasPlainNames: settings.plainNames,
      isCopyable: mappings.namespaces[0] !== TRANSLATED && !input.isMarkdown,
    };
    const types = new Map<string, JavaType>();
    const mentioned = new Map<string, string[]>();
    const contextOf = (own: InputContext, scope: NameScope, compiled?: ClassDoc): MappingContext => ({
      ...facts,
      ...commentSettings(own),
      scope,
      compiled,
      types,
      mentioned: (name) => {
        // The answer depends on the other classes of the input, so this class's result cannot be cached.
        own.memo.invalidate();
        return getOrCompute(mentioned, name, () => mentionedAs(name, mappings.classes));
      },
    });
    const read = (mapping: ClassMapping): ClassDoc => {
      const className = modelNameOf(mapping);
      const real = compiled.get(className);
      return step(whole, className, [mapping, real, facts], (own) =>
        readClassMapping(mapping, contextOf(own, scopeOfClass(className), real)),
      );
    };
    const packages = readPackages(mappings, contextOf(whole, { packageName: '' }));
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
