import { subjectOf } from '../../../compare/change.js';
import type { DatedChange } from '../../../compare/history.js';
import { breaksText, countsOf, detailsOf, labelOfChange } from '../../../compare/labels.js';
import { countOf } from '../../../diagnostics/wording.js';
import { isAnonymousOrLocal, nestedName, packageOf, sourceName } from '../../../java/names.js';
import { groupBy } from '../../../util/maps.js';
import { CHANGES_PATH, changesPath, type SiteHistory } from '../history.js';
import { Html } from '../html.js';
import type { Markup } from '../markup.js';
import { classPath, encodePath } from '../urls.js';
import { elementLink, whenText } from './history-notes.js';
import { type Page, type PageModel, packageLabel } from './page.js';

interface ChangeRow {
  label: string;
  kind: string;
  subject: Html;
  details: string;
  breaks: string;
  guessed: boolean;
}

interface StepPageModel extends PageModel {
  previous: string;
  counts: string;
  packages: { id: string; name: string; count: number; classes: { name: Html; changes: ChangeRow[] }[] }[];
}

interface StepsPageModel extends PageModel {
  steps: { version: string; previous: string; href: string; counts: string }[];
}

interface FormerClassModel extends PageModel {
  name: string;
  when: Html;
  /** A link to the class under its new name. */
  now?: Html;
  isGoneSince: boolean;
}

/** The list of versions, a page of changes for each, and a notice at the old URL of each class that is gone. */
export function* changePages(site: SiteHistory, former: ReadonlyMap<string, DatedChange>): Generator<Page> {
  yield stepsPage(site);
  for (let position = 1; position <= site.position; position++) yield stepPage(site, position, former);
  for (const [className, change] of former) yield formerClassPage(className, change, site);
}

function shownChanges({ history }: SiteHistory, position: number): DatedChange[] {
  return history.eventsIn(position).filter((change) => !isAnonymousOrLocal(subjectOf(change).className));
}

function countsText(changes: readonly DatedChange[]): string {
  const counts = countsOf(changes).map(([label, count]) => countOf(count, label, label));
  const breaking = changes.filter(({ breaks }) => breaks.length > 0).length;
  return changes.length === 0
    ? 'No changes'
    : counts.join(', ') + (breaking > 0 ? ` (${countOf(breaking, 'breaking', 'breaking')})` : '');
}

function stepsPage(site: SiteHistory): Page {
  const { versions } = site.history;
  return {
    path: CHANGES_PATH,
    model: (): StepsPageModel => ({
      template: 'steps',
      title: 'Changes',
      steps: versions
        .slice(1)
        .map((version, index) => ({
          version,
          previous: versions[index] ?? '',
          href: encodePath(changesPath(version)),
          counts: countsText(shownChanges(site, index + 1)),
        }))
        .reverse(),
    }),
  };
}

function stepPage(site: SiteHistory, position: number, former: ReadonlyMap<string, DatedChange>): Page {
  const { history } = site;
  const [previous = '', version = ''] = history.versions.slice(position - 1);
  const classLink = (changes: readonly DatedChange[], className: string, markup: Markup): Html => {
    // An addition names the class as the newer version does, and any other change as the older one does.
    const id = history.carry({ className }, changes[0]?.before ? position - 1 : position, history.current);
    const text = nestedName(className);
    if (id || !former.has(className)) return new Html(elementLink(id, text, markup));
    return new Html(`<a href="${markup.relative(encodePath(classPath(className)))}">${markup.text(text)}</a>`);
  };
  const row = (change: DatedChange, markup: Markup): ChangeRow => ({
    label: labelOfChange(change),
    kind: change.change,
    subject: new Html(elementLink(history.outcomeOf(change), change.signature, markup)),
    details: detailsOf(change).join('; '),
    breaks: breaksText(change),
    guessed: change.guessed,
  });
  return {
    path: changesPath(version),
    model: (markup): StepPageModel => {
      const changes = shownChanges(site, position);
      const packages = [...groupBy(changes, (change) => packageOf(subjectOf(change).className))].map(
        ([name, inPackage]) => ({
          id: `in-${name}`,
          name: packageLabel(name),
          count: inPackage.length,
          classes: [...groupBy(inPackage, (change) => subjectOf(change).className)].map(([className, inClass]) => ({
            name: classLink(inClass, className, markup),
            changes: inClass.map((change) => row(change, markup)),
          })),
        }),
      );
      return {
        template: 'changes',
        title: `Changes in ${version}`,
        preview: countsText(changes),
        breadcrumbs: [{ label: 'Changes', href: markup.relative(CHANGES_PATH) }, { label: version }],
        contents: packages.map(({ id, name }) => ({ label: name, href: `#${id}` })),
        previous,
        counts: countsText(changes),
        packages,
      };
    },
  };
}

function formerClassPage(className: string, change: DatedChange, site: SiteHistory): Page {
  return {
    path: classPath(className),
    model: (markup): FormerClassModel => {
      const outcome = site.history.outcomeOf(change);
      const now = outcome ?? change.after;
      const packageName = packageOf(className);
      const href = markup.urls.hasPackage(packageName) ? markup.href({ kind: 'package', packageName }) : undefined;
      return {
        template: 'former',
        title: nestedName(className),
        preview: `${sourceName(className)} was ${change.change} in ${change.version}.`,
        breadcrumbs: href ? [{ label: packageLabel(packageName), href }, { label: nestedName(className) }] : [],
        name: sourceName(className),
        when: new Html(whenText(change, site, markup)),
        now: now && new Html(elementLink(outcome, sourceName(now.className), markup)),
        isGoneSince: !outcome,
      };
    },
  };
}
