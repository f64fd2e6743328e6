import { checkDescriptor, checkNameOf } from '../../diagnostics/lines.js';
import type { Reporter } from '../../diagnostics/reporter.js';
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
  return checkNameOf('class', word, name.split('.').every(isJavaName), reporter) ? name : undefined;
}

export function readMemberName(word: LocatedText, kind: 'field' | 'method', reporter: Reporter): string | undefined {
  const isInitializer = kind === 'method' && [CONSTRUCTOR_NAME, '<clinit>'].includes(word.value);
  return checkNameOf(kind, word, isInitializer || isJavaName(word.value), reporter) ? word.value : undefined;
}

export function readDescriptor(word: LocatedText, kind: 'field' | 'method', reporter: Reporter): string | undefined {
  const descriptor = toInternalName(word.value);
  return checkDescriptor({ value: descriptor, locate: () => word.locate() }, kind, reporter) ? descriptor : undefined;
}
