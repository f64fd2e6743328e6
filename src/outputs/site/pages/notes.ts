import { titledTexts, withConstants } from '../../../comments/phrases.js';
import type { Declaration, Docs, Parameter, TypeParameter } from '../../../model/api.js';
import type { Comment } from '../../../model/comment.js';
import { plainComment } from '../../../model/comment.js';
import type { Documented } from '../../../model/traverse.js';
import { isForRemoval, type Status, statusesOf } from '../annotations.js';
import { Html, joinHtml } from '../html.js';
import { code, type Markup } from '../markup.js';

/** One heading of a definition list, such as "Parameters", with its entries. */
export interface Note {
  title: string;
  entries: NoteEntry[];
}

export interface NoteEntry {
  term?: Html;
  text?: Html;
}

export interface Prose {
  /** The docs describe the element, but the class files lack it. */
  isGone?: boolean;
  deprecation?: { text?: Html; isForRemoval: boolean };
  statuses?: Status[];
  description?: Html;
}

export function proseOf({ docs, annotations }: Documented, markup: Markup, topHeading: number): Prose {
  return {
    deprecation: docs.deprecated && {
      text: markup.comment(docs.deprecated, topHeading),
      isForRemoval: isForRemoval(annotations),
    },
    statuses: statusesOf(annotations),
    description: markup.comment(docs.description, topHeading),
  };
}

export function note(title: string, entries: readonly NoteEntry[]): Note[] {
  const filled = entries.filter(({ term, text }) => term ?? text);
  return filled.length > 0 ? [{ title, entries: filled }] : [];
}

export function textNote(title: string, texts: readonly (Html | undefined)[]): Note[] {
  const entries: NoteEntry[] = [];
  for (const text of texts) if (text) entries.push({ term: undefined, text });
  return entries.length > 0 ? [{ title, entries }] : [];
}

const MAX_UNFOLDED = 12;
const BEFORE_FOLD = 6;

/** Pieces of code with commas between them. A long list shows its first items and folds the rest. */
export function listNote(title: string, items: readonly string[]): Note[] {
  if (items.length === 0) return [];
  const line = (some: readonly string[]): string => some.map((item) => `<code>${item}</code>`).join(', ');
  if (items.length <= MAX_UNFOLDED) return textNote(title, [new Html(line(items))]);
  const rest = `<details class="more"><summary>${items.length - BEFORE_FOLD} more</summary>${line(items.slice(BEFORE_FOLD))}</details>`;
  return textNote(title, [new Html(`${line(items.slice(0, BEFORE_FOLD))}, ${rest}`)]);
}

/** The note is left out when no parameter is described, since the signature already names them all. */
export function parameterNote(title: string, parameters: (Parameter | TypeParameter)[], markup: Markup): Note[] {
  const textOf = (each: Parameter | TypeParameter): Comment | undefined =>
    'variable' in each ? each.description : withConstants(each.description, each.constants);
  if (!parameters.some(textOf)) return [];
  const entries = parameters.map((parameter) => ({
    term: code(markup.text('variable' in parameter ? parameter.variable.name : parameter.name)),
    text: markup.comment(textOf(parameter)),
  }));
  return note(title, entries);
}

export function tagNotes(docs: Docs, markup: Markup): Note[] {
  const notes: Note[] = [];
  const add = (title: string, comments: readonly Comment[]): void => {
    const texts = comments.map((comment) => markup.comment(comment));
    notes.push(...textNote(title, texts));
  };
  // A tag such as `@threadSafe` has no text, so it shows "Yes".
  for (const { title, texts } of titledTexts(docs))
    add(
      title,
      texts.map((text) => (text.nodes.length > 0 ? text : plainComment('Yes'))),
    );
  if (docs.since) add('Since', [docs.since]);
  if (docs.version) add('Version', [docs.version]);
  add('Author', docs.authors);
  add('See also', docs.see);
  return notes;
}

/** The notes on an element's changed access, and on its names in other mappings. */
export function declarationNotes({ widened, otherNames = [] }: Declaration, markup: Markup): Note[] {
  if (!widened && otherNames.length === 0) return [];
  const change =
    widened &&
    new Html(`By ${markup.text(widened.by)}, from <code>${markup.text(widened.was || 'package-private')}</code>`);
  const names = otherNames.map(
    ({ namespace, name }) => new Html(`<code>${markup.text(name)}</code> (${markup.text(namespace)})`),
  );
  return [
    ...textNote('Access changed', [change]),
    ...textNote('Other names', names.length > 0 ? [joinHtml(names, ', ')] : []),
  ];
}
