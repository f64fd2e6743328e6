import { cpSync, readFileSync, renameSync, rmSync, statSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { runBuild } from '../../src/commands/build.js';
import { docgen, docs, filesIn, folderWith, snapshotOf, writeFiles } from '../support/project.js';
import { serverWith } from '../support/server.js';
import { run } from '../support/tools.js';

const box = (body) => `package a; import lombok.*; public class Box extends b.Base { @Getter int size; ${body} }`;
const FILES = {
  '1/a/Box.java': box('public void put() {} /** {@snippet file="use.txt"} */ public void lift() {} void hide() {}'),
  '1/a/Old.java': 'package a; public class Old { int left; }',
  '1-docs/c/Note.json': docs({}, { methods: { read: { return: { type: 'a.{TYPE}' } } } }),
  '2-docs/c/Note.json': docs({}, { methods: { read: { return: { type: 'a.Box' } } } }),
  '2/a/Box.java': box('public void put(int count) {}'),
  '3/a/Box.java': box('public void put(long count) {} public void open() {}'),
  'now/a/Box.java': box('public void put(long count) {} public void close() {}'),
  'now/a/Fresh.java': 'package a; public class Fresh { String right; }',
  'lib/b/Base.java': 'package b; public class Base {}',
  'snippets/other.txt': '',
};

function project() {
  const root = folderWith(FILES);
  const at = (path) => join(root, path);
  const config = {
    version: 'now',
    inputs: [at('now')],
    classpath: [at('lib')],
    snippetPath: [at('snippets')],
    variables: { TYPE: 'Box' },
    history: [
      { version: '1', inputs: [at('1'), at('1-docs')] },
      { version: '2', inputs: [at('2'), at('2-docs')], pages: true },
      { version: '3', inputs: [at('3')] },
    ],
  };
  return { root, at, config, write: (files) => writeFiles(root, files) };
}

/** `read` are the earlier versions that were read for comparing. */
async function buildOf(config) {
  const output = folderWith();
  const read = [];
  const { diagnostics } = await runBuild({ ...config, output, search: false, stubs: false, jars: false }, (activity) =>
    read.push(...(/^Reading version (.*)/.exec(activity)?.slice(1) ?? [])),
  );
  return { read, result: { diagnostics, files: snapshotOf(output) } };
}

function coldBuildOf(config) {
  vi.stubEnv('DOCGEN_CACHE', folderWith());
  return buildOf(config);
}

const entries = () => filesIn(process.env.DOCGEN_CACHE).map((path) => join(process.env.DOCGEN_CACHE, path));

beforeEach(() => void vi.stubEnv('DOCGEN_CACHE', folderWith()));
afterEach(() => void vi.unstubAllEnvs());

const ALL = ['1', '2', '3'];

test.each([
  ['the current version', [], ({ write }) => write({ 'now/a/Box.java': box('') })],
  ['the title', [], ({ config }) => Object.assign(config, { title: 'Boxes' })],
  ['the first version', ['1', '2'], ({ write }) => write({ '1/a/Box.java': box('') })],
  ['the last version', ['3', '2'], ({ write }) => write({ '3/a/Box.java': box('') })],
  ['a file that is added', ['1', '2'], ({ write }) => write({ '1/a/More.java': 'package a; class More {}' })],
  ['a file that is removed', ['1', '2'], ({ at }) => rmSync(at('1/a/Old.java'))],
  ['a file that is renamed', ['1', '2'], ({ at }) => renameSync(at('1-docs/c/Note.json'), at('1-docs/c/Memo.json'))],
  [
    'a file that keeps its size and time',
    ['1', '2'],
    ({ at, write }) => {
      const { atime, mtime } = statSync(at('1/a/Box.java'));
      write({ '1/a/Box.java': FILES['1/a/Box.java'].replace('lift', 'drop') });
      utimesSync(at('1/a/Box.java'), atime, mtime);
    },
  ],
  ['a file that is ignored', ['1', '2'], ({ config }) => Object.assign(config, { ignore: ['Old.java'] })],
  [
    'the classpath',
    ALL,
    ({ write }) => write({ 'lib/b/Base.java': 'package b; class Base { public void lift() {} }' }),
  ],
  ['a snippet', ALL, ({ write }) => write({ 'snippets/use.txt': 'box.lift();' })],
  ['a lombok.config above', ALL, ({ write }) => write({ 'lombok.config': 'lombok.accessors.fluent = true' })],
  ['a filter', ALL, ({ config }) => Object.assign(config, { visibility: 'public' })],
  [
    'a variable of one version',
    ['1', '2'],
    ({ config }) => Object.assign(config.history[0], { variables: { TYPE: 'Old' } }),
  ],
  ['the renames', ['1', '2'], ({ config }) => Object.assign(config, { renames: { 'a.Box#lift': 'getSize' } })],
  ['the order of the versions', ['2', '1'], ({ config }) => config.history.reverse()],
  ['a new version', ['4'], ({ config, at }) => config.history.push({ version: '4', inputs: [at('2')] })],
  ['which versions have pages', [], ({ config }) => Object.assign(config.history[0], { pages: true })],
])('after a change to %s, a warm build reads %j and equals a cold one', async (_, read, change) => {
  const edited = project();
  const before = await buildOf(edited.config);
  expect(before.read).toEqual(ALL);
  change(edited);
  const warm = await buildOf(edited.config);
  expect(warm.read).toEqual(read);
  expect(warm.result).not.toEqual(before.result);
  expect(warm.result).toEqual((await coldBuildOf(edited.config)).result);
});

test('a downloaded version is compared once, and again when its URL gives another file', async () => {
  const tiny = (name) => `tiny\t2\t0\tofficial\tnamed\nc\ta\ta/${name}\n`;
  const routes = { '/1.tiny': tiny('Box') };
  const server = await serverWith(routes);
  const config = { ...project().config, history: [{ version: '1', inputs: [`${server.url}/1.tiny`] }] };
  expect((await buildOf(config)).read).toEqual(['1']);
  expect((await buildOf(config)).read).toEqual([]);
  routes['/1.tiny'] = tiny('Crate');
  rmSync(join(process.env.DOCGEN_CACHE, 'files'), { recursive: true });
  expect((await buildOf(config)).read).toEqual(['1']);
});

test.each([
  ['cut short', (bytes) => bytes.subarray(0, -20)],
  ['empty', () => ''],
  ['changed in one byte', (bytes) => bytes.map((byte, index) => (index === bytes.length >> 1 ? ~byte : byte))],
  ['the content of another', (_, other) => other],
])('an entry that is %s is made anew', async (_, damage) => {
  const { config } = project();
  const { result } = await buildOf(config);
  const contents = entries().map((path) => readFileSync(path));
  for (const [index, path] of entries().entries()) writeFileSync(path, damage(contents[index], contents.at(index - 1)));
  expect(await buildOf(config)).toEqual({ read: ALL, result });
  expect(await buildOf(config)).toEqual({ read: [], result });
});

test('a version with an error is reported by every build', async () => {
  const { config, write } = project();
  write({ '1-docs/c/Note.json': '{ "class": ' });
  const first = await buildOf(config);
  expect(first.result.diagnostics).toContainEqual(expect.objectContaining({ severity: 'error', line: 1 }));
  expect(await buildOf(config)).toEqual({ read: ['1'], result: first.result });
});

test('a cache that cannot be written changes nothing but the time', async () => {
  const { config } = project();
  const { result } = await buildOf(config);
  vi.stubEnv('DOCGEN_CACHE', join(folderWith({ file: '' }), 'file'));
  expect(await buildOf(config)).toEqual({ read: ALL, result });
});

test('an entry that no build has used for a month is removed', async () => {
  const { config } = project();
  await buildOf({ ...config, visibility: 'public' });
  await buildOf(config);
  const all = entries();
  for (const path of all) utimesSync(path, 0, 0);
  expect((await buildOf(config)).read).toEqual([]);
  expect(entries()).toHaveLength(all.length / 2);
});

test('another checkout of the project uses the same entries, and another docgen does not', () => {
  const config = { inputs: ['now'], history: [{ version: '1', inputs: ['1'] }] };
  const checkout = () => folderWith({ ...FILES, 'site.config.json': config });
  expect(docgen(['check'], checkout()).status).toBe(0);
  const stored = entries();
  expect(stored).not.toEqual([]);
  docgen(['check'], checkout());
  expect(entries()).toEqual(stored);

  const copy = folderWith();
  for (const path of ['dist', 'data', 'schemas']) cpSync(path, join(copy, path), { recursive: true });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  const checkWith = (files) => {
    writeFiles(copy, files);
    expect(run(process.execPath, [join(copy, 'dist/cli/main.js'), 'check'], { cwd: checkout() }).status).toBe(0);
    return entries().length / stored.length;
  };
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(checkWith({ 'package.json': manifest })).toBe(1);
  expect(checkWith({ 'package.json': { ...manifest, version: '99.0.0' } })).toBe(2);
  expect(checkWith({ 'dist/cli/program.js': `${readFileSync('dist/cli/program.js', 'utf8')}// changed` })).toBe(3);
});
