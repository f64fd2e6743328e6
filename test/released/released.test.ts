// What has been released keeps working. Add to the files beside this one at a release, and take nothing out of them.
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { CODES } from '../../src/diagnostics/codes.js';
import { auditLinks, mainText, visibleText } from '../support/html.js';
import { buildSample, filesIn, folderWith } from '../support/project.js';
import { sample } from '../support/shared-builds.js';
import { run } from '../support/tools.js';

const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const released = json('test/released/surface.json');
const lacking = (wanted, present) => wanted.filter((each) => !present.includes(each));

test.each(Object.entries(released.commands))('%s has its flags', async (name, flags) => {
  const command = (await import(`../../src/cli/${name}.ts`))[`${name}Command`]();
  const present = command.options.map(({ long, required }) => (required ? `${long} VALUE` : long));
  expect([command.name(), lacking(flags, present)]).toEqual([name, []]);
});

test('the diagnostics have their codes', () => {
  expect(lacking(released.codes, Object.keys(CODES))).toEqual([]);
});

test('the config has its keys', () => {
  const keysOf = ({ properties = {} }) =>
    Object.entries(properties).flatMap(([key, value]) => [
      key,
      ...keysOf(value.items ?? value).map((inner) => `${key}.${inner}`),
    ]);
  expect(lacking(released.configKeys, keysOf(json('schemas/config.schema.json')))).toEqual([]);
});

const declarations = readFileSync('test/released/library.d.ts', 'utf8');
const exported = (keywords) =>
  [...declarations.matchAll(new RegExp(`^export (?:${keywords}) (\\w+)`, 'gm'))].map(([, name]) => name);

test('the library has its functions', async () => {
  const functions = exported('declare function');
  expect(functions).toContain('build');
  expect(lacking(functions, Object.keys(await import('../../src/index.js')))).toEqual([]);
});

test('a program that was typed against the released library still compiles', () => {
  const handedIn = ['Config', 'ApplyOptions', 'ConvertOptions', 'Mappings', 'Transformer'];
  const program = [
    `import * as now from ${JSON.stringify(resolve('dist/index.js'))};`,
    `import type * as then from ${JSON.stringify(resolve('test/released/library.js'))};`,
    ...exported('declare function').map((name) => `export const ${name}: typeof then.${name} = now.${name};`),
    ...exported('interface|type').map((name) => `export const take${name} = (it: now.${name}): then.${name} => it;`),
    ...handedIn.map((name) => `export const give${name} = (it: then.${name}): now.${name} => it;`),
  ];
  const file = join(folderWith({ 'program.mts': program.join('\n') }), 'program.mts');
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2023'];
  expect(run(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, file]).output).toBe('');
});

function lackingUrls({ site, page }) {
  const files = filesIn(site);
  return Object.entries(json('test/released/sample-urls.json')).flatMap(([path, anchors]) => {
    if (!files.includes(path)) return path;
    const html = page(path);
    return anchors.filter((id) => !html.includes(` id="${id}"`) && !html.includes(` name="${id}"`));
  });
}

test('the sample has its URLs and anchors', async () => {
  expect(lackingUrls(await sample())).toEqual([]);
});

test('a theme that is a copy of the released partials still gets all that it shows', async () => {
  const themed = await buildSample({ search: true, jars: true, theme: { partials: 'test/released/partials' } });
  expect([themed.faults, lackingUrls(themed)]).toEqual([[], []]);
  expect(auditLinks(themed.site, (path) => path === '404.html').faults).toEqual([]);
  const tree = themed.page('com/example/orchard/plant/Tree.html');
  expect(mainText(tree)).toContain('public class Tree extends Plant<Apple>');
  expect(mainText(tree)).toContain('List<Apple> pick() Shakes the tree.');
  expect(mainText(tree)).toContain("Constant value '♣'");
  expect(visibleText(tree)).toContain('On this page');
  expect(mainText(themed.page('com/example/orchard/plant/class-use/Tree.html'))).toContain('build()');
});
