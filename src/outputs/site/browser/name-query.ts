/** A parsed query. If a stack frame, an import or the like was pasted, only the name in it is kept. */
export interface NameQuery {
  /** The parts between dots, each as its words. An empty last part asks for all that is inside. */
  parts: string[][];
  /** The parameter list, if the query has an opening parenthesis. */
  parameters?: { types: string[]; isComplete: boolean; isDescriptor: boolean };
  kinds?: readonly string[];
  /** The query comes from code or a log. Its member may be one that the site lacks, and its path may start with anything. */
  isPasted: boolean;
}

const PRIMITIVES: Readonly<Record<string, string>> = {
  Z: 'boolean',
  B: 'byte',
  C: 'char',
  S: 'short',
  I: 'int',
  J: 'long',
  F: 'float',
  D: 'double',
};
const JVM_TYPE = String.raw`\[*(?:[ZBCSIJFD]|L[^;()\s]+;)`;
const METHOD_DESCRIPTOR = new RegExp(String.raw`[:\s]*\(((?:${JVM_TYPE})*)\)(?:V|${JVM_TYPE})(?![\w$])`);
const FIELD_DESCRIPTOR = new RegExp(String.raw`(?<=[\w$]):${JVM_TYPE}$`);
const STACK_FRAME =
  /([^\s/(]+)\((?:[^():]*\.(?:java|kt|scala|groovy)|SourceFile|Unknown Source|Native Method|[^():]*(?=:\d))(?::-?\d+)?\)/;
const ACCESS_RULE =
  /^(?:(?:transitive-)?(?:accessible|extendable|mutable) +(class|field|method)|(?:public|protected|default|private)(?:[-+]f)?(?= +[\w$]+\.[\w$.]+(?: |$))) +(\S+)(?: +([^\s(#]+))?/;
const CALLABLE = ['method', 'constructor'];
const FIELDS = ['field', 'enum constant'];

export function readQuery(typed: string): NameQuery {
  let text = typed.trim().slice(0, 2000);
  const query: NameQuery = { parts: [], isPasted: false };
  const take = (pasted: string | undefined, kinds?: readonly string[]): void => {
    if (pasted === undefined) return;
    text = pasted;
    query.isPasted = true;
    query.kinds = kinds ?? query.kinds;
  };
  take(/["'`]([^"'`]*[./;(][^"'`]*)["'`]/.exec(text)?.[1] ?? /\{@link\w* +([^\s(}]+(?:\(.*\))?)/.exec(text)?.[1]);
  const frame = STACK_FRAME.exec(text)?.[1]
    ?.replace(/lambda\$(\w+?)\$\d+$/, '$1')
    .replace(/\.new$/, '.<init>');
  // Neither an anonymous class nor an initialiser is in the index, so the class around it is searched for.
  const around = frame?.replace(/\$\d.*|\.(?:<clinit>|static)$/, '');
  take(around, around === frame ? CALLABLE : undefined);
  if (/\w::\w/.test(text)) query.kinds = CALLABLE;
  take(/^(?:import|package) +(?:static +)?([\w$.]+?)(?:\.\*| *;|$)/.exec(text)?.[1]);
  take(/^Caused by: +([\w$.]+)/.exec(text)?.[1]);

  const descriptor = METHOD_DESCRIPTOR.exec(text);
  const [, ruleKind, ruleClass, ruleMember] = ACCESS_RULE.exec(text) ?? [];
  if (descriptor) {
    take(text.slice(0, descriptor.index), CALLABLE);
    query.parameters = { types: typesOfDescriptor(descriptor[1] ?? ''), isComplete: true, isDescriptor: true };
  } else if (FIELD_DESCRIPTOR.test(text)) take(text.replace(FIELD_DESCRIPTOR, ''), FIELDS);
  if (ruleClass)
    take(
      ruleMember && ruleKind !== 'class' ? `${ruleClass}.${ruleMember}` : ruleClass,
      ruleMember && !descriptor ? FIELDS : undefined,
    );
  if (/^L[^;\s]+;/.test(text)) take(text.slice(1).replace(/;$/, '').replace(';', '.'));
  if (/\/.*\.(java|class)$/.test(text)) take(text.replace(/\.\w+$/, ''));

  const [path = '', list] = text.replace(/(?<=[\w$])<(?!init>).*>|^@|;$/g, '').split('(', 2);
  if (list !== undefined && !query.parameters)
    query.parameters = {
      types: typesOfList(list.replace(/\).*/, '')),
      isComplete: list.includes(')'),
      isDescriptor: false,
    };
  // A declaration has its modifiers and its type before the name.
  const name =
    list !== undefined && /^(?!new )\S+ .*\.|^(public|protected|private|static|void) /.test(path)
      ? path.trim().replace(/.* /, '')
      : path;
  const isConstructor = /^new +\p{Lu}|(::new|<init>)$/u.test(name);
  if (isConstructor) query.kinds = ['constructor'];
  const bare = isConstructor ? name.replace(/^new +|[\s.#/:]*(::new|<init>)$/g, '') : name;
  query.parts = bare.split(/[.#/:\\]+|(?<=\w)\$(?=\w)/).map((part) => part.split(/\s+/).filter((word) => word !== ''));
  query.parts = query.parts.filter(
    (words, position, all) => words.length > 0 || (position === all.length - 1 && /[.#]$/.test(bare)),
  );
  // A constructor has the name of its class, and is indexed as a member of it.
  if (isConstructor) query.parts.push(...query.parts.slice(-1));
  return query;
}

function typesOfDescriptor(list: string): string[] {
  return (list.match(new RegExp(JVM_TYPE, 'g')) ?? []).map((type) => {
    const element = type.replace(/^\[+/, '');
    return (
      (PRIMITIVES[element] ?? element.slice(1, -1).replace(/[/$]/g, '.')) + '[]'.repeat(type.length - element.length)
    );
  });
}

/** The types in a parameter list, without the parameters' names. */
function typesOfList(list: string): string[] {
  const types = list
    .replace(/<.*?>+|\bfinal |@\S+ /g, '')
    .split(',')
    .map((each) =>
      each
        .trim()
        .replace(/\.\.\./, '[] ')
        .replace(/\s.*/, '')
        .replace(/\$/g, '.'),
    );
  return types.filter((type) => type !== '');
}
