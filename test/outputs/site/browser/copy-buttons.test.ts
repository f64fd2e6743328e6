import { expect } from 'vitest';
import { openPage, serveFolder } from '../../../support/browser.js';
import { testWith } from '../../../support/needs.js';
import { sample } from '../../../support/shared-builds.js';

const test = testWith('chromium');
const open = async (path, options) => openPage((await serveFolder((await sample()).site)) + path, options);

test('buttons copy a link and a JVM descriptor', async () => {
  const page = await open('com/example/orchard/Season.html', { permissions: ['clipboard-read', 'clipboard-write'] });
  const copied = async (name) => {
    await page.locator('#constructor-detail').getByRole('button', { name }).click();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copied('Copy descriptor')).toBe('<init>(Ljava/lang/String;IF)V');
  expect(await copied('Copy link')).toMatch(
    /\/repo\/com\/example\/orchard\/Season-members\/constructor.html#%3Cinit%3E\(float\)$/,
  );
});

test('buttons copy what mixins, access wideners and access transformers take', async () => {
  const page = await open('com/example/orchard/frost/Frost.html', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const copied = async (place) => {
    const texts = [];
    for (const name of ['Copy Mixin target', 'Copy access widener line', 'Copy access transformer line']) {
      await page.locator(place).first().getByRole('button', { name }).click();
      texts.push(
        (await page.evaluate(() => navigator.clipboard.readText())).replace(
          /com.example.orchard.frost/,
          (name) => `a${name[3]}b`,
        ),
      );
    }
    return texts;
  };
  expect(await copied('.page-tools')).toEqual(['a/b/Frost', 'accessible class a/b/Frost', 'public a.b.Frost']);
  expect(await copied('#field-detail .member')).toEqual([
    'La/b/Frost;degrees:I',
    'accessible field a/b/Frost degrees I',
    'public a.b.Frost degrees',
  ]);
  expect(await copied('#constructor-detail .member')).toEqual([
    'La/b/Frost;<init>(I)V',
    'accessible method a/b/Frost <init> (I)V',
    'public a.b.Frost <init>(I)V',
  ]);
});
