import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { auditLinks, mainText } from '../support/html.js';
import { mapping } from '../support/parchment.js';
import {
  buildFiles,
  CLI,
  checkFiles,
  checkInputs,
  docgen,
  docs,
  filesIn,
  folderWith,
  snapshotOf,
  writeFiles,
} from '../support/project.js';
import { run } from '../support/tools.js';

const messages = ({ faults }) => faults.map(({ message }) => message);

describe('past a limit, the message says so', () => {
  test('the size of a file', async () => {
    const root = folderWith({ 'Box.json': '' });
    truncateSync(join(root, 'Box.json'), 257 * 2 ** 20);
    expect(messages(await checkInputs([root]))).toEqual([expect.stringContaining('limit of 256 MB')]);
  });

  test('the size that a zip unpacks to', async () => {
    const zip = Buffer.from(zipSync({ 'parchment.json': new Uint8Array(100) }));
    zip.writeUInt32LE(2 ** 30 + 1, zip.indexOf('PK\x01\x02') + 24);
    expect(messages(await checkFiles({ 'big.zip': zip }))).toEqual([expect.stringContaining('more than 1024 MB')]);
  });

  test('the nesting of JSON', async () => {
    expect(messages(await checkFiles({ 'Box.json': '['.repeat(100_000) }))).toEqual([
      'This JSON is nested more than 100 deep.',
    ]);
  });

  test.each([
    ['Markdown', { 'Box.json': docs({ comment: `${'> '.repeat(5000)}deep` }) }],
    ['emphasis', { 'Box.json': docs({ comment: `${'*a '.repeat(3000)}deep${' b*'.repeat(3000)}` }) }],
    [
      'javadoc',
      { 'Box.mapping': mapping('CLASS Box', `  COMMENT ${'{@summary '.repeat(1500)}deep${'}'.repeat(1500)}`) },
    ],
  ])('the nesting of %s', async (_, files) => {
    const { codes, page } = await buildFiles(files);
    expect(codes).toEqual(['comment-too-deep']);
    expect(mainText(page('Box.html'))).toContain('deep');
  });
});

test("names from JavaScript's prototypes are ordinary packages, classes and variables", async () => {
  const { site, api, codes } = await buildFiles(
    {
      '__proto__/{toString}/constructor.json': docs({ extends: 'valueOf', comment: '@(hasOwnProperty)' }),
      'x.mapping': 'CLASS constructor/__proto__\n',
    },
    { variables: { toString: 'prototype' }, aliases: { valueOf: 'obj' }, search: true },
  );
  expect([...api.classes.keys()]).toEqual(['__proto__.prototype.constructor', 'constructor.__proto__']);
  expect(codes).toEqual(['unknown-type']);
  expect(auditLinks(site).faults).toEqual([]);
});

test.each(['../../out', '/tmp/out', 'a/..\\..\\out', 'C:/out', 'a/b\0c'])(
  'the class name %j steers no write',
  (name) => {
    const root = folderWith({ 'in/docs/parchment.json': { version: '1.1.0', classes: [{ name }, { name: 'a/Box' }] } });
    const { output } = docgen(['build', '--no-search'], join(root, 'in'));
    expect(output).toContain('invalid-name');
    expect(filesIn(root).filter((path) => !/^in\/(docs|build)\//.test(path) || /\bout\b/.test(path))).toEqual([]);
  },
);

describe('the previous output stays whole', () => {
  const many = Object.fromEntries(
    Array.from({ length: 1500 }, (_, n) => [`docs/a/C${n}.json`, docs({ comment: `Class ${n}.` })]),
  );
  const prepared = () => {
    const root = folderWith({ 'docs/a/Box.json': docs() });
    docgen(['build'], root);
    const before = snapshotOf(join(root, 'build'));
    writeFiles(root, many);
    return { root, out: join(root, 'build'), before };
  };

  test.skipIf(process.platform === 'win32')('when the disk takes no more', () => {
    const { root, out, before } = prepared();
    const { status, stderr } = run(
      'sh',
      ['-c', 'ulimit -f 200; exec "$@"', 'sh', process.execPath, CLI, 'build', '--no-search'],
      { cwd: root },
    );
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/^build\S*: error: Cannot write this: file too large/),
    });
    expect(snapshotOf(out)).toEqual(before);
  });

  test('when the build is killed, and the next one clears the remains', async () => {
    const { root, out, before } = prepared();
    const remains = () => readdirSync(out).filter((name) => name.startsWith('.docgen-work'));
    const child = spawn(process.execPath, [CLI, 'build', '--no-search'], { cwd: root });
    await expect
      .poll(() => remains().some((name) => existsSync(join(out, name, 'new/site'))), { interval: 5, timeout: 120_000 })
      .toBe(true);
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(
      Object.fromEntries(Object.entries(snapshotOf(out)).filter(([path]) => !path.startsWith('.docgen-work'))),
    ).toEqual(before);
    expect(docgen(['build', '--no-search'], root).status).toBe(0);
    expect(remains()).toEqual([]);
    expect(existsSync(join(out, 'site/a/C7.html'))).toBe(true);
  });
});

test('a build leaves alone the mappings that convert wrote into its output folder', () => {
  const root = folderWith({ 'docs/a/Box.json': docs({ comment: 'A box.' }) });
  docgen(['convert', 'docs', '--to', 'parchment-dir', '--out', 'both'], root);
  const before = snapshotOf(join(root, 'both'));
  expect(docgen(['build', 'both', '--out', 'both', '--no-search'], root).output).toMatch(/^Built 1 class/);
  expect(snapshotOf(join(root, 'both'))).toMatchObject(before);
});

test.each([
  ['is the input folder', 'a/Box.json', '.'],
  ['holds the input where the site goes', 'site/docs/a/Box.json', 'site/docs'],
])('an output folder that %s loses nothing, and is not read back', (_, path, input) => {
  const root = folderWith({ [path]: docs(), 'stubs/Mine.java': 'mine' });
  const before = snapshotOf(root);
  const build = () => docgen(['build', input, '--out', '.'], root).output;
  const first = build();
  expect(first).toMatch(/^Built 1 class/);
  expect(build()).toEqual(first);
  expect(snapshotOf(root)).toMatchObject(before);
});

test('a long chain of superclasses is followed for 100 steps', async () => {
  const link = (index) => [`a/C${index}.json`, docs(index === 0 ? {} : { extends: `a.C${index - 1}` })];
  const { page, faults } = await buildFiles(Object.fromEntries(Array.from({ length: 150 }, (_, index) => link(index))));
  expect(faults).toEqual([]);
  expect(page('a/C149.html')).toContain('href="C49.html"');
  expect(page('a/C149.html')).not.toContain('href="C48.html"');
});
