import { packageOf } from '../java/names.js';
import { getOrCompute } from '../util/maps.js';
import type { Api, ClassDoc, Member } from './api.js';
import { descriptionOf } from './members.js';

export interface Tally {
  documented: number;
  total: number;
}

export interface Coverage {
  classes: Tally;
  members: Tally;
}

export interface ApiCoverage extends Coverage {
  packages: Map<string, Coverage>;
}

/** How many classes and members have a description. */
export function coverageOf(api: Api): ApiCoverage {
  const empty = (): Coverage => ({ classes: { documented: 0, total: 0 }, members: { documented: 0, total: 0 } });
  const overall: ApiCoverage = { ...empty(), packages: new Map() };
  const count = (tally: Tally, isDocumented: boolean): void => {
    tally.total++;
    tally.documented += Number(isDocumented);
  };
  for (const owner of [...api.classes.values()].filter(({ isGone }) => !isGone)) {
    const inPackage = getOrCompute(overall.packages, packageOf(owner.name), empty);
    const members = owner.members.filter(isCounted);
    for (const coverage of [overall, inPackage]) {
      count(coverage.classes, owner.docs.description !== undefined);
      for (const member of members) count(coverage.members, descriptionOf(member) !== undefined);
    }
  }
  return overall;
}

/** The members of the class that still need a description. */
export function undescribedMembers({ members }: ClassDoc): Member[] {
  return members.filter((member) => isCounted(member) && descriptionOf(member) === undefined);
}

/** Implicit members, and members that the code no longer has, need no description. */
function isCounted(member: Member): boolean {
  return !member.implied && !member.isGone;
}

/** The percentage is rounded down, so that 100 means that nothing is missing. */
export function percentOf({ classes, members }: Coverage): number {
  const total = classes.total + members.total;
  return total === 0 ? 100 : Math.floor((1000 * (classes.documented + members.documented)) / total) / 10;
}
