import type { Reporter } from '../../diagnostics/reporter.js';
import { didYouMean, quoted } from '../../diagnostics/wording.js';
import type { Docs, ParameterTag } from '../../model/api.js';
import { type Comment, codeNode, textNode } from '../../model/comment.js';
import { joinComments } from '../../model/create.js';
import type { Javadoc, NamedTag } from './index.js';

export function plainTag({ name, text }: NamedTag): ParameterTag {
  return { name: name.value, text, location: name.locate() };
}

/** Appends to the description each tag that does not apply to this element, so that no text is lost. */
export function keepAsRemarks({ docs, returns, throws }: Javadoc, parameters: readonly NamedTag[]): Docs {
  const isInDescription = returns && docs.description?.nodes.includes(returns.nodes[0] ?? textNode(''));
  const remarks = [
    ...parameters.map((tag) => remarkOf('Parameter', plainTag(tag))),
    ...(returns && !isInDescription ? [{ ...returns, nodes: [textNode('Returns '), ...returns.nodes] }] : []),
    ...throws.map((tag) => remarkOf('Throws', plainTag(tag))),
  ];
  return remarks.length === 0 ? docs : { ...docs, description: remarks.reduce(joinComments, docs.description) };
}

export function remarkOf(lead: string, { name, text, location }: ParameterTag): Comment {
  const nodes = [textNode(`${lead} `), codeNode(name), ...(text ? [textNode(': '), ...text.nodes] : [])];
  return { nodes, origin: location };
}

export function warnOfUnknownParameter(tag: ParameterTag, known: readonly string[], reporter: Reporter): void {
  const message = `There is no parameter named ${quoted(tag.name)} here. The text is added to the description.`;
  reporter.warn({ code: 'unknown-parameter', at: tag.location, message, hint: didYouMean(tag.name, known) });
}
