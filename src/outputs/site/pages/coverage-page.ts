import { type Coverage, coverageOf, percentOf, undescribedMembers } from '../../../model/coverage.js';
import { memberRef, refLabel } from '../../../model/members.js';
import type { Html } from '../html.js';
import { code, type Markup } from '../markup.js';
import { PATHS } from '../urls.js';
import { popularityOf } from '../uses.js';
import { type Page, type PageModel, packageLabel, type SiteContext } from './page.js';

interface CoverageRow extends Coverage {
  label: string;
  href?: string;
  percent: string;
}

/** A class that lacks a description, or has members that do. */
interface Gap {
  link: Html;
  uses: number;
  lacksOwn: boolean;
  members: Html[];
  moreMembers: number;
}

interface CoveragePageModel extends PageModel {
  rows: CoverageRow[];
  gaps: Gap[];
  moreGaps: number;
}

const MAX_GAPS = 50;
const MAX_MEMBERS = 5;

export function coveragePage(site: SiteContext): Page {
  const { api } = site;
  return {
    path: PATHS.coverage,
    model: (markup): CoveragePageModel => {
      const whole = coverageOf(api);
      const row = (label: string, coverage: Coverage, href?: string): CoverageRow => ({
        ...coverage,
        label,
        href,
        percent: percentOf(coverage).toFixed(1),
      });
      const packages = [...api.packages.keys()].flatMap((packageName) => {
        const coverage = whole.packages.get(packageName);
        return coverage ? row(packageLabel(packageName), coverage, markup.href({ kind: 'package', packageName })) : [];
      });
      const rows = [row('All packages', whole), ...packages];
      const gaps = gapsOf(site, markup);
      const contents = [
        { label: 'By package', href: '#package-summary' },
        { label: 'Still to write', href: '#gap-summary' },
      ];
      return { template: 'coverage', title: 'Coverage', rows, ...gaps, contents: gaps.gaps.length > 0 ? contents : [] };
    },
  };
}

function gapsOf(site: SiteContext, markup: Markup): Pick<CoveragePageModel, 'gaps' | 'moreGaps'> {
  const all = [...site.api.classes.values()]
    .map((owner) => ({ owner, members: undescribedMembers(owner), uses: popularityOf(owner.name, site) }))
    .filter(({ owner, members }) => !owner.isGone && (!owner.docs.description || members.length > 0))
    .sort((a, b) => b.uses - a.uses);
  const gaps = all.slice(0, MAX_GAPS).map(({ owner, members, uses }) => ({
    link: code(markup.classLink(owner.name)),
    uses,
    lacksOwn: !owner.docs.description,
    // Readers meet the public members first, and fields often come before them in a class.
    members: members
      .toSorted((a, b) => Number(b.visibility === 'public') - Number(a.visibility === 'public'))
      .slice(0, MAX_MEMBERS)
      .map((member) => code(markup.memberLink(owner, member, refLabel(memberRef(owner.name, member))))),
    moreMembers: Math.max(members.length - MAX_MEMBERS, 0),
  }));
  return { gaps, moreGaps: all.length - gaps.length };
}
