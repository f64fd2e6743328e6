import type { LocatedText } from '../model/location.js';
import { sliceText } from '../model/location.js';

/** javadoc's overview and package files are whole HTML documents, and only their body is the comment. */
export function bodyOf(text: LocatedText): LocatedText {
  const match = /(<body\b[^>]*>)([\s\S]*?)(?:<\/body>|$)/i.exec(text.value);
  if (!match) return text;
  const [, openTag = '', body = ''] = match;
  const start = match.index + openTag.length;
  return sliceText(text, start, start + body.length);
}
