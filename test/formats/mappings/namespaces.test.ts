import { expect, test } from 'vitest';
import { joinMappings } from '../../../src/formats/mappings/join.js';
import { Losses } from '../../../src/formats/mappings/losses.js';
import {
  deduplicateNamespaces,
  filterNamespaces,
  renameNamespaces,
  reorderNamespaces,
} from '../../../src/formats/mappings/namespaces.js';
import { outline, readText } from '../../support/mappings.js';

/** Tiny v2, with spaces for tabs and `-` for a missing name. */
function tiny(namespaces, ...lines) {
  const { mappings, faults } = readText(
    'tiny2',
    [`tiny 2 0 ${namespaces}`, ...lines].join('\n').replaceAll(' ', '\t').replaceAll('-', ''),
  );
  expect(faults).toEqual([]);
  return mappings;
}

const THREE = tiny('obf mid named', 'c a C_1 Box', ' m (La$b;La$1;Lz;)V m m_1 -', '  p 1 - - lid', 'c a$b C_1$C_2 -');

test('reordering rewrites descriptors, moves parameter names and keeps what a gap meant', () => {
  const before = outline(THREE);
  expect(outline(reorderNamespaces(THREE, ['named', 'obf']))).toEqual([
    'class Box a',
    'method m_1 m (LBox$C_2;LBox$1;Lz;)V',
    'param lid - 1',
    'class Box$C_2 a$b',
  ]);
  expect(outline(THREE)).toEqual(before);
});

test('filtering keeps the order, and deduplicating the first of a name', () => {
  const filtered = filterNamespaces(THREE, ['named', 'mid']);
  expect(filtered.namespaces).toEqual(['mid', 'named']);
  expect(filtered.classes[0].methods[0].descriptor).toBe('(LC_1$C_2;LC_1$1;Lz;)V');
  expect(outline(deduplicateNamespaces(renameNamespaces(THREE, ['x', 'x', 'y'])))[0]).toBe('class a Box');
});

test('a wrong namespace is refused with those that are there', () => {
  expect(() => reorderNamespaces(THREE, ['nmaed'])).toThrow('no namespace "nmaed", only "obf", "mid" and "named"');
  expect(() => renameNamespaces(THREE, ['a'])).toThrow('Expected 3 new names');
  expect(() => filterNamespaces(THREE, [])).toThrow('At least one');
  expect(() => joinMappings(THREE, tiny('x y'))).toThrow('share no namespace');
});

test('a join matches by the shared names and descriptors, and keeps what only one side has', () => {
  const left = tiny('obf mid', 'c a C_1', ' c Old', ' m (La;)V m m_1', ' m ()V m m_2', 'c b C_2');
  const right = tiny('named mid', 'c Box C_1', ' c New', ' m (LBox;)V put m_1', '  p 1 box -', 'c Box$Lid C_1$C_3');
  const losses = new Losses();
  const joined = joinMappings(left, right, undefined, losses);
  expect(joined.namespaces).toEqual(['obf', 'mid', 'named']);
  expect(outline(joined)).toEqual([
    'class a C_1 Box // New',
    'method m m_1 put (La;)V',
    'param - - box 1',
    'method m m_2 m_2 ()V',
    'class b C_2 C_2',
    'class a$C_3 C_1$C_3 Box$Lid',
  ]);
  expect(losses.list()).toEqual([{ what: '1 comment' }]);
});

test('a field without a descriptor joins the one that has it', () => {
  const joined = joinMappings(
    readText('csrg', 'a Box\na f size').mappings,
    tiny('source mid', 'c a C_1', ' f I f f_1'),
  );
  expect(outline(joined)).toEqual(['class a Box C_1', 'field f size f_1 I']);
});
