import type { Report } from '../../diagnostics/reporter.js';
import { isSameData } from '../../util/same-data.js';

/**
 * Updates the full model's reports by the difference between a slice's reports before and after an edit. Reports that
 * arise only because the slice is incomplete are the same both times, so they are left out. Returns undefined if the
 * edit affects a report that counts across the whole model.
 */
export function revisedReports(
  fullModel: readonly Report[],
  before: readonly Report[],
  after: readonly Report[],
): Report[] | undefined {
  if (!isSameData(countedAmong(before), countedAmong(after))) return undefined;
  const inFullModel = keysOf(fullModel);
  const inBefore = keysOf(before);
  const inAfter = keysOf(after);
  if ([...inBefore].some((key) => !inAfter.has(key) && !inFullModel.has(key))) return undefined;
  const isLocated = ({ finding }: Report): boolean => finding.at !== undefined;
  return [
    ...fullModel.filter((report) => !isLocated(report) || !inBefore.has(keyOf(report))),
    ...after.filter((report) => isLocated(report) && (inFullModel.has(keyOf(report)) || !inBefore.has(keyOf(report)))),
  ];
}

/** The messages of the summaries, and of the details that they count. */
function countedAmong(reports: readonly Report[]): string[] {
  return reports.flatMap(({ finding: { at, isDetail, message } }) => (at === undefined || isDetail ? message : []));
}

function keysOf(reports: readonly Report[]): Set<string> {
  return new Set(reports.map(keyOf));
}

function keyOf({ finding: { code, at, message, hint } }: Report): string {
  return [code, at?.file, at?.line, at?.column, at?.length, message, hint].join('\n');
}
