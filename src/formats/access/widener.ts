import type { DiagnosticCode } from '../../diagnostics/codes.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { didYouMean, listOf, quoted } from '../../diagnostics/wording.js';
import type { SourceFile } from '../../io/source-file.js';
import type { DeclarationKind } from '../../java/modifiers.js';
import type { AccessChanges, AccessRule } from '../../model/access-rules.js';
import type { LocatedText } from '../../model/location.js';
import { readClassName, readDescriptor, readMemberName, ruleLinesOf } from './lines.js';
import { readEnumExtension, readInjection } from './tweaks.js';

type Effect = Pick<AccessRule, 'visibility' | 'final'>;

const KINDS = ['class', 'field', 'method'] as const;
const EFFECTS: ReadonlyMap<string, Partial<Record<DeclarationKind, Effect>>> = new Map([
  [
    'accessible',
    {
      class: { visibility: 'public' },
      field: { visibility: 'public' },
      method: { visibility: 'public', final: 'ifPrivate' },
    },
  ],
  [
    'extendable',
    { class: { visibility: 'public', final: 'remove' }, method: { visibility: 'protected', final: 'remove' } },
  ],
  ['mutable', { field: { final: 'remove' } }],
]);

export function looksLikeWidener(text: string): boolean {
  return /^(accessWidener|classTweaker)\s/.test(/^[ \t]*([^\s#].*)/m.exec(text)?.[1] ?? '');
}

/**
 * The directives that only class tweakers have. Version 1 of a class tweaker has `inject-interface` alone, and is
 * otherwise version 2 of an access widener.
 */
const TWEAKER_DIRECTIVES = ['inject-interface', 'extend-enum'];

/** Reads an access widener, or a class tweaker, which is the format that replaces it. */
export function readWidener(source: SourceFile, reporter: Reporter): AccessChanges {
  const [header, ...lines] = ruleLinesOf(source);
  const [keyword, version, namespace] = header?.words ?? [];
  const isTweaker = keyword?.value === 'classTweaker';
  if ((!isTweaker && keyword?.value !== 'accessWidener') || !version || !namespace) {
    const message = 'Expected the first line to read: accessWidener v2 namespace, or: classTweaker v2 namespace';
    reporter.error({ code: 'malformed-line', at: header?.line.locate() ?? source.locate(0), message });
    return { rules: [], injections: [] };
  }
  if (!['v1', 'v2'].includes(version.value)) {
    const message = `This ${isTweaker ? 'class tweaker' : 'access widener'} has the version ${quoted(version.value)}, and docgen reads v1 and v2.`;
    reporter.error({ code: 'unsupported-version', at: version.locate(), message });
    return { rules: [], injections: [] };
  }
  const changes: Required<AccessChanges> = {
    namespace: namespace.value,
    rules: [],
    injections: [],
    enumExtensions: [],
  };
  for (const { line, words } of lines) {
    const [first = line] = words;
    const directive = first.value.replace(/^transitive-/, '');
    const reportWrongHeader = (message: string, firstLine: string): void =>
      reporter.error({
        code: 'invalid-value',
        at: first.locate(),
        message,
        hint: `Write ${firstLine} in the first line.`,
      });
    if (!TWEAKER_DIRECTIVES.includes(directive)) {
      const isTransitive = directive !== first.value;
      if (isTransitive && !isTweaker && version.value === 'v1')
        reportWrongHeader('Version 1 has no transitive rules.', 'v2');
      else changes.rules.push(...readRules(line, words, isTweaker, reporter));
    } else if (!isTweaker) reportWrongHeader(`An access widener has no ${directive}.`, 'classTweaker v2');
    else if (directive === 'inject-interface') changes.injections.push(...readInjection(line, words, reporter));
    else if (version.value === 'v1') reportWrongHeader('Version 1 cannot extend enums.', 'v2');
    else changes.enumExtensions.push(...readEnumExtension(line, words, reporter));
  }
  return changes;
}

function readRules(line: LocatedText, words: LocatedText[], isTweaker: boolean, reporter: Reporter): AccessRule[] {
  const [accessWord = line, kindWord, classWord, nameWord, descriptorWord] = words;
  const refuse = (word: LocatedText, code: DiagnosticCode, message: string, hint?: string): [] => {
    reporter.error({ code, at: word.locate(), message, hint });
    return [];
  };
  const access = accessWord.value.replace(/^transitive-/, '');
  const effects = EFFECTS.get(access);
  const kind = KINDS.find((each) => each === kindWord?.value);
  if (!effects) {
    const known = [...EFFECTS.keys(), ...(isTweaker ? TWEAKER_DIRECTIVES : [])];
    const message = `Expected ${listOf(known, 'or')}, found ${quoted(accessWord.value)}.`;
    return refuse(accessWord, 'invalid-value', message, didYouMean(access, known));
  }

  if (!kind || !classWord || words.length !== (kind === 'class' ? 3 : 5)) {
    const classForm = `${access} class name`;
    const memberForm = `${access} ${kind ?? 'field|method'} class name descriptor`;
    let form = `${classForm}, or: ${memberForm}`;
    if (kind) form = kind === 'class' ? classForm : memberForm;
    return refuse(line, 'malformed-line', `Expected this line to read: ${form}`);
  }
  if (!effects[kind]) return refuse(accessWord, 'invalid-value', `A ${kind} cannot be made ${access}.`);

  const className = readClassName(classWord, reporter);
  const origin = { isFromWidener: true, location: line.locate() };
  if (kind === 'class') return className ? [{ kind, className, ...effects.class, ...origin }] : [];
  const name = nameWord && readMemberName(nameWord, kind, reporter);
  const descriptor = descriptorWord && readDescriptor(descriptorWord, kind, reporter);
  if (!className || !name || !descriptor) return [];
  const rule: AccessRule = { kind, className, name, descriptor, ...effects[kind], ...origin };
  // A rule for a member widens the member's class too.
  return effects.class ? [rule, { kind: 'class', className, ...effects.class, isImplied: true, ...origin }] : [rule];
}
