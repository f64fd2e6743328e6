import { CHECKED_NAME } from '../../formats/mappings/checked-names.js';
import type { ClassMapping } from '../../formats/mappings/model.js';
import type { InputContext } from '../input.js';

const CLASSES_SAMPLED = 200;

export function adviseOnCheckedNames(classes: readonly ClassMapping[], input: string, context: InputContext): void {
  if (context.settings.plainNames) return;
  const names = classes
    .slice(0, CLASSES_SAMPLED)
    .flatMap(({ methods }) => methods.flatMap(({ parameters }) => parameters.map((each) => each.names[0])));
  const checked = names.filter((name) => name !== undefined && CHECKED_NAME.test(name)).length;
  if (checked < 10 || checked < names.length / 2) return;
  const message = `${input} looks like a checked export, with parameter names such as pCount.`;
  context.reporter.inform({ code: 'checked-export', message, hint: '--plain-names turns them back into count.' });
}
