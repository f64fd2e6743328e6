import { detectAccessFormat, readAccessFile } from '../../access/index.js';
import type { AccessChanges } from '../../access/model.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import type { Api } from '../../model/api.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import type { InputContext, InputPile } from '../input.js';
import { injectInterfaces } from './inject.js';
import { Targets } from './targets.js';
import { applyRules } from './widen.js';

/** Access transformers, access wideners and interface injections. */
export function takeAccessChanges(pile: InputPile, { reporter }: InputContext): AccessChanges[] {
  const formats = new Map(pile.files().map((file) => [file, detectAccessFormat(file)]));
  return pile
    .take((file) => formats.get(file) !== undefined)
    .map((file) => {
      const format = formats.get(file);
      return (format && readAccessFile(file, format, reporter)) ?? { rules: [], injections: [] };
    });
}

export function applyAccessChanges(
  changes: readonly AccessChanges[],
  api: Api,
  hierarchy: Hierarchy,
  reporter: Reporter,
): void {
  if (changes.length === 0) return;
  const targets = new Targets(api, reporter);
  applyRules(changes, targets, reporter);
  injectInterfaces(
    changes.flatMap(({ injections }) => injections),
    targets,
    hierarchy,
    reporter,
  );
  targets.summarise();
}
