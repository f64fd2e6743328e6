// What has been released keeps working. scripts/record-release.mjs records each release in a folder beside this file.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CODES } from '../../src/diagnostics/codes.js';
import { auditLinks, mainText, visibleText } from '../support/html.js';
import { buildSample, docgen, filesIn, folderWith } from '../support/project.js';
import { sample } from '../support/shared-builds.js';
import { run } from '../support/tools.js';

const RELEASES = readdirSync('test/released')
  .filter((name) => /^\d/.test(name))
  .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));

const recorded = (release, name) => resolve('test/released', release, name);
const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
const lacking = (wanted, present) => wanted.filter((each) => !present.includes(each));

function exportsOf(release, keywords) {
  const pattern = new RegExp(`^export (?:${keywords}) (\\w+)`, 'gm');
  const found = readFileSync(recorded(release, 'library.d.ts'), 'utf8').matchAll(pattern);
  return [...new Set([...found].map(([, name]) => name))];
}

function lackingUrls(release, { site, page }) {
  const files = filesIn(site);
  return Object.entries(json(recorded(release, 'sample-urls.json'))).flatMap(([path, anchors]) => {
    if (!files.includes(path)) return path;
    const html = page(path);
    return anchors.filter((id) => !html.includes(` id="${id}"`) && !html.includes(` name="${id}"`));
  });
}

describe.each(RELEASES)('release %s', (release) => {
  const released = json(recorded(release, 'surface.json'));

  test.each(Object.entries(released.commands))('%s has its flags', async (name, flags) => {
    const command = (await import(`../../src/cli/${name}.ts`))[`${name}Command`]();
    const present = command.options.map(({ long, required }) => (required ? `${long} VALUE` : long));
    expect({ name: command.name(), lacking: lacking(flags, present) }).toEqual({ name, lacking: [] });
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

  test('the library has its functions', async () => {
    const functions = exportsOf(release, 'declare function');
    expect(functions).toContain('build');
    expect(lacking(functions, Object.keys(await import('../../src/index.js')))).toEqual([]);
  });

  test('the sample has its URLs and anchors', async () => {
    expect(lackingUrls(release, await sample())).toEqual([]);
  });

  test('a theme that is a copy of its partials still gets all that it shows', async () => {
    const themed = await buildSample({ search: true, jars: true, theme: { partials: recorded(release, 'partials') } });
    expect(themed.faults).toEqual([]);
    expect(lackingUrls(release, themed)).toEqual([]);
    expect(auditLinks(themed.site, (path) => path === '404.html').faults).toEqual([]);
    const tree = themed.page('com/example/orchard/plant/Tree.html');
    expect(mainText(tree)).toContain('public class Tree extends Plant<Apple>');
    expect(mainText(tree)).toContain('List<Apple> pick() Shakes the tree.');
    expect(mainText(tree)).toContain("Constant value '♣'");
    expect(visibleText(tree)).toContain('On this page');
    expect(mainText(themed.page('com/example/orchard/plant/class-use/Tree.html'))).toContain('build()');
  });
});

test('a program that was typed against any released library still compiles', () => {
  const handedIn = ['Config', 'Mappings', 'Transformer', 'AccessWidener'];
  const programOf = (release, position) => {
    const functions = exportsOf(release, 'declare function');
    const types = exportsOf(release, 'interface|type');
    // `Parameters` sees only the last overload, which has to stay the one that a function was first released with.
    const earlier = RELEASES.slice(0, position).flatMap((each) => exportsOf(each, 'declare function'));
    return [
      `import * as now from ${JSON.stringify(resolve('dist/index.js'))};`,
      `import type * as then from ${JSON.stringify(recorded(release, 'library.js'))};`,
      ...functions.map((name) => `export const ${name}: typeof then.${name} = now.${name};`),
      ...lacking(functions, earlier).map(
        (name) =>
          `export const pass${name} = (it: Parameters<typeof then.${name}>): Parameters<typeof now.${name}> => it;`,
      ),
      ...types.map((name) => `export const take${name} = (it: now.${name}): then.${name} => it;`),
      ...types
        .filter((name) => handedIn.includes(name) || name.endsWith('Options'))
        .map((name) => `export const give${name} = (it: then.${name}): now.${name} => it;`),
    ].join('\n');
  };
  const folder = folderWith(Object.fromEntries(RELEASES.map((each, index) => [`${each}.mts`, programOf(each, index)])));
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2023'];
  const programs = RELEASES.map((release) => join(folder, `${release}.mts`));
  expect(run(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, ...programs]).output).toBe('');
});

test("the config's strict fails a conversion for a fault of the input, and not for what the format drops", () => {
  const isConverted = (line, ...flags) => {
    const root = folderWith({
      'site.config.json': { strict: true },
      'in.tiny': `tiny\t2\t0\tx\ty\nc\tq\tBin\n${line}\n`,
    });
    docgen(['convert', 'in.tiny', '--to', 'tsrg', '--out', 'out.tsrg', ...flags], root);
    return existsSync(join(root, 'out.tsrg'));
  };
  expect({
    loss: isConverted('\tc\tHolds things.'),
    lossWithFlag: isConverted('\tc\tHolds things.', '--strict'),
    fault: isConverted('\tzz\tno keyword'),
    twoNames: isConverted('c\tq\tTub'),
  }).toEqual({ loss: true, lossWithFlag: false, fault: false, twoNames: false });
});
