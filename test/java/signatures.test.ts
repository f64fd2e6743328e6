import { expect, test } from 'vitest';
import { renameSignature, variablesUsedIn } from '../../src/java/signatures.js';

const NAMES = { 'a/A': 'shop/Box', 'a/A$b': 'shop/Box$Lid', 'a/A$c': 'shop/Tray', 'a/I': 'shop/Item' };
const rename = (name) => NAMES[name] ?? name;

test.each([
  [
    'bounds',
    '<L:La/I;T::La/I;:[La/A;>La/A<TL;>;La/I;',
    '<L:Lshop/Item;T::Lshop/Item;:[Lshop/Box;>Lshop/Box<TL;>;Lshop/Item;',
  ],
  ['a method', '(I[La/A<+La/I;*>;TX;)V^La/I;^TE;', '(I[Lshop/Box<+Lshop/Item;*>;TX;)V^Lshop/Item;^TE;'],
  ['an inner class', 'La/A<La/I;>.b<La/I;>;', 'Lshop/Box<Lshop/Item;>.Lid<Lshop/Item;>;'],
  ['an inner class that has left its outer class', '(La/I;La/A<La/I;>.c<TT;>;)V', '(Lshop/Item;Lshop/Tray<TT;>;)V'],
  ['nothing that is cut off', 'La/A<La/I;', 'La/A<La/I;'],
])('renaming a signature reaches %s', (_, before, after) => {
  expect(renameSignature(before, rename)).toBe(after);
});

test('the variables of a signature come once each, in the order of their use', () => {
  expect(variablesUsedIn('La/Tree<TV;[TK;>;TV;')).toEqual(['V', 'K']);
});
