import { expect, test } from 'vitest';
import { checkFiles } from './support/project.js';

const chain = (first, count, next) => ({
  'A.java': [first, ...Array.from({ length: count }, (_, n) => next(`A${n + 1}`, `A${n}`))].join('\n'),
});
const deep = `${'a$'.repeat(20_000)}a`;

test.each([
  ['100 supertypes', chain('class A0 {}', 120, (name, above) => `class ${name} extends ${above} {}`)],
  [
    '1,000 types',
    chain('class P<A, B> {} class A0<T> {}', 40, (name, above) => `class ${name}<T> extends ${above}<P<T, T>> {}`),
  ],
  [
    '10,000 texts and tags',
    chain(
      'class A0 { /** Runs. */ void run() {} }',
      20,
      (name, above) => `class ${name} extends ${above} { /** {@inheritDoc} {@inheritDoc} */ void run() {} }`,
    ),
  ],
  ['255 deep', { 'a.tiny': `v1\ta\tb\nCLASS\ta\t${deep}\n` }],
  ['255 deep', { 'a.accesswidener': `accessWidener v2 named\naccessible class ${deep}\n` }],
])('the limit of %s is named', async (limit, files) => {
  const { faults } = await checkFiles(files);
  expect(faults).toContainEqual(
    expect.objectContaining({ code: 'past-limit', message: expect.stringContaining(limit) }),
  );
});
