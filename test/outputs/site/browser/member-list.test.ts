import { expect } from 'vitest';
import { openPage, serveFolder } from '../../../support/browser.js';
import { testWith } from '../../../support/needs.js';
import { sample } from '../../../support/shared-builds.js';

const test = testWith('chromium');
const open = async (path, options) => openPage((await serveFolder((await sample()).site)) + path, options);
const ORCHARD = 'com/example/orchard/Orchard.html';

test('the member list filters, and its switch hides private members until a link asks for one', async () => {
  const page = await open(ORCHARD);
  await page.getByRole('searchbox', { name: 'Filter members' }).fill('keep');
  const listed = () => page.locator('.member-list ul a:visible').allTextContents();
  expect(await listed()).toEqual(['keeper', 'getKeeper()', 'setKeeper(UUID)']);
  await page.getByLabel('Hide private').check();
  expect(await listed()).toEqual(['getKeeper()', 'setKeeper(UUID)']);
  await page.reload();
  expect(await page.locator('#keeper').isVisible()).toBe(false);
  await page.goto(`${page.url()}#keeper`);
  expect(await page.locator('#keeper').isVisible()).toBe(true);
});

test('the member list keeps the outer class of a nested parameter type', async () => {
  const page = await open('com/example/orchard/plant/Plant.html');
  expect(await page.locator('.member-list ul a').allTextContents()).toContain('Plant(Plant.Stage)');
});

test('the member list groups overloads, follows the scroll, and can show what is inherited', async () => {
  const page = await open(ORCHARD);
  const listed = () => page.locator('.member-list ul a:visible').allTextContents();
  expect((await listed()).filter((text) => /^plant\b|^notifyAll/.test(text))).toEqual([
    expect.stringMatching(/^plant ×\d$/),
  ]);
  await page.getByLabel('Show inherited').check();
  expect(await listed()).toContain('notifyAll');
  await page.locator('.member-list').getByRole('link', { name: 'getKeeper()' }).click();
  await expect
    .poll(() => page.locator('.member-list [aria-current]').allTextContents(), { timeout: 60_000 })
    .toEqual(['getKeeper()']);
});
