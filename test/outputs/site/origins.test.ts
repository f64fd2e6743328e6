import { expect, test } from 'vitest';
import { mainText } from '../../support/html.js';
import { buildFiles, buildInputs, docs, folderWith } from '../../support/project.js';

const SOURCE = { 'a/Box.java': 'package a; public class Box { int size; }' };
const MAPPING = { 'names.tiny': 'tiny\t2\t0\tofficial\tnamed\nc\tq\ta/Box\n' };

test.each([
  ['Java sources', SOURCE, false],
  ['JSON docs', { 'a/Box.json': docs() }, false],
  [
    'a library with one source of the game',
    { ...SOURCE, 'net/minecraft/A.java': 'package net.minecraft; class A {}' },
    false,
  ],
  ['docs of the game', { 'a/Box.json': docs(), 'net/minecraft/A.json': docs() }, true],
  ['a library beside a stray mapping', { ...SOURCE, 'names.tiny': MAPPING['names.tiny'].replace('Box', 'Lid') }, false],
  ['mappings', MAPPING, true],
  ['an access transformer', { ...SOURCE, 'accesstransformer.cfg': 'public a.Box size\n' }, true],
])('the buttons for mixins on a site of %s', async (_, files, hasButtons) => {
  const { page } = await buildInputs(Object.entries(files).map(([path, text]) => folderWith({ [path]: text })));
  expect(page('a/Box.html').includes('data-owner="a/Box"')).toBe(hasButtons);
});

test("a source in the game's packages has the buttons", async () => {
  const { page } = await buildFiles({ 'net/minecraft/A.java': 'package net.minecraft; class A {}' });
  expect(page('net/minecraft/A.html')).toContain('data-owner="net/minecraft/A"');
});

test('a class names its inputs only where that tells something', async () => {
  const namesInputs = async (...inputs) =>
    mainText((await buildInputs(inputs.map((files) => folderWith(files)))).page('a/Box.html')).includes('From ');
  expect({
    sources: await namesInputs(SOURCE),
    sourcesBesideDocs: await namesInputs(SOURCE, { 'a/Lid.json': docs() }),
    docs: await namesInputs({ 'a/Box.json': docs() }),
    docsBesideSources: await namesInputs({ 'a/Box.json': docs() }, { 'a/Lid.java': 'package a; class Lid {}' }),
    mappings: await namesInputs(MAPPING),
  }).toEqual({ sources: false, sourcesBesideDocs: false, docs: false, docsBesideSources: true, mappings: true });
});
