import type { Report } from '../../diagnostics/reporter.js';
import { isSameData } from '../../util/same-data.js';

/**
 * Changes the reports of a whole model as those of a slice have changed. What the slice reports for want of the rest is
 * the same before and after, and so stays out. Nothing comes back if a report that counts across the model is touched.
 */
export function revisedReports(
  fullModel: readonly Report[],
  before: readonly Report[],
  after: readonly Report[],
): Report[] | undefined {
  if (!isSameData(countedAmong(before), countedAmong(after))) return undefined;
  const [inWhole, inBefore, inAfter] = [keysOf(fullModel), keysOf(before), keysOf(after)];
  if ([...inBefore].some((key) => !inAfter.has(key) && !inWhole.has(key))) return undefined;
  const isLocated = ({ finding }: Report): boolean => finding.at !== undefined;
  return [
    ...fullModel.filter((report) => !isLocated(report) || !inBefore.has(keyOf(report))),
    ...after.filter((report) => isLocated(report) && (inWhole.has(keyOf(report)) || !inBefore.has(keyOf(report)))),
  ];
}

/** The summaries, and the details that they sum up. */
function countedAmong(reports: readonly Report[]): string[] {
  return reports.flatMap(({ finding: { at, isDetail, message } }) => (at === undefined || isDetail ? message : []));
}

function keysOf(reports: readonly Report[]): Set<string> {
  return new Set(reports.map(keyOf));
}

function keyOf({ finding: { code, at, message, hint } }: Report): string {
  return [code, at?.file, at?.line, at?.column, at?.length, message, hint].join('\n');
}
