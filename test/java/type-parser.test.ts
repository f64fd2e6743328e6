import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseType } from '../../src/java/type-parser.js';

function write(syntax) {
  if (syntax.kind === 'array') return `${write(syntax.element)}[]`;
  if (syntax.kind === 'wildcard') return syntax.bound ? `? ${syntax.bound.relation} ${write(syntax.bound.type)}` : '?';
  return syntax.name + (syntax.arguments.length > 0 ? `<${syntax.arguments.map(write).join(',')}>` : '');
}

test.each([
  ['codec<{this}$Data>', 'codec<{this}$Data>'],
  [' map < string , list<? super T> > [ ] ', 'map<string,list<? super T>>[]'],
  ['a.{V}.B[][]', 'a.{V}.B[][]'],
  ['Outer<T>.Inner<U>', 'Outer$Inner<U>'],
  ['list<superb>', 'list<superb>'],
  ['Größe', 'Größe'],
])('reads %s', (text, expected) => {
  const { syntax, problem } = parseType(text);
  expect(write(syntax)).toEqual(expected);
  expect(problem).toBeUndefined();
});

test('reads varargs as an array', () => {
  const { syntax, varargs } = parseType('list<T>...');
  expect(write(syntax)).toBe('list<T>[]');
  expect(varargs).toBe(true);
});

test.each([
  ['map<K,list<V', 'map<K,list<V>>', 'it lacks 2 closing ">"', 12],
  ['list<V>>', 'list<V>', 'this ">" closes nothing', 7],
  ['map<K,>', undefined, 'expected a type name, found ">"', 6],
  ['int x', undefined, 'expected the end of the type, found "x"', 4],
  ['int[', undefined, 'expected "]", found nothing', 4],
])('places the fault in %s', (text, mended, message, offset) => {
  const { syntax, problem } = parseType(text);
  expect(syntax && write(syntax)).toEqual(mended);
  expect(problem).toEqual({ message, offset });
});

test('refuses deep nesting', () => {
  expect(parseType('a<'.repeat(50_000)).problem.message).toMatch(/nested more than 100/);
  expect(parseType(`a${'[]'.repeat(50_000)}`).problem.message).toMatch(/nested more than 100/);
});

test('gives a type or a problem for any text', () => {
  const piece = fc.constantFrom('a', '.', '$', '<', '>', ',', '?', ' extends ', '[', ']', '...', '{', '}', ' ', '1');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
      const { syntax, problem } = parseType(pieces.join(''));
      return syntax !== undefined || problem !== undefined;
    }),
    { numRuns: 3000 },
  );
});
