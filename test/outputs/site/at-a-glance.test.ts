import { expect, test } from 'vitest';
import { coverageOf } from '../../../src/model/coverage.js';
import { auditLinks, mainText, memberSections } from '../../support/html.js';
import { nameSearchOf } from '../../support/names.js';
import { mapping } from '../../support/parchment.js';
import { buildFiles, docs, filesIn } from '../../support/project.js';

test('a class page leads with what it does, names each supertype once, and folds long lists', async () => {
  const heirs = Array.from({ length: 13 }, (_, number) => `class Heir${number} extends Box {}`).join(' ');
  const { page } = await buildFiles({
    'a/Box.java': `package a; /** Holds things. */ public class Box extends Mid implements Runnable {} class Mid extends Top implements Cloneable {} class Top {} ${heirs}`,
  });
  expect(mainText(page('a/Box.html'))).toMatch(
    /class Box public class Box extends Mid implements Runnable Holds things\. Also extends Top Also implements Cloneable Known subclasses Heir0,( Heir\d+,){5} 7 more/,
  );
  expect(['Box', 'Heir1', 'Top'].map((name) => page(`a/${name}.html`).includes('<svg'))).toEqual([true, false, true]);
});

test('a type that is used and not described has a page of its uses, and counts for nothing else', async () => {
  const result = await buildFiles(
    {
      'a/Box.mapping': mapping(
        'CLASS a/Box',
        '  METHOD fill (La/Sand;La/Box$Lid;Lother/Thing;)V',
        '    COMMENT With {@link a.Sand#pour}.',
      ),
    },
    { search: true },
  );
  const { page, site, out, summary } = result;
  expect(mainText(page('a/Sand.html'))).toMatch(/No input describes this type.*Box\.fill\(Sand/);
  expect(page('a/Box.html')).toContain('<a href="Box.Lid.html"');
  expect(nameSearchOf(result)('sand')[0].url).toBe('a/Sand.html');
  expect(summary.classes).toBe(1);
  expect(filesIn(out).filter((path) => /^stubs|^site\/other/.test(path))).toEqual(['stubs/a/Box.java']);
  expect(coverageOf(result.api).classes.total).toBe(1);
  expect(auditLinks(site).faults).toEqual([]);
});

test('a type that a filter hides gets no such page', async () => {
  const { site } = await buildFiles(
    { 'a/Box.java': 'package a; public class Box { public Secret secret; } class Secret {}' },
    { visibility: 'public' },
  );
  expect(filesIn(site)).not.toContain('a/Secret.html');
});

test('the overview groups its packages, and points to the most used types', async () => {
  const holder = docs({}, { fields: { box: { type: 'x.core.Box' } } });
  const names = ['client', 'server'].flatMap((side) =>
    [...'abcdefg'].map((letter) => `x/${side}/${letter}/Thing.json`),
  );
  const { page } = await buildFiles({
    'x/core/Box.json': docs(),
    ...Object.fromEntries(names.map((name) => [name, holder])),
  });
  expect([...page('index.html').matchAll(/<h3 class="group"><code>(.*?)</g)].map(([, name]) => name)).toEqual([
    'x',
    'x.client',
    'x.server',
  ]);
  expect(mainText(page('index.html'))).toContain('Most used types class Box Packages');
});

test.each([
  ['Flags are:', '1 tells the neighbours', '2 tells the client', '4 does nothing.', 'They can be combined.', 4],
  ['It does two things:', '- opens the lid, which takes', '  a while', '- closes it', 2],
  ['NORTH: towards the pole', 'SOUTH: away from it', 1],
  ['Opens the box.', 'It may take a long time if the hinges have rusted, so call it early in the day.', 1],
  [
    'Wrapped prose has lines of about one length, and a sentence may end one.',
    'Then the next starts a line, and goes on until it has counted up to',
    '20 things - or more, which',
    'it does.',
    0,
  ],
  ['<pre>', 'a:', '1 one', '2 two', '</pre>', 0],
])('lines that start "%s" keep the breaks that were meant', async (...lines) => {
  const count = lines.pop();
  const { page } = await buildFiles({
    'a/Box.mapping': mapping('CLASS a/Box', '  METHOD open ()V', ...lines.map((line) => `    COMMENT ${line}`)),
  });
  expect(memberSections(page('a/Box.html')).get('open()').split('<br>').length - 1).toBe(count);
});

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
