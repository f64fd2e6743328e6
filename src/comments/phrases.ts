import type { ConstantSet, Docs } from '../model/api.js';
import { type Comment, type CommentNode, textNode } from '../model/comment.js';
import { groupBy } from '../util/maps.js';

// Wording that pages and stubs share.

const NOTE_TITLES: Record<Docs['notes'][number]['tag'], string> = {
  apiNote: 'API note',
  implSpec: 'Implementation requirements',
  implNote: 'Implementation note',
};

/** The tags that are shown under a title of their own. All texts of one custom tag share a title. */
export function titledTexts({ notes, otherTags = [] }: Docs): { title: string; texts: Comment[] }[] {
  const titled = notes.map(({ tag, text }) => ({ title: NOTE_TITLES[tag], texts: [text] }));
  for (const [title, tags] of groupBy(otherTags, (each) => each.title))
    titled.push({ title, texts: tags.map(({ text }) => text) });
  return titled;
}

/** The text, followed by the constants that the element takes. */
export function withConstants(text: Comment | undefined, set: ConstantSet | undefined): Comment | undefined {
  if (!set || set.entries.length === 0) return text;
  const entries = set.entries.flatMap(({ name, value }, position): CommentNode[] => [
    textNode(position === 0 ? '' : ', '),
    ...name.nodes,
    textNode(value === undefined ? '' : ` (${value})`),
  ]);
  const lead = [text, set.description].flatMap((comment) =>
    comment ? [...comment.nodes, textNode(endsSentence(comment) ? ' ' : '. ')] : [],
  );
  const title = textNode(set.areFlags ? 'Flags, combined with |: ' : 'One of: ');
  return { ...text, nodes: [...lead, title, ...entries, textNode('.')] };
}

function endsSentence({ nodes }: Comment): boolean {
  const last = nodes.at(-1);
  return last?.type === 'text' ? /[.!?:]$/.test(last.value) : last?.type === 'element' && last.tag !== 'code';
}
