import { describe, expect, test } from 'vitest';
import { auditLinks, mainText } from '../../support/html.js';
import { mapping } from '../../support/parchment.js';
import { buildFiles, docs, filesIn } from '../../support/project.js';

describe('filters', () => {
  const levels = ['public', 'protected', 'package', 'private'];
  const files = {
    'a/Box.json': docs(
      { extends: 'Hidden', author: 'A team', version: '7', comment: '@(#_private) @(Hidden) @(a.b.Deep)' },
      {
        methods: {
          ...Object.fromEntries(levels.map((visibility) => [`_${visibility}`, { visibility }])),
          old: { deprecated: 'No.' },
        },
      },
    ),
    'a/Hidden.json': docs({ visibility: 'package', extends: 'a.b.Deep' }),
    'a/Hidden$Inside.json': docs(),
    'a/b/Deep.json': docs({}, { methods: { deep: {} } }),
    'Box.mapping': mapping('CLASS a/Box', '  METHOD unknown ()V'),
  };

  test.each(levels)('%s keeps what is that visible, and what is unknown', async (visibility) => {
    const { keys, site } = await buildFiles(files, { visibility, deprecated: false });
    expect(keys('a.Box')).toEqual([
      ...levels.slice(0, levels.indexOf(visibility) + 1).map((level) => `_${level}()`),
      'unknown()',
    ]);
    expect(auditLinks(site).faults).toEqual([]);
  });

  test('a link to what is left out is plain code, and inheritance goes on through it', async () => {
    const { page, api, codes } = await buildFiles(files, {
      visibility: 'public',
      authorTags: false,
      versionTags: false,
    });
    expect([...api.classes.keys()]).toEqual(['a.b.Deep', 'a.Box']);
    expect(codes).toEqual([]);
    expect(page('a/Box.html')).toMatch(/"block"><code>_private<\/code> <code title="a.Hidden">Hidden<\/code> <a href/);
    expect(mainText(page('a/Box.html'))).toContain('Inherited from Deep deep');
    expect(mainText(page('a/Box.html'))).not.toMatch(/A team|Version/);
  });

  test.each([
    [{ exclude: ['a.b'] }, ['a']],
    [{ include: ['a.b'] }, ['a/b']],
    [{ include: ['a.b'], exclude: ['a'] }, ['a/b']],
  ])('%j keeps %j', async (config, folders) => {
    const { site } = await buildFiles(files, config);
    const summaries = filesIn(site).filter((path) => path.endsWith('/package-summary.html'));
    expect(summaries).toEqual(folders.map((folder) => `${folder}/package-summary.html`));
    expect(auditLinks(site).faults).toEqual([]);
  });
});
