import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attributeValues } from '../../support/html.js';
import { buildFiles, buildInputs, docs, folderWith } from '../../support/project.js';

test('links to the code follow the template, and leave out a line that is not known', async () => {
  const files = {
    'a/Box.java': 'package a;\npublic class Box {\n  public static class Lid {\n    public void fit() {}\n  }\n}',
  };
  const links = async (inputs, sourceUrl, path) =>
    (await buildFiles(inputs, { sourceUrl, version: '1 b' })).page(path).match(/https:\/\/code\.test[^"]*/g);
  const template = 'https://code.test/{version}/{path}.java#L{line}';
  expect(await links(files, template, 'a/Box.Lid.html')).toEqual(
    [3, 3, 4].map((line) => `https://code.test/1%20b/a/Box.java#L${line}`),
  );
  expect(await links({ 'a/Box.json': docs({}, { methods: { fit: {} } }) }, template, 'a/Box.html')).toEqual([
    'https://code.test/1%20b/a/Box.java',
  ]);
  await expect(links(files, 'javascript:{path}', '')).rejects.toThrow('http or https');
});

test('edit links lead to the file in the repository', async () => {
  const root = folderWith({ '.git/HEAD': '', 'docs/a/Box$Lid.json': docs({}, { methods: { m: { comment: 'M.' } } }) });
  const { page } = await buildInputs([join(root, 'docs')], { repository: 'https://git.test/o/r.git', branch: 'dev' });
  const editLinks = (path) => attributeValues(page(path), 'href').filter((href) => href.includes('git.test'));
  expect(editLinks('a/Box.Lid.html')).toEqual(['https://git.test/o/r/edit/dev/docs/a/Box$Lid.json']);
  expect(editLinks('a/Box.Lid-members/method-m.html')).toEqual([expect.stringMatching(/Lid.json#L7$/)]);
  expect(editLinks('a/Box.html')).toEqual([]);
});
