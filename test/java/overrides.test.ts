import { expect, test } from 'vitest';
import { overrides } from '../../src/java/overrides.js';
import { classType, unknownType } from '../../src/java/types.js';

const [OBJECT, ITEM] = [classType('java.lang.Object'), classType('lib.Item')];
const variable = (name) => ({ kind: 'variable', name, erasure: 'java.lang.Object' });
/** `lib.Holder<T>`, as a subtype that extends `Holder<Item>` sees it. */
const HOLDER = { type: classType('lib.Holder', [ITEM]), bindings: new Map([['T', ITEM]]), isInterface: false };
const PUT = { visibility: 'public', isStatic: false, typeParameters: [], parameters: [variable('T')] };
const generic = (name, ...bounds) => ({
  typeParameters: [{ variable: variable(name), bounds }],
  parameters: [variable(name)],
});

test.each([
  ['the type argument', ITEM, {}, true],
  ['the erasure', OBJECT, {}, true],
  ['a name that the sources could not resolve', unknownType('Item'), {}, true],
  ["the bound of the method's own variable", ITEM, generic('B', variable('T')), true],
  ['another type', classType('lib.Other'), {}, false],
  ["a class's variable that the method's own hides", ITEM, generic('T'), false],
  ['a static method', ITEM, { isStatic: true }, false],
  ['a method of another package alone', ITEM, { visibility: 'package' }, false],
])('an override by %s', (_, parameter, above, expected) => {
  expect(overrides('app.Crate', [parameter], { ...PUT, ...above }, HOLDER)).toBe(expected);
});
