import type { LocatedText } from '../model/location.js';
import { sliceText } from '../model/location.js';

/** javadoc's own overview and package files are whole documents, of which the body counts. */
export function bodyOf(text: LocatedText): LocatedText {
  const body = /(<body\b[^>]*>)([\s\S]*?)(?:<\/body>|$)/i.exec(text.value);
  const start = body ? body.index + (body[1]?.length ?? 0) : 0;
  return body ? sliceText(text, start, start + (body[2]?.length ?? 0)) : text;
}
