import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn } from './support/project.js';

/** From the top down. A folder imports only those below it, and those on one line do not import each other. */
const LAYERS = [
  ['index.ts'],
  ['cli'],
  ['commands'],
  ['outputs', 'resolve', 'inputs'],
  ['naming'],
  ['config'],
  ['formats'],
  ['comments'],
  ['io'],
  ['diagnostics'],
  ['compare'],
  ['model'],
  ['java'],
  ['util'],
];

const sources = filesIn('src')
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file, text: readFileSync(`src/${file}`, 'utf8') }));
const imports = sources.flatMap(({ file, text }) =>
  [...text.matchAll(/(?:from |import\()'([\w@./:-]+)'[;)]/g)].map(([, target]) => ({
    file,
    target: target.startsWith('.') ? posix.join(posix.dirname(file), target).replace(/\.js$/, '.ts') : target,
    isOwn: target.startsWith('.'),
  })),
);
const ownImports = imports.filter(({ isOwn }) => isOwn);
const folderOf = (path, depth = 1) => path.split('/').slice(0, depth).join('/');
const layerOf = (path) => LAYERS.findIndex((folders) => folders.includes(folderOf(path)));

test('src/ holds the layers and nothing else', () => {
  expect(readdirSync('src').sort()).toEqual(LAYERS.flat().sort());
});

/** The names in the first column of the table under a heading of the manual's page. */
function listedUnder(heading) {
  const section = readFileSync('docs/architecture.md', 'utf8')
    .split(/^## /m)
    .find((each) => each.startsWith(heading));
  return [...section.matchAll(/^\| `([\w.]+)\/?` \|/gm)].map(([, name]) => name);
}

test('the manual lists the layers and the passes in their order', () => {
  expect(listedUnder('Layers')).toEqual(LAYERS.flat());
  const lists = readFileSync('src/resolve/index.ts', 'utf8').matchAll(/: readonly Pass\[\] = \[(.*?)\]/gs);
  expect(listedUnder('Passes')).toEqual([...lists].flatMap(([, names]) => names.match(/\w+/g)));
});

test('imports point downwards', () => {
  expect(ownImports.length).toBeGreaterThan(300);
  expect(
    ownImports.filter(({ file, target }) => folderOf(file) !== folderOf(target) && layerOf(target) <= layerOf(file)),
  ).toEqual([]);
});

test.each(['inputs', 'outputs', 'formats'])('no folder of %s/ imports another', (layer) => {
  const isInFolder = (path) => new RegExp(`^${layer}/[^/]+/`).test(path);
  const within = ownImports.filter(({ file, target }) => isInFolder(file) && isInFolder(target));
  expect(within.length).toBeGreaterThan(10);
  expect(within.filter(({ file, target }) => folderOf(file, 2) !== folderOf(target, 2))).toEqual([]);
});

test('formats know nothing of the merged model', () => {
  const allowed = ['model/location.ts', 'model/access-rules.ts'];
  const intoModel = ownImports.filter(
    ({ file, target }) => folderOf(file) === 'formats' && folderOf(target) === 'model',
  );
  expect(intoModel.filter(({ target }) => !allowed.includes(target))).toEqual([]);
});

test('no file imports in a circle, not even for a type', () => {
  let left = ownImports;
  for (let before = 0; left.length !== before; ) {
    before = left.length;
    const importers = new Set(left.map(({ file }) => file));
    const imported = new Set(left.map(({ target }) => target));
    left = left.filter(({ file, target }) => importers.has(target) && imported.has(file));
  }
  expect(left.map(({ file, target }) => `${file} > ${target}`)).toEqual([]);
});

test('no two exported types have one name', () => {
  const names = sources.flatMap(({ text }) =>
    [...text.matchAll(/^export (?:class|interface|type) (\w+)/gm)].map(([, name]) => name),
  );
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('the model and the browser code need neither Node nor a library', () => {
  const isBrowser = (path) => path.startsWith('outputs/site/browser/');
  expect(imports.filter(({ file, isOwn }) => /^(util|java|model|compare)\//.test(file) && !isOwn)).toEqual([]);
  expect(imports.filter(({ file, target }) => isBrowser(file) && !isBrowser(target))).toEqual([]);
});
