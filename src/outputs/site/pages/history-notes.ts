import type { ElementId } from '../../../compare/change.js';
import type { DatedChange } from '../../../compare/history.js';
import { detailsOf, labelOfChange } from '../../../compare/labels.js';
import { nestedName, sourceName } from '../../../java/names.js';
import type { ClassDoc, Member } from '../../../model/api.js';
import { refOfKey } from '../../../model/members.js';
import { changesOf, changesPath, elementLabel, lostMembers, type SiteHistory, toCurrentRoot } from '../history.js';
import { Html } from '../html.js';
import type { Markup } from '../markup.js';
import { encodePath } from '../urls.js';
import { type Note, textNote } from './notes.js';

/** An element that has never changed gets no note. */
export function historyNote(owner: ClassDoc, member: Member | undefined, markup: Markup): Note[] {
  const site = markup.history;
  const changes = site ? changesOf(site, owner, member) : [];
  if (!site || changes.length === 0) return [];
  return textNote(
    'History',
    changes.map((change) => new Html(`${whenText(change, site, markup)}${earlierText(change, markup)}`)),
  );
}

/** `Renamed in 2.4`, with a link to the changes of that version. */
export function whenText(change: DatedChange, site: SiteHistory, markup: Markup): string {
  const label = `${change.guessed ? 'probably ' : ''}${isMove(change) ? 'moved' : labelOfChange(change)}`;
  const href = markup.relative(toCurrentRoot(site) + encodePath(changesPath(change.version)));
  return `${label.charAt(0).toUpperCase()}${label.slice(1)} in <a href="${href}">${markup.text(change.version)}</a>`;
}

function isMove({ details }: DatedChange): boolean {
  return details[0]?.startsWith('moved to ') === true;
}

function earlierText(change: DatedChange, markup: Markup): string {
  const { before, signature, changesTypes } = change;
  if (!before || change.change === 'removed') return '';
  const details = detailsOf(change)
    .slice(change.change === 'renamed' ? 1 : 0)
    .filter((text) => !changesTypes || !/^(parameters|return type|type):/.test(text));
  const was = before.member === undefined ? sourceName(before.className) : signature;
  const owner =
    isMove(change) && before.member !== undefined
      ? ` in <code>${markup.text(nestedName(before.className))}</code>`
      : '';
  const from = change.change === 'renamed' || changesTypes ? `, from <code>${markup.text(was)}</code>${owner}` : '';
  return from + (details.length > 0 ? `: ${markup.text(details.join('; '))}` : '');
}

/** The entries of a class page's "Removed members" section. */
export function removedMembers(owner: ClassDoc, markup: Markup): { signature: string; when: Html }[] {
  const site = markup.history;
  if (!site) return [];
  return lostMembers(site, owner).map((change) => {
    const now =
      change.after && site.history.carry(change.after, site.history.versions.indexOf(change.version), site.position);
    const place = change.after
      ? `, to <code>${elementLink(now, elementLabel(now ?? change.after), markup)}</code>`
      : '';
    return { signature: change.signature, when: new Html(whenText(change, site, markup) + place) };
  });
}

/** Links the text to the element, or leaves it plain if the element is gone. */
export function elementLink(id: ElementId | undefined, text: string, markup: Markup): string {
  if (!id || !markup.urls.hasPage(id.className)) return markup.text(text);
  const { className, member } = id;
  return markup.link(
    member === undefined ? { kind: 'class', className } : { kind: 'member', member: refOfKey(className, member) },
    text,
  );
}
