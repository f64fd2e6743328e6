import { describe, expect, test } from 'vitest';
import { mapping } from '../../support/parchment.js';
import { checkFiles, textOf } from '../../support/project.js';

describe('a repeated entry', () => {
  test.each([
    ['a.mapping', mapping('CLASS q/C', '  FIELD f I', '    COMMENT One.', '  FIELD f I', '    COMMENT Two.'), 4],
    ['a.mapping', mapping('CLASS q/C', '  METHOD m (I)V', '    ARG 1 one', '    ARG 1 two'), 4],
    ['a.tiny', 'tiny\t2\t0\ta\tb\nc\tx\tq/C\nc\tx\tq/D\n', 3],
    ['a.srg', 'CL: x q/C\nMD: x/a ()V q/C/go ()V\nMD: x/a ()V q/C/stop ()V\n', 3],
    ['a.txt', 'class q/C\n  One.\nclass q/C\n  Two.\n', 3],
  ])('of %s that says something else is a warning', async (name, text, line) => {
    expect((await checkFiles({ [name]: text })).places).toEqual([`${name}:${line} dropped`]);
  });

  test('that agrees with the first fills its gaps', async () => {
    const text = mapping('CLASS q/C', '  METHOD m (I)V', '    ARG 1 n', '    ARG 1 n', '      COMMENT How many.');
    const { faults, member } = await checkFiles({ 'a.mapping': text });
    expect(faults).toEqual([]);
    expect(textOf(member('q.C', 'm(int)').parameters[0].description)).toBe('How many.');
  });
});
