import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { attributeValues, auditLinks, mainText } from '../../support/html.js';
import { buildFiles, buildInputs, checkFiles, docs, filesIn, folderWith } from '../../support/project.js';
import { sample } from '../../support/shared-builds.js';

test.each([
  ['allclasses-index.html', 'record Apple com.example.orchard.plant The fruit of a Tree.'],
  ['allpackages-index.html', 'com.example.orchard.storage Where the harvest is kept and counted.'],
  ['overview-tree.html', /Plant com.example.orchard.plant Tree com.example.orchard.plant Vine/],
  ['deprecated-list.html', 'Methods Orchard.water() com.example.orchard Rain has done this since 2.0.'],
  ['constant-values.html', 'long Orchard.TICKS_PER_SEASON = 168000L'],
  ['index-files/index-h.html', 'harvest(Class, Crate, Plot...) in Orchard'],
  [
    'com/example/orchard/class-use/Season.html',
    /Fields that hold it.*Orchard.season: Season.*return it.*Season.next\(\).*take it.*Orchard.setSeason/,
  ],
  ['docs-coverage.html', 'com.example.orchard.storage 3 / 4'],
])('%s', async (path, text) => {
  expect(mainText((await sample()).page(path))).toMatch(text);
});

test('a class leads to its uses, unless use pages are off', async () => {
  const files = {
    'a/A.json': docs(),
    'a/B.json': docs({}, { methods: { m: { params: [{ type: 'list<A>', name: 'a' }] } } }),
  };
  const { page } = await buildFiles(files);
  expect(attributeValues(page('a/A.html'), 'href')).toContain('class-use/A.html');
  expect(attributeValues(page('a/class-use/A.html'), 'href')).toContain('../B.html#m(java.util.List)');
  const { site } = await buildFiles(files, { usePages: false });
  expect(filesIn(site).filter((path) => path.includes('class-use'))).toEqual([]);
  expect(auditLinks(site).faults).toEqual([]);
});

test('only a class with subtypes has a diagram, and a crowd is counted', async () => {
  const children = Array.from({ length: 30 }, (_, number) => [`a/Child${number}.json`, docs({ extends: 'Base' })]);
  const { page } = await buildFiles({ 'a/Base.json': docs(), 'a/Alone.json': docs(), ...Object.fromEntries(children) });
  expect(page('a/Alone.html')).not.toContain('<svg');
  expect(page('a/Base.html')).toMatch(/<svg.*>Base<.*>Child0<.*>\d+ more</s);
});

test('Java code blocks are coloured, and read the same', async () => {
  const html = (await sample()).page('com/example/orchard/Orchard.html');
  expect(html).toContain('<span class="hljs-keyword">new</span>');
  expect(mainText(html)).toContain('Orchard orchard = new Orchard("North slope", 16, 16);');
});

test('hosting files follow the config', async () => {
  const plain = await buildFiles({ '_x/_Y.json': docs() });
  expect(filesIn(plain.site).filter((path) => /nojekyll|404|CNAME|sitemap/.test(path))).toEqual([
    '.nojekyll',
    '404.html',
  ]);
  const { page } = await buildFiles({ 'a/Ü.json': docs() }, { cname: 'docs.test' });
  expect(page('CNAME')).toBe('docs.test\n');
  expect(attributeValues(page('404.html'), 'href')).toEqual(['data:,', 'https://docs.test/']);
  expect(page('sitemap.xml')).toContain('<loc>https://docs.test/a/%C3%9C.html</loc>');
});

test('edit links lead to the file in the repository', async () => {
  const root = folderWith({ '.git/HEAD': '', 'docs/a/Box$Lid.json': docs({}, { methods: { m: { comment: 'M.' } } }) });
  const { page } = await buildInputs([join(root, 'docs')], { repository: 'https://git.test/o/r.git', branch: 'dev' });
  const editLinks = (path) => attributeValues(page(path), 'href').filter((href) => href.includes('git.test'));
  expect(editLinks('a/Box.Lid.html')).toEqual(['https://git.test/o/r/edit/dev/docs/a/Box$Lid.json']);
  expect(editLinks('a/Box.Lid-members/method-m.html')).toEqual([expect.stringMatching(/Lid.json#L7$/)]);
  expect(editLinks('a/Box.html')).toEqual([]);
});

describe('a theme', () => {
  const BOX = { 'a/Box.json': docs() };

  test('replaces partials and adds styles, a logo, links and a footer', async () => {
    const own = folderWith({
      'p/breadcrumbs.hbs': '<i>{{> mine}}</i>',
      'p/mine.hbs': 'In {{title}}',
      'a.css': 'b{}',
      'logo.png': 'png',
    });
    const links = [
      { label: '<Chat>', href: 'https://chat.test/' },
      { label: 'Index', href: 'index-all.html' },
    ];
    const theme = {
      partials: join(own, 'p'),
      css: [join(own, 'a.css')],
      logo: join(own, 'logo.png'),
      links,
      footer: 'By **us**',
    };
    const { page, site, codes } = await buildFiles(BOX, { theme });
    for (const part of [
      '<i>In Box</i>',
      'theme.css',
      'logo.png',
      '>&lt;Chat&gt;<',
      '"../index-all.html"',
      'By <strong>us</strong>',
    ]) {
      expect(page('a/Box.html')).toContain(part);
    }
    expect(codes).toEqual([]);
    expect(page('site-assets/theme.css')).toBe('b{}');
    expect(auditLinks(site).faults).toEqual([]);
  });

  test('its faults are located', async () => {
    const own = folderWith({
      'footer.hbs': 'a\n{{#if x}}{{/each}}',
      'header.hbs': '\n\n{{> sidebr}}',
      'heder.hbs': '',
      'head.hbs': '{{shout title}}',
    });
    const { places } = await checkFiles(BOX, { theme: { partials: own, css: [join(own, 'x.css')] } });
    expect(places).toEqual([
      'footer.hbs:2 invalid-template',
      'head.hbs:1 invalid-template',
      'header.hbs:3 invalid-template',
      'heder.hbs:undefined unused-partial',
      'x.css:undefined unreadable-file',
    ]);
  });
});
