import { isFieldDescriptor, isMethodDescriptor } from '../java/descriptors.js';
import { isNestedTooDeep, MAX_CLASS_NESTING } from '../java/names.js';
import type { LocatedText } from '../model/location.js';
import type { Reporter } from './reporter.js';
import { quoted } from './wording.js';

export function reportMalformed(line: LocatedText, form: string, reporter: Reporter, hint?: string): void {
  reporter.error({ code: 'malformed-line', at: line.locate(), message: `Expected this line to read: ${form}`, hint });
}

export function reportOrphan(keyword: LocatedText, owner: string, reporter: Reporter): void {
  const message = `This ${keyword.value} line stands before any ${owner} that it could belong to.`;
  reporter.error({ code: 'orphan-line', at: keyword.locate(), message });
}

export function reportUnowned(line: LocatedText, owner: string, reporter: Reporter): void {
  const message = `This line is indented, but stands under no ${owner} that it could belong to.`;
  reporter.error({ code: 'orphan-line', at: line.locate(), message });
}

export function checkDescriptor(descriptor: LocatedText, of: 'field' | 'method', reporter: Reporter): boolean {
  if ((of === 'field' ? isFieldDescriptor : isMethodDescriptor)(descriptor.value)) return true;
  const message = `${quoted(descriptor.value)} is not a ${of} descriptor.`;
  const hint = `For example: ${of === 'field' ? 'I or [Ljava/lang/String;' : '(JLjava/lang/String;)V'}`;
  reporter.error({ code: 'invalid-descriptor', at: descriptor.locate(), message, hint });
  return false;
}

/** Reports that a word is not the name of `what`, such as "class", unless `isValid`. Returns `isValid`. */
export function checkNameOf(
  what: string,
  word: LocatedText,
  isValid: boolean,
  reporter: Reporter,
  hint?: string,
): boolean {
  if (isValid && what.startsWith('class') && isNestedTooDeep(word.value)) {
    const message = `This class is nested more than ${MAX_CLASS_NESTING} deep.`;
    reporter.error({ code: 'past-limit', at: word.locate(), message });
    return false;
  }
  if (isValid) return true;
  const message = `${quoted(word.value)} is not the name of a ${what}.`;
  reporter.error({ code: 'invalid-name', at: word.locate(), message, hint });
  return false;
}
