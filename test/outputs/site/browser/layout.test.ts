import { expect } from 'vitest';
import { openPage, serveFolder } from '../../../support/browser.js';
import { testWith } from '../../../support/needs.js';
import { buildFiles } from '../../../support/project.js';

const test = testWith('chromium');
const open = async (files, path) => openPage((await serveFolder((await buildFiles(files)).site)) + path);
const columnsOf = (page, selector) =>
  page.locator(selector).evaluateAll((all) => [...new Set(all.map((each) => each.getBoundingClientRect().left))]);

test('one long return type does not move the names of a summary', async () => {
  const columns = (more) =>
    open(
      { 'a/Box.java': `package a; import java.util.*; interface Box { int size(); void clear(); ${more} }` },
      'a/Box.html',
    ).then((page) => columnsOf(page, '.row-name'));
  expect(await columns('Map<String, List<Map<String, Set<Integer>>>> all();')).toEqual(await columns(''));
});

test('packages stand in columns, or all in rows if one has a summary', async () => {
  const files = Object.fromEntries([...'abcd'].map((name) => [`${name}/A.java`, `package ${name}; class A {}`]));
  const count = async (all) => (await columnsOf(await open(all, 'index.html'), '#package-summary .row-name')).length;
  expect(await count(files)).toBeGreaterThan(1);
  expect(await count({ ...files, 'c/package-info.java': '/** Described. */ package c;' })).toBe(1);
});
