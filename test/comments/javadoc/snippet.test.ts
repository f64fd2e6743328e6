import { expect, test } from 'vitest';
import { checkFiles, textOf } from '../../support/project.js';

async function snippetOf(...lines) {
  const comment = ['{@snippet :', ...lines, '}'].join('\n');
  const result = await checkFiles({ 'a/Box.java': `package a; /** ${comment} */ public class Box {}` });
  const faults = result.faults.map(({ line, code, message }) => `${line} ${code}: ${message}`);
  return { faults, text: textOf(result.api.classes.get('a.Box').docs.description) };
}

const SLOW = `${'word'.repeat(20)};`;

test.each([
  ['a++a', 'X', 'aaa', 'aaa'],
  ['(?>a|ab)c', 'X', 'abc ac', 'abc X'],
  [String.raw`[ab]*+(c)(?<last>d)\1\2`, '$2$1$0', 'abcdcd', 'dcabcdcd'],
  ['(a{1,2}+)b+?', '<$1>', 'aabb', '<aa>b'],
  [String.raw`\Qa.\E++[(+]`, 'X', 'a..( a.+', 'X X'],
  ['(?<=a++)b', 'X', 'aab', 'aaX'],
  [String.raw`(\w++\s?)+=`, 'X', SLOW, SLOW],
])('the pattern %s means what it does in Java', async (regex, replacement, code, text) => {
  expect(await snippetOf(`${code} // @replace regex="${regex}" replacement="${replacement}"`)).toEqual({
    faults: [],
    text,
  });
});

test.each(['@highlight', '@replace replacement=x', '@link target=Box'])(
  '%s with an endless pattern is given up',
  async (tag) => {
    expect(await snippetOf(String.raw`// ${tag} regex="(\w+\s?)+=" region`, SLOW, SLOW, '// @end')).toMatchObject({
      faults: [expect.stringMatching(/^2 past-limit: .*limit of 2 s/)],
      text: expect.stringContaining(SLOW),
    });
  },
);

test('replacements that double a line, and heaps of tags, stop at their limits', async () => {
  const doubling = await snippetOf(`ab //${' @replace regex=".+" replacement="$0$0"'.repeat(40)}`);
  expect(doubling.faults).toEqual([expect.stringMatching(/^2 past-limit: .*100,000 characters/)]);
  expect(await snippetOf(`ab //${' @highlight'.repeat(5000)}`)).toEqual({
    faults: [expect.stringMatching(/^2 past-limit: .*50 markup tags/)],
    text: 'ab',
  });
});

test('a snippet may be long, and so may its lines', async () => {
  const lines = [...Array(3000).fill('if (a) { b(); }'), `${'c'.repeat(200_000)} // @highlight`, 'last();'];
  expect(await snippetOf(...lines)).toEqual({ faults: [], text: expect.stringMatching(/^if .*last\(\);$/s) });
});
