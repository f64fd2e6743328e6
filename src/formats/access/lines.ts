import { checkDescriptor } from '../../diagnostics/lines.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { quoted } from '../../diagnostics/wording.js';
import { linesOf, type SourceFile, wordsOf } from '../../io/source-file.js';
import { fromInternalName, toInternalName } from '../../java/descriptors.js';
import { CONSTRUCTOR_NAME, isJavaName } from '../../java/names.js';
import { type LocatedText, sliceText } from '../../model/location.js';

// Helpers for access transformers and access wideners. Each `read…` function reports an invalid word and returns
// undefined.

/** Each line that holds more than a comment, with its words. */
export function* ruleLinesOf(source: SourceFile): Generator<{ line: LocatedText; words: LocatedText[] }> {
  for (const whole of linesOf(source)) {
    const line = sliceText(whole, 0, whole.value.replace(/#.*/s, '').trimEnd().length);
    if (line.value !== '') yield { line, words: wordsOf(line) };
  }
}

export function readClassName(word: LocatedText, reporter: Reporter): string | undefined {
  const name = fromInternalName(word.value);
  if (name.split('.').every(isJavaName)) return name;
  const message = `${quoted(word.value)} is not the name of a class.`;
  reporter.error({ code: 'invalid-name', at: word.locate(), message });
  return undefined;
}

export function readMemberName(word: LocatedText, kind: 'field' | 'method', reporter: Reporter): string | undefined {
  const isInitializer = kind === 'method' && [CONSTRUCTOR_NAME, '<clinit>'].includes(word.value);
  if (isInitializer || isJavaName(word.value)) return word.value;
  const message = `${quoted(word.value)} is not the name of a ${kind}.`;
  reporter.error({ code: 'invalid-name', at: word.locate(), message });
  return undefined;
}

export function readDescriptor(word: LocatedText, kind: 'field' | 'method', reporter: Reporter): string | undefined {
  const descriptor = toInternalName(word.value);
  return checkDescriptor({ value: descriptor, locate: () => word.locate() }, kind, reporter) ? descriptor : undefined;
}
