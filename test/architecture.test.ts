import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from './support/project.js';

const BASE = ['java', 'model', 'diagnostics'];
const MIDDLE = [...BASE, 'io', 'config', 'comments'];

/** What each folder of src/ may import besides itself. */
const ALLOWED = {
  java: [],
  model: ['java'],
  diagnostics: ['java', 'model'],
  io: BASE,
  comments: BASE,
  config: [...BASE, 'io'],
  mappings: [...BASE, 'io'],
  classfiles: [...BASE, 'io'],
  access: [...BASE, 'io'],
  inputs: [...MIDDLE, 'mappings', 'classfiles', 'access'],
  format: [...BASE, 'io', 'config'],
  convert: [...MIDDLE, 'mappings', 'classfiles', 'pipeline'],
  scaffold: [...MIDDLE, 'format', 'pipeline'],
  apply: [...MIDDLE, 'mappings', 'classfiles', 'access', 'pipeline'],
  init: [...BASE, 'io'],
  serve: [...MIDDLE, 'site', 'pipeline'],
  resolve: MIDDLE,
  site: MIDDLE,
  stubs: MIDDLE,
  pipeline: [...MIDDLE, 'format', 'inputs', 'resolve', 'site', 'stubs'],
  'index.ts': [...MIDDLE, 'pipeline', 'mappings', 'convert', 'apply'],
  cli: [...BASE, 'io', 'config', 'pipeline', 'index.js', 'format', 'convert', 'scaffold', 'apply', 'serve', 'init'],
};

const imports = filesIn('src')
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    [...readFileSync(`src/${file}`, 'utf8').matchAll(/(?:from |import\()'([\w@./:-]+)'[;)]/g)].map(([, target]) => ({
      file,
      target: target.startsWith('.') ? posix.join(posix.dirname(file), target) : target,
      isOwn: target.startsWith('.'),
    })),
  );
const folderOf = (path, depth = 1) => path.split('/').slice(0, depth).join('/');

test('imports point one way', () => {
  const own = imports.filter(({ isOwn }) => isOwn);
  expect(own.length).toBeGreaterThan(300);
  expect(
    own.filter(({ file, target }) => ![folderOf(file), ...ALLOWED[folderOf(file)]].includes(folderOf(target))),
  ).toEqual([]);
});

test('no kind of input knows another', () => {
  const inKind = (path) => /^inputs\/[^/]+\//.test(path);
  expect(
    imports.filter(({ file, target }) => inKind(file) && inKind(target) && folderOf(file, 2) !== folderOf(target, 2)),
  ).toEqual([]);
});

test('the model and the browser code need neither Node nor a library', () => {
  const isBrowser = (path) => path.startsWith('site/browser/');
  expect(imports.filter(({ file, isOwn }) => /^(java|model)\//.test(file) && !isOwn)).toEqual([]);
  expect(imports.filter(({ file, target }) => isBrowser(file) && !isBrowser(target))).toEqual([]);
});
