import fc from 'fast-check';
import { expect, test } from 'vitest';
import { methodDescriptorOf, parseMethodDescriptor, slotsOf } from '../../src/java/descriptors.js';

test('any text is no descriptor, or one that is written back the same', () => {
  const piece = fc.constantFrom(...'I J V [ La; La/B$C; L ; / . ( ) T <'.split(' '), ' ');
  const part = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));
  const texts = fc.sample(
    fc.oneof(
      fc.string(),
      fc.tuple(part, part).map(([takes, gives]) => `(${takes})${gives}`),
    ),
    {
      numRuns: 5000,
    },
  );
  const sound = texts.filter((text) => parseMethodDescriptor(text));
  expect(sound.length).toBeGreaterThan(20);
  expect(sound.map((text) => methodDescriptorOf(parseMethodDescriptor(text)))).toEqual(sound);
});

test.each(['(V)V', '([V)V', '()', '(L;)V', '(La.B;)V', '(La//B;)V', '()II', `(${'['.repeat(256)}I)V`])(
  '%s is no descriptor',
  (text) => expect(parseMethodDescriptor(text)).toBeUndefined(),
);

test('a long or a double takes two slots, and an array of them one', () => {
  const { parameters } = parseMethodDescriptor('(J[DDI)V');
  expect(slotsOf(parameters, true)).toEqual([0, 2, 3, 5]);
  expect(slotsOf(parameters, false)).toEqual([1, 3, 4, 6]);
});
