import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect } from 'vitest';
import { openPage, serveFolder } from '../../../support/browser.js';
import { startEditing } from '../../../support/editor.js';
import { testWith } from '../../../support/needs.js';
import { buildInputs, folderWith, writeFiles } from '../../../support/project.js';

const test = testWith('chromium');
const PATIENT = { timeout: 20_000 };
const CODE = {
  'code/a/Lid.java': 'package a; public class Lid {}',
  'code/a/Box.java': `package a;
    public class Box {
      /** Counts {@link Lid}s too. */
      public int size(boolean deep) { return 0; }
      public void close(Lid lid) {}
    }`,
};

async function editing(files = {}, { path = 'a/Box.html', config, ...options } = {}) {
  const project = await startEditing({ ...CODE, ...files }, config);
  const page = await openPage(project.url + path, options);
  const description = page.getByLabel('Description', { exact: true });
  const edit = async (name) => {
    await page.getByRole('button', { name: `Edit ${name}` }).click();
    await description.waitFor();
  };
  const saveByKeys = async () => {
    await page.keyboard.press('Control+Enter');
    await page.getByText('Saved in').waitFor();
  };
  return { ...project, page, description, edit, saveByKeys, json: () => JSON.parse(project.read('a/Box.json')) };
}

test('a comment with a link reaches the file, the page and the next stub', async () => {
  const { page, edit, saveByKeys, json, inputs } = await editing({}, { config: { search: false } });
  await edit('close(Lid)');
  await page.keyboard.type('Puts the **tight** @(Li');
  await page.getByRole('option', { name: /^Lid/ }).click();
  await page.keyboard.type(' on.');
  await page.locator('.editor-preview', { hasText: 'Puts the tight Lid on.' }).getByRole('link').waitFor();
  await saveByKeys();

  expect(json()).toEqual({ methods: { close: 'Puts the **tight** @({pkg}.Lid) on.' } });
  expect(await page.locator('[id="close(a.Lid)"] .block a').getAttribute('href')).toBe('Lid.html');
  expect((await buildInputs(inputs)).read('stubs/a/Box.java')).toMatch(
    /Puts the <strong>tight<\/strong> \{@link (a\.)?Lid\} on\./,
  );
});

test('the keyboard alone writes on a member page, and an untouched text is not copied', async () => {
  const { page, description, saveByKeys, json } = await editing({}, { path: 'a/Box-members/method-size.html' });
  const focused = () => page.evaluate(() => document.activeElement.ariaLabel);
  for (let presses = 0; presses < 60 && (await focused()) !== 'Edit size(boolean)'; presses++)
    await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect(await description.inputValue()).toBe('Counts @({pkg}.Lid)s too.');
  await page.keyboard.press('Tab');
  await page.keyboard.type('before @(#clo');
  await page.getByRole('option', { name: /close/ }).waitFor();
  // The first Escape closes the list, and the second the editor, which keeps the text.
  await page.keyboard.press('Escape');
  expect(await page.getByRole('listbox').count()).toBe(0);
  expect(await description.isVisible()).toBe(true);
  await page.keyboard.press('Escape');
  await expect.poll(focused).toBe('Edit size(boolean)');
  await page.keyboard.press('Enter');
  await description.waitFor();
  for (const key of ['Tab', 'End', 's']) await page.keyboard.press(key);
  await page.getByRole('option', { name: /close/ }).waitFor();
  await page.keyboard.press('Enter');
  await saveByKeys();
  expect(json()).toEqual({ methods: { size: { params: { deep: 'before @(#close({pkg}.Lid))' } } } });
  expect(await focused()).toBe('Edit size(boolean)');
});

test('a faulty link is reported under its field, until it is mended', async () => {
  const { page, edit } = await editing();
  await edit('close(Lid)');
  const parameter = page.getByLabel('Parameter lid');
  const faults = () => page.locator('.editor-faults').allTextContents();
  await parameter.fill('See @(#sise).');
  await expect.poll(faults, PATIENT).toEqual(['', expect.stringMatching(/no member sise.*Did you mean "size"/)]);
  await parameter.fill('See @(#size).');
  await expect.poll(faults, PATIENT).toEqual(['', '']);
});

test('a file that has changed is not overwritten, and the typed text survives that and a reload', async () => {
  const { root, page, description, edit, saveByKeys, json, text } = await editing({
    'docs/a/Box.json': { class: 'First.' },
  });
  await edit('class Box');
  await description.fill('Mine.');
  const theirs = { class: 'Theirs.', methods: { close: 'Shuts.' } };
  writeFiles(root, { 'docs/a/Box.json': theirs });
  await expect.poll(() => text('a/Box.html'), PATIENT).toContain('Theirs.');
  await page.keyboard.press('Control+Enter');
  await page.getByRole('alert').getByText('has changed since the editor opened').waitFor();
  await page.getByText('Meanwhile this has become: Theirs.').waitFor();
  expect(json()).toEqual(theirs);
  expect(await description.inputValue()).toBe('Mine.');

  await page.reload();
  expect(await description.inputValue()).toBe('Mine.');
  await saveByKeys();
  expect(json()).toEqual({ ...theirs, class: 'Mine.' });
});

test('Discard forgets the text, and lets a rebuild that has waited reload the page', async () => {
  const { root, page, description, edit, text } = await editing();
  await edit('close(Lid)');
  await description.fill('Never mind.');
  writeFiles(root, { 'docs/a/Box.json': { class: 'Fresh.' } });
  await expect.poll(() => text('a/Box.html'), PATIENT).toContain('Fresh.');
  await page.getByRole('button', { name: 'Discard' }).click();
  await page.getByText('Fresh.').waitFor();
  await edit('close(Lid)');
  expect(await description.inputValue()).toBe('');
});

test('a page of another origin cannot save, even with the token', async () => {
  const { root, url, tokenOn } = await startEditing(CODE);
  const page = await openPage(await serveFolder(folderWith({ 'index.html': '<link rel="icon" href="data:,">' })));
  const address = `${url}docgen-editor/save`;
  const body = JSON.stringify({ page: 'a/Box.html', anchor: '', version: '', texts: { comment: 'Foreign.' } });
  const post = (options) =>
    page.evaluate(
      ([to, given]) =>
        fetch(to, given).then(
          ({ type }) => type,
          () => 'refused',
        ),
      [address, { method: 'POST', body, ...options }],
    );
  expect({
    plain: await post({ mode: 'no-cors' }),
    withToken: await post({ headers: { 'x-docgen-token': await tokenOn('a/Box.html') } }),
  }).toEqual({ plain: 'opaque', withToken: 'refused' });
  expect(existsSync(join(root, 'docs'))).toBe(false);
  // The browser logs both refusals.
  await page.close();
  page.faults.length = 0;
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in the editor in the ${colorScheme} theme`, async () => {
    const { page, description, edit } = await editing({}, { colorScheme });
    await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core/axe.min.js') });
    const violationsIn = async (selector) =>
      (await page.evaluate((each) => window.axe.run(each), selector)).violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].html}`,
      );
    expect(await violationsIn('.edit-button')).toEqual([]);
    await edit('size(boolean)');
    await description.fill('A @(Lid), @(#sise) and @(Bo');
    await page.getByRole('option').first().waitFor();
    await page.getByText('no member sise').waitFor();
    expect(await violationsIn('dialog')).toEqual([]);
  });
}
