import { binaryNameOf, sourceName } from '../java/names.js';
import type { Api } from '../model/api.js';
import type { ChangeRecord, ElementId } from './change.js';
import type { DeclaredRename } from './pair-classes.js';

/**
 * Parses the config's renames, which name elements as `a.Box`, `a.Box$Lid`, `a.Box.Lid` or `a.Box#put(int)`. The new
 * name of a member may leave out its class.
 */
export function readRenames(written: ReadonlyMap<string, string>, apis: readonly Api[]): Map<string, DeclaredRename> {
  const names = new Map(
    written.size > 0
      ? apis.flatMap(({ classes }) => [...classes.keys()].map((name) => [sourceName(binaryNameOf(name)), name]))
      : [],
  );
  const idOf = (text: string): ElementId => {
    const [className = '', member] = text.replace(/\s/g, '').split('#');
    return {
      className: names.get(sourceName(binaryNameOf(className))) ?? className,
      member: member?.replace(/\(.*\)/, (list) => list.replaceAll('...', '[]').replaceAll('$', '.')),
    };
  };
  return new Map(
    [...written].map(([old, now]) => {
      const from = idOf(old);
      const isBare = from.member !== undefined && !/^[^#]+#/.test(now);
      return [old, { from, to: idOf(isBare ? `${from.className}#${now.replace('#', '')}` : now) }];
    }),
  );
}

export function isApplied({ from }: DeclaredRename, changes: readonly ChangeRecord[]): boolean {
  const isMeant = (member: string | undefined): boolean =>
    member === from.member || member?.startsWith(`${from.member}(`) === true;
  return changes.some(
    ({ before, after, guessed }) => after && !guessed && before?.className === from.className && isMeant(before.member),
  );
}
