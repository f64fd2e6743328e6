import { availableParallelism } from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Grammar } from '../../../src/formats/java-source/grammar.js';
import { ParseQueue } from '../../../src/formats/java-source/parse-queue.js';
import { JavaParser } from '../../../src/formats/java-source/parser.js';
import { skeletonOf } from '../../../src/formats/java-source/skeleton.js';

test('a character of two code units is read whole wherever it stands', async () => {
  const parser = await JavaParser.load();
  onTestFinished(() => parser.close());
  const name = '\u{1D4B3}'.repeat(600);
  for (const start of ['class ', 'class  ']) {
    const { root, hasErrors } = parser.parse(`${start}${name} {}`);
    expect([hasErrors, root.children[0].child('name').text]).toEqual([false, name]);
  }
});

test('a comment that ends in a dot does not make the next class a literal such as Box.class', () => {
  expect(skeletonOf('/** A box. */ // See Lid.\nclass Box { int size; }').text).toContain('int size;');
  expect(skeletonOf('class Box { Object type = Box.class; { int size; } }').text).not.toContain('int size;');
});

test.skipIf(availableParallelism() === 1)('other threads give the trees that this one would', async () => {
  const grammar = await Grammar.load();
  const texts = Array.from({ length: 60 }, (_, n) => `class A${n} { /*${' '.repeat(10_000)}*/ int f() { ${n} + } }`);
  const expected = texts.map((text) => grammar.read(text, true));
  const read = vi.spyOn(grammar, 'read');
  const queue = new ParseQueue(grammar, texts, true);
  onTestFinished(() => queue.close());
  await vi.waitUntil(() => queue.jobs.claims.every(Boolean), 30_000);
  expect(texts.map((_, index) => queue.take(index))).toEqual(expected);
  // The last text may have been claimed, and not yet sent.
  expect(read.mock.calls.length).toBeLessThanOrEqual(1);
});
