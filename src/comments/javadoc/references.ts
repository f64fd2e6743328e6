import { quoted } from '../../diagnostics/wording.js';
import { CONSTRUCTOR_NAME, isIdentifier } from '../../java/names.js';
import { parseReference } from '../../java/reference-parser.js';
import { type CommentNode, codeNode, type LinkNode } from '../../model/comment.js';
import type { LocatedText } from '../../model/location.js';
import type { CommentContext } from '../context.js';

/** A link to a javadoc reference, if the text is one. Its names are looked up later, when all classes are known. */
export function parseJavadocReference(written: LocatedText, { scope }: CommentContext): LinkNode | undefined {
  const text = written.value.replace(/\s+/g, ' ').replace(/^[\w.]+\/(?=\w)/, '');
  // javadoc takes `put()` for `#put()`.
  const withHash = /^[\w$]+\(/.test(text) ? `#${text}` : text;
  // `Box.OPEN` is a slip for `Box#OPEN`: constants are in capitals, and nested classes almost never.
  const syntax = parseReference(withHash.replace(/(?<=[A-Z]\w*[a-z]\w*)\.(?=[A-Z][A-Z\d_]{3,}$)/, '#'));
  if (!syntax) return undefined;
  const { member } = syntax;
  const withoutArguments = (type: string): string => type.replace(/<.*>/, '').trim();
  const typeName = withoutArguments(syntax.type);
  const isMember = member === undefined || member === CONSTRUCTOR_NAME || isIdentifier(member);
  if (!isMember || (typeName !== '' && !typeName.split('.').every(isIdentifier))) return undefined;
  const parameters = syntax.parameters?.map((parameter) =>
    withoutArguments(parameter.text)
      .replace(/\s+[\w$]+$/, '')
      .replace(/\s/g, ''),
  );
  const reference = { text, location: written.locate(), scope, typeName: typeName || undefined, member, parameters };
  return { type: 'link', reference: { ...reference, isJavadoc: true } };
}

export function readJavadocLink(
  written: LocatedText,
  label: CommentNode[] | undefined,
  context: CommentContext,
): CommentNode[] {
  const link = parseJavadocReference(written, context);
  if (link) return [{ ...link, label }];
  const message = `${quoted(written.value)} is not a reference to a class or member. It is shown without a link.`;
  context.reporter.warn({ code: 'malformed-link', at: written.locate(), message });
  return label ?? [codeNode(written.value)];
}
