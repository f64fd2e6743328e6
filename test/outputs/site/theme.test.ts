import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { auditLinks } from '../../support/html.js';
import { buildFiles, checkFiles, docs, folderWith } from '../../support/project.js';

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
