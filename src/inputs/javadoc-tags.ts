import type { Javadoc, NamedTag } from '../comments/javadoc/index.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { didYouMean, quoted } from '../diagnostics/wording.js';
import { OBJECT } from '../java/names.js';
import type { Docs, TypeParameter } from '../model/api.js';
import type { CommentNode } from '../model/comment.js';
import { codeNode, textNode } from '../model/comment.js';
import { joinComments } from '../model/create.js';
import type { LocatedText } from '../model/location.js';

/** A `@param <T>` proves that the type parameter exists, though not its bounds. */
export function typeParametersIn({ parameters }: Javadoc): TypeParameter[] {
  return parameters.flatMap(({ name, text }) => {
    const variable = /^<(.+)>$/.exec(name.value)?.[1];
    return variable
      ? { variable: { kind: 'variable', name: variable, erasure: OBJECT }, bounds: [], description: text }
      : [];
  });
}

/** The docs, with each tag that has no place on this element added to the description, so that no text is lost. */
export function keepAsRemarks({ docs, returns, throws }: Javadoc, parameters: readonly NamedTag[]): Docs {
  const named = (lead: string, { name, text }: NamedTag): CommentNode[] => [
    textNode(lead),
    codeNode(name.value),
    ...(text ? [textNode(': '), ...text.nodes] : []),
  ];
  const isInDescription = returns && docs.description?.nodes.includes(returns.nodes[0] ?? textNode(''));
  const remarks = [
    ...parameters.map((tag) => ({ nodes: named('Parameter ', tag), origin: tag.name.locate() })),
    ...(returns && !isInDescription ? [{ ...returns, nodes: [textNode('Returns '), ...returns.nodes] }] : []),
    ...throws.map((tag) => ({ nodes: named('Throws ', tag), origin: tag.name.locate() })),
  ];
  return remarks.length === 0 ? docs : { ...docs, description: remarks.reduce(joinComments, docs.description) };
}

export function warnOfUnknownParameter(name: LocatedText, known: readonly string[], reporter: Reporter): void {
  const message = `There is no parameter named ${quoted(name.value)} here. The text is added to the description.`;
  reporter.warn({ code: 'unknown-parameter', at: name.locate(), message, hint: didYouMean(name.value, known) });
}
