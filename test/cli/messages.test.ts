import { describe, expect, test } from 'vitest';
import { docgen, docs, folderWith } from '../support/project.js';

test.each([
  ['-d', 'Write --out DIR.'],
  ['-protected', 'Write --protected.'],
  ['-nodeprecated', 'Write --no-deprecated.'],
  ['--class-path', 'Write --classpath PATH.'],
  ['-Xdoclint:none', 'Run "docgen check".'],
  ['-author', '--no-author-tags'],
])("javadoc's %s gets a hint", (flag, hint) => {
  const { status, stderr } = docgen(['build', flag], folderWith());
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(hint) });
});

test('an annotation for GitHub has its place in the message too', () => {
  const { stdout } = docgen(['check', '--format', 'github'], folderWith({ 'docs/q/Crate.json': '{"class": 1}' }));
  expect(stdout).toMatch(
    /^::error file=docs\/q\/Crate.json,line=1,col=11,title=invalid-value::docs\/q\/Crate.json:1:11: Expected/,
  );
});

describe('check finds what build would', () => {
  const theme = { 'site.config.json': { theme: { partials: 'mine' } } };
  test.each([
    [
      'partials that include each other',
      { ...theme, 'mine/footer.hbs': '{{> small}}', 'mine/small.hbs': '{{> footer}}' },
      'mine/footer.hbs invalid-template',
    ],
    [
      'a partial that fails on one kind of page',
      { ...theme, 'mine/member.hbs': '{{#each}}x{{/each}}' },
      'mine/member.hbs invalid-template',
    ],
    ["somebody's file in the way", { 'build/site/index.html': 'mine' }, 'build/site/index.html output-failed'],
    ['a stub in the way', { 'build/stubs/q/Crate.java': 'mine' }, 'build/stubs/q/Crate.java output-failed'],
    ['a file in place of the folder', { build: 'mine' }, 'build output-failed'],
    ['a name that is too long', { 'docs/a.mapping': `CLASS q/${'Long'.repeat(70)}` }, 'docs/a.mapping invalid-name'],
  ])('%s', (_, files, fault) => {
    const root = folderWith({ 'docs/q/Crate.json': docs({}, { methods: { shut: {} } }), ...files });
    const [checked, built] = ['check', 'build'].map(
      (command) => JSON.parse(docgen([command, '--no-search', '--format', 'json'], root).stdout).diagnostics,
    );
    expect(checked.map(({ file, code }) => `${file} ${code}`)).toEqual([fault]);
    expect(built).toEqual(checked);
  });
});
