import { modifierKeywords, type SyntaxNode } from '../../../formats/java-source/node.js';
import { VISIBILITIES, type Visibility } from '../../../java/modifiers.js';
import type { EditedFile } from '../edited-file.js';

export interface ModifierChange {
  visibility?: Visibility;
  added: readonly string[];
  removed: readonly string[];
}

export function editModifiers(file: EditedFile, declaration: SyntaxNode, change: ModifierChange): void {
  const { visibility, added, removed } = change;
  const keywords = modifierKeywords(declaration);
  const remove = ({ start, end }: SyntaxNode): void =>
    file.replace(start, end + (/^[ \t]*/.exec(file.text.slice(end, end + 80))?.[0].length ?? 0), '');
  for (const keyword of keywords) if (removed.includes(keyword.text)) remove(keyword);
  if (visibility === undefined) return;
  // An interface's method is implicitly public, so `default` simply replaces `private`.
  const words = added.includes('default')
    ? 'default'
    : [...(visibility === 'package' ? [] : [visibility]), ...added].join(' ');
  const written = keywords.find(({ text }) => VISIBILITIES.some((level) => level === text));
  if (!written) {
    const first = keywords[0] ?? declaration.children.find(({ type }) => type !== 'modifiers') ?? declaration;
    if (words !== '') file.insert(first.start, `${words} `);
  } else if (words === '') remove(written);
  else file.replace(written.start, written.end, words);
}

export function insertConstructor(file: EditedFile, declaration: SyntaxNode, body: SyntaxNode, header: string): void {
  const outer = file.indentAt(declaration.start);
  const [, member] = body.children;
  const startsOwnLine = member !== undefined && /[\r\n]/.test(file.text.slice(body.start, member.start));
  const indent = startsOwnLine && member.type !== '}' ? file.indentAt(member.start) : `${outer}    `;
  const closing = member?.type === '}' && !startsOwnLine ? file.lineEnd + outer : '';
  file.insert(body.start + 1, `${file.lineEnd}${indent}${header}() {}${closing}`);
}
