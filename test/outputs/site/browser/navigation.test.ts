import { expect } from 'vitest';
import { openPage, serveFolder } from '../../../support/browser.js';
import { testWith } from '../../../support/needs.js';
import { sample } from '../../../support/shared-builds.js';

const test = testWith('chromium');
const open = async (path, options) => openPage((await serveFolder((await sample()).site)) + path, options);
const ORCHARD = 'com/example/orchard/Orchard.html';

test('the theme follows the system, can be switched, and is remembered', async () => {
  const page = await open(ORCHARD, { colorScheme: 'dark' });
  const isDark = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)) < 100);
  expect(await isDark()).toBe(true);
  await page.getByRole('button', { name: 'Switch between light and dark' }).click();
  await page.reload();
  expect(await isDark()).toBe(false);
});

test('the package tree opens at the current class, and behind a button on a phone', async () => {
  const page = await open('com/example/orchard/plant/Tree.Builder.html', { viewport: { width: 375, height: 700 } });
  const tree = page.getByRole('navigation', { name: 'Site' });
  expect(await tree.isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Packages and lists' }).click();
  expect(await tree.locator('[aria-current]').textContent()).toBe('Tree');
  await tree.getByRole('button', { name: 'Contents of storage' }).press('Enter');
  await tree.getByRole('link', { name: 'Crate' }).click();
  expect(page.url()).toMatch(/\/repo\/com\/example\/orchard\/storage\/Crate.html$/);
});
