import { type Change, type ChangeRecord, type ElementId, idText, subjectOf } from '../../compare/change.js';
import { countsOf } from '../../compare/labels.js';
import { countIfAny, listOf } from '../../diagnostics/wording.js';
import { binaryNameOf } from '../../java/names.js';

/** Converts a record to the form that the library returns and `--format json` prints. */
export function changeOf(record: ChangeRecord): Change {
  const { change, before, after, guessed, details, breaks } = record;
  const written = ({ className, member }: ElementId): NonNullable<Change['to']> => ({
    class: binaryNameOf(className),
    member: member ?? null,
  });
  const to = before && after && idText(before) !== idText(after) ? written(after) : null;
  return { change, ...written(subjectOf(record)), to, guessed, details, breaks };
}

/** Counts the changes in one line, such as `2 added and 1 removed; 1 is breaking`. */
export function summaryOfChanges(records: readonly ChangeRecord[]): string {
  const counts = countsOf(records).flatMap(([label, count]) => countIfAny(count, label, label));
  const breaking = records.filter(({ breaks }) => breaks.length > 0).length;
  return records.length === 0
    ? 'No changes'
    : `${listOf(counts, 'and')}; ${countIfAny(breaking, 'is breaking', 'are breaking')[0] ?? 'none is known to break'}`;
}
