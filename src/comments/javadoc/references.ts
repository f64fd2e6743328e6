import { quoted } from '../../diagnostics/wording.js';
import { CONSTRUCTOR_NAME, isIdentifier, sourceName } from '../../java/names.js';
import type { ReferenceSyntax } from '../../java/reference-parser.js';
import { parseReference } from '../../java/reference-parser.js';
import { erase } from '../../java/types.js';
import type { Reference } from '../../model/comment.js';
import { type CommentNode, codeNode, createReference, type LinkNode, linkNode } from '../../model/comment.js';
import type { LocatedText } from '../../model/location.js';
import type { CommentContext, JavaFileScope } from '../context.js';

/** A link to a javadoc reference, if the text is one. Its names are looked up later, when all classes are known. */
export function parseJavadocReference(written: LocatedText, { scope, file }: CommentContext): LinkNode | undefined {
  const text = written.value.replace(/\s+/g, ' ').replace(/^[\w.]+\/(?=\w)/, '');
  const [named = '', anchor] = text.split('##');
  // javadoc takes `put()` for `#put()`.
  const withHash = /^[\w$]+\(/.test(named) ? `#${named}` : named;
  // `Box.OPEN` is a common mistake for `Box#OPEN`: constants are in capitals, and nested classes almost never.
  const corrected = file ? withHash : withHash.replace(/(?<=[A-Z]\w*[a-z]\w*)\.(?=[A-Z][A-Z\d_]{3,}$)/, '#');
  const syntax: ReferenceSyntax | undefined = named === '' && anchor ? { type: '' } : parseReference(corrected);
  if (!syntax) return undefined;
  const { member } = syntax;
  const [, name = '', typeSuffix] = /^(.*?)\s*(<.*>(?:\[\])*|(?:\[\])+)?$/.exec(syntax.type) ?? [];
  const hasGenericOuter = syntax.type.includes('>.');
  const typeName = hasGenericOuter ? withoutTypeArguments(syntax.type) : name;
  const isMember = member === undefined || member === CONSTRUCTOR_NAME || isIdentifier(member);
  if (!isMember || (typeName !== '' && !typeName.split('.').every(isIdentifier))) return undefined;
  const parameters = syntax.parameters?.map((parameter) =>
    parameter.text
      .replace(/<.*>/, '')
      .trim()
      .replace(/(?<=\S)(?:\s+|(?<=\.\.\.|\]))[\w$]+((?:\[\])*)$/, '$1')
      .replace(/\s/g, ''),
  );
  const location = written.locate();
  const reference = createReference({
    text,
    location,
    scope,
    typeName: typeName || undefined,
    member,
    parameters,
    isJavadoc: true,
  });
  if (anchor) reference.anchor = anchor;
  if (hasGenericOuter) reference.typeText = syntax.type.replace(/\b(?:\p{Ll}[\w$]*\.)+|(?<=,) /gu, '');
  else if (typeSuffix) reference.typeSuffix = typeSuffix.replace(/(?:[\w$]+\.)+|(?<=,) /g, '');
  if (file && member !== undefined) reference.memberText = corrected.slice(corrected.indexOf('#') + 1);
  if (file) applyImports(reference, file);
  return linkNode(reference);
}

function withoutTypeArguments(type: string): string {
  const shorter = type.replace(/<[^<>]*>/g, '');
  return shorter === type ? type.replaceAll('[]', '') : withoutTypeArguments(shorter);
}

function applyImports(reference: Reference, { typeNamed, isDeclared, mayLackImports }: JavaFileScope): void {
  const erasedName = (name: string): string | undefined => {
    const type = erase(typeNamed(name));
    return type.kind === 'class' ? type.name : undefined;
  };
  reference.parameters = reference.parameters?.map((parameter) =>
    parameter.replace(/^[\w$]+(?:\.[\w$]+)*/, (name) => sourceName(erasedName(name) ?? name)),
  );
  const { typeName: written, member } = reference;
  if (written === undefined) return;
  // A type variable has no page, though the members of its bound do.
  const typeName = member === undefined && typeNamed(written).kind === 'variable' ? undefined : erasedName(written);
  reference.typeName = typeName ?? written;
  if (typeName === undefined) reference.imports = mayLackImports ? 'lacking' : 'missing';
  else reference.imports = isDeclared(typeName) ? 'declared' : 'found';
}

export function readJavadocLink(
  written: LocatedText,
  label: CommentNode[] | undefined,
  context: CommentContext,
): CommentNode[] {
  const link = parseJavadocReference(written, context);
  if (link) return [linkNode(link.reference, label)];
  // A module and a primitive type can be named, but have no page.
  const [, pageless] = /^([\w.]+(?=\/$)|[a-z]+(?:\[\])*$)/.exec(written.value) ?? [];
  if (pageless !== undefined) return label ?? [codeNode(pageless)];
  const message = `${quoted(written.value)} is not a reference to a class or member. It is shown without a link.`;
  context.reporter.warn({ code: 'malformed-link', at: written.locate(), message });
  return label ?? [codeNode(written.value)];
}
