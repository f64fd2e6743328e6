import { splitTypeList } from './type-parser.js';

/** The parts of `Type#member(Parameter, …)`, with their offsets. Each is still unchecked text. */
export interface ReferenceSyntax {
  type: string;
  member?: string;
  parameters?: { text: string; offset: number }[];
}

export function parseReference(text: string): ReferenceSyntax | undefined {
  const match = /^([^#()]*)(?:#([^#()\s]+)\s*(?:\(([^()]*)\))?)?$/.exec(text.trimEnd());
  if (!match || text.trim() === '') return undefined;
  const [, type = '', member, list] = match;
  const start = text.indexOf('(') + 1;
  const parts = list === undefined ? undefined : splitTypeList(list);
  return { type: type.trimEnd(), member, parameters: parts?.map((part) => ({ ...part, offset: start + part.offset })) };
}
