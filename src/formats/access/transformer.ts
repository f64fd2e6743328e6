import { reportMalformed } from '../../diagnostics/lines.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { didYouMean, listOf, quoted } from '../../diagnostics/wording.js';
import type { SourceFile } from '../../io/source-file.js';
import type { Visibility } from '../../java/modifiers.js';
import type { AccessChanges, AccessRule } from '../../model/access-rules.js';
import { joinTexts, type LocatedText, sliceText } from '../../model/location.js';
import { getOrCompute } from '../../util/maps.js';
import { readClassName, readDescriptor, readMemberName, ruleLinesOf } from './lines.js';

const ACCESS: ReadonlyMap<string, Visibility> = new Map([
  ['public', 'public'],
  ['protected', 'protected'],
  ['default', 'package'],
  ['private', 'private'],
]);
type Target = Pick<AccessRule, 'kind' | 'name' | 'descriptor'>;

const RULE = /^\s*(public|protected|default|private)([-+]f)?\s+[^\s#;{]+(\s+[^\s#{]+)?\s*(#|$)/;

export function looksLikeTransformer(text: string): boolean {
  const lines = (text.slice(0, 65_536).match(/^[ \t]*[^\s#].*/gm) ?? []).slice(0, 20);
  return lines.filter((line) => RULE.test(line)).length * 2 > lines.length;
}

export function readTransformer(source: SourceFile, reporter: Reporter): AccessChanges {
  const rules = [...ruleLinesOf(source)].flatMap(({ line, words }) => readRule(line, words, reporter) ?? []);
  reportContradictions(rules, reporter);
  return { rules, injections: [] };
}

function readRule(line: LocatedText, words: LocatedText[], reporter: Reporter): AccessRule | undefined {
  const [accessWord, classWord, ...rest] = words;
  if (!accessWord || !classWord) {
    reportMalformed(line, 'access class [member]', reporter, 'public com.example.Box put(JI)V');
    return undefined;
  }
  const access = readAccess(accessWord, reporter);
  const className = readClassName(classWord, reporter);
  const target = readTarget(rest, reporter);
  if (!access || !className || !target) return undefined;
  return { ...target, className, ...access, location: line.locate() };
}

function readAccess(word: LocatedText, reporter: Reporter): Pick<AccessRule, 'visibility' | 'final'> | undefined {
  const [, level = '', sign] = /^(.*?)(?:([-+])f)?$/s.exec(word.value) ?? [];
  const visibility = ACCESS.get(level);
  if (visibility) return { visibility, final: sign === undefined ? undefined : sign === '-' ? 'remove' : 'require' };
  const message = `Expected ${listOf([...ACCESS.keys()], 'or')}, perhaps with -f or +f, found ${quoted(word.value)}.`;
  reporter.error({ code: 'invalid-value', at: word.locate(), message, hint: didYouMean(level, ACCESS.keys()) });
  return undefined;
}

function readTarget(words: LocatedText[], reporter: Reporter): Target | undefined {
  const [first, second] = words;
  if (!first) return { kind: 'class' };
  // A space before the descriptor is allowed, because `put (JI)V` would otherwise silently name a field.
  const member = second?.value.startsWith('(') && !first.value.includes('(') ? joinTexts([first, second], '') : first;
  if (member.value === '*') return { kind: 'field' };
  if (member.value === '*()') return { kind: 'method' };
  const open = member.value.indexOf('(');
  if (open < 0) {
    const name = readMemberName(member, 'field', reporter);
    return name === undefined ? undefined : { kind: 'field', name };
  }
  const name = readMemberName(sliceText(member, 0, open), 'method', reporter);
  const descriptor = readDescriptor(sliceText(member, open), 'method', reporter);
  return name && descriptor ? { kind: 'method', name, descriptor } : undefined;
}

function reportContradictions(rules: readonly AccessRule[], reporter: Reporter): void {
  const earlier = new Map<string, AccessRule>();
  for (const rule of rules.filter(({ final }) => final)) {
    const target = [rule.kind, rule.className, rule.name, rule.descriptor].join(' ');
    const other = getOrCompute(earlier, target, () => rule);
    if (other.final !== rule.final) {
      const message = `This target has both -f and +f: the other rule is on line ${other.location.line}.`;
      reporter.error({ code: 'conflicting-rules', at: rule.location, message });
    }
  }
}
