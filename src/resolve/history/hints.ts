import type { ElementId } from '../../compare/change.js';
import type { History } from '../../compare/history.js';
import { nestedName, sourceName } from '../../java/names.js';
import { keyLabel } from '../../model/members.js';

/** A hint that says what became of a class or member that the docs describe but the code lacks. */
export function hintFromHistory(id: ElementId, history: History): string | undefined {
  const change = history.lastChangeOf(id);
  if (!change?.after) return change && `It was removed in ${change.version}.`;
  const name = ({ className, member }: ElementId): string => {
    if (member === undefined) return sourceName(className);
    const isSameClass = (history.outcomeOf(change) ?? change.after)?.className === id.className;
    return `${isSameClass ? '' : `${nestedName(className)}.`}${keyLabel(className, member)}`;
  };
  const verb = change.change === 'renamed' ? 'renamed' : 'changed';
  const outcome = history.outcomeOf(change);
  const since = !outcome
    ? ', and removed later'
    : name(outcome) === name(change.after)
      ? ''
      : `, and is now ${name(outcome)}`;
  return `It was ${change.guessed ? 'probably ' : ''}${verb} to ${name(change.after)} in ${change.version}${since}.`;
}
