import { existsSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { docgen, folderWith, snapshotOf } from '../support/project.js';
import { run } from '../support/tools.js';

test('the starter builds at once, in style, and its editor settings name files that exist', () => {
  const root = join(folderWith(), 'new docs');
  expect(docgen(['init', root]).status).toBe(0);
  expect([docgen(['check', '--style', '--strict'], root).status, docgen(['build', '--strict'], root).status]).toEqual([
    0, 0,
  ]);
  const bound = JSON.parse(readFileSync(join(root, '.vscode/settings.json'), 'utf8'))['json.schemas'];
  expect(bound.map(({ url }) => existsSync(join(root, url)))).toEqual([true, true]);
});

test("the workflow's commands work with the copy of docgen that the starter carries", () => {
  const root = folderWith();
  docgen(['init'], root);
  const unpacked = folderWith();
  expect(run('tar', ['xzf', join(root, '.docgen/docgen.tgz'), '-C', unpacked]).output).toBe('');
  symlinkSync(resolve('node_modules'), join(unpacked, 'node_modules'), 'junction');
  const commands = [...readFileSync(join(root, '.github/workflows/docs.yml'), 'utf8').matchAll(/\.bin\/docgen (.*)/g)];
  const statuses = commands.map(
    ([, args]) =>
      run(process.execPath, [join(unpacked, 'package/dist/cli/main.js'), ...args.split(' ')], { cwd: root }).status,
  );
  expect([statuses, existsSync(join(root, 'build/site/.nojekyll'))]).toEqual([[0, 0], true]);
});

test('it overwrites nothing, and says what it kept', () => {
  const mine = { 'package.json': 'mine', 'docs/com/example/Box.json': 'mine' };
  const root = folderWith(mine);
  const { status, stderr } = docgen(['init'], root);
  expect(snapshotOf(root)).toMatchObject(mine);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/package.json: info: This exists.*\n.*devDependencies/)]);
});
