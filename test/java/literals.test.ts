import { expect, test } from 'vitest';
import { javaLiteral } from '../../src/java/literals.js';
import { nestedName, outerOf } from '../../src/java/names.js';

const typeNamed = (name) =>
  name === 'String' ? { kind: 'class', name: 'java.lang.String', arguments: [] } : { kind: 'primitive', name };

test.each([
  ['int', '-2147483648', '-2147483648'],
  ['int', '2147483648', undefined],
  ['int', '0xFFFFFFFF', '0xFFFFFFFF'],
  ['int', '010', '10'],
  ['int', '1.5', undefined],
  ['byte', '128', undefined],
  ['long', '9223372036854775807', '9223372036854775807L'],
  ['long', '9.2E18', undefined],
  ['float', '1', '1.0f'],
  ['float', '1.0E-5', '1.0E-5f'],
  ['float', '1e39', undefined],
  ['float', '1e-50', undefined],
  ['double', 'NaN', '0.0 / 0.0'],
  ['char', "'", "'\\''"],
  ['char', 'ab', undefined],
  ['boolean', 'yes', undefined],
  ['String', 'a"\\u\n\0', '"a\\"\\\\u\\n\\u0000"'],
])('the %s %j is %s', (type, value, literal) => {
  expect(javaLiteral(value, typeNamed(type))).toBe(literal);
});

test('a $ at the edge of a name does not nest', () => {
  expect(nestedName('a.Box$Lid$Hinge')).toBe('Box.Lid.Hinge');
  expect(outerOf('a.$Proxy')).toBeUndefined();
  expect(outerOf('a.Module$')).toBeUndefined();
});
