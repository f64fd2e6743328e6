import { expect, test } from 'vitest';
import { formatConstant } from '../../src/java/format.js';
import { javaPattern, javaReplacement } from '../../src/java/patterns.js';

test.each([
  ['%04x', 'int', 255n, '00ff'],
  ['%#X', 'int', -1n, '0XFFFFFFFF'],
  ['%x', 'byte', -1n, 'ff'],
  ['%+,08d', 'long', 1234n, '+001,234'],
  ['%-4d|', 'int', 7n, '7   |'],
  ['%c', 'int', 64n, '@'],
  ['%.1e%%', 'double', 1500, '1.5e+03%'],
  ['%.3S', 'string', 'apples', 'APP'],
  ['%d', 'double', 1.5, undefined],
])('%s of the %s %s', (format, kind, value, expected) => {
  expect(formatConstant(format, { kind, value })).toBe(expected);
});

test.each([
  [String.raw`\Qa.b\E`, 'a.b axb', ['a.b']],
  [String.raw`\p{Upper}\w*+`, 'a Box', ['Box']],
  [String.raw`(?i)[\p{Digit}x]+\h\"`, '1X "', ['1X "']],
  [String.raw`\A.|.\z`, 'abc', ['a', 'c']],
  ['a{2}}', 'aa}', ['aa}']],
])("Java's pattern %s", (pattern, text, expected) => {
  expect(text.match(javaPattern(pattern).regExp)).toEqual(expected);
});

test('a pattern without a counterpart is none, and a replacement has groups and escapes', () => {
  expect(javaPattern('a(?i)b')).toBeUndefined();
  const pattern = javaPattern('a(b)');
  expect(javaReplacement(String.raw`$1\$`, pattern.regExp.exec('ab'), pattern)).toBe('b$');
});
