// Wording that reports and pages share.

import type { ChangeRecord } from './change.js';

const LABELS = ['added', 'first documented', 'removed', 'renamed', 'changed'] as const;

export function labelOfChange({ change, isFirstDocumented }: ChangeRecord): (typeof LABELS)[number] {
  return isFirstDocumented ? 'first documented' : change;
}

/** Counts the changes by label, in a fixed order, and leaves out the labels that do not occur. */
export function countsOf(records: readonly ChangeRecord[]): [label: string, count: number][] {
  const counts = LABELS.map((label): [string, number] => [
    label,
    records.filter((each) => labelOfChange(each) === label).length,
  ]);
  return counts.filter(([, count]) => count > 0);
}

/** The details that the label does not give. */
export function detailsOf(record: ChangeRecord): string[] {
  return record.details.filter((text) => text !== labelOfChange(record));
}

/** Says what the change breaks. The text is empty if it breaks nothing. */
export function breaksText({ breaks }: ChangeRecord): string {
  return breaks.length > 0
    ? `breaks ${breaks.map((kind) => (kind === 'binary' ? 'binaries' : kind)).join(' and ')}`
    : '';
}
