import type { Reporter } from '../../diagnostics/reporter.js';
import { detectAccessFormat, readAccessFile } from '../../formats/access/index.js';
import type { AccessChanges } from '../../model/access-rules.js';
import type { Api } from '../../model/api.js';
import type { Hierarchy } from '../../model/hierarchy.js';
import { injectInterfaces } from '../../resolve/access/inject.js';
import { Targets } from '../../resolve/access/targets.js';
import { applyRules } from '../../resolve/access/widen.js';
import type { InputContext, InputPile } from '../input.js';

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
