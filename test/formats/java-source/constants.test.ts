import { expect, test } from 'vitest';
import { checkFiles } from '../../support/project.js';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const holder = (name, fields) => ({
  [`a/${name}.java`]: `package a; public interface ${name} {\n${fields.join('\n')}\n}`,
});

test('a chain of constants has its value, however long it is and through however many files', async () => {
  const files = range(10).map((file) =>
    holder(`Ids${file}`, [
      ...range(1000).map((n) => `int N${n} = (@Near(N${n + 1}) int) N${n + 1} + 1;`),
      `int N1000 = ${file < 9 ? `Ids${file + 1}.N0` : 0};`,
    ]),
  );
  const { member, faults } = await checkFiles(Object.assign({}, ...files));
  expect(faults).toEqual([]);
  expect(member('a.Ids0', 'N0').value).toBe('10000');
});

test('constants in a circle have no value, and the others keep theirs', async () => {
  const { api } = await checkFiles({
    ...holder('A', ['int ROUND = B.ROUND + B.FIXED;', 'int FINE = B.FIXED;']),
    ...holder('B', ['int ROUND = A.ROUND;', 'int FIXED = 2;']),
  });
  const valued = [...api.classes.values()].flatMap(({ members }) => members.filter(({ value }) => value !== undefined));
  expect(valued.map(({ name }) => name)).toEqual(['FINE', 'FIXED']);
});

test.each([
  ['a', 15],
  ['€', 14],
])('a string of %s that doubles has a value as long as a class file could hold it', async (char, last) => {
  const fields = [`String S0 = "${char}";`, ...range(40).map((n) => `String S${n + 1} = S${n} + S${n};`)];
  const { member, places } = await checkFiles(holder('Pad', fields));
  expect(places).toEqual([`Pad.java:${last + 3} past-limit`]);
  expect(member('a.Pad', `S${last}`).value).toHaveLength(2 ** last);
  expect(member('a.Pad', `S${last + 1}`).value).toBeUndefined();
});
