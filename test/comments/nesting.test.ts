import { expect, test } from 'vitest';
import { mainText } from '../support/html.js';
import { mapping } from '../support/parchment.js';
import { buildFiles, docs } from '../support/project.js';

test.each([
  ['Markdown', { 'Box.json': docs({ comment: `${'> '.repeat(5000)}deep` }) }],
  ['emphasis', { 'Box.json': docs({ comment: `${'*a '.repeat(3000)}deep${' b*'.repeat(3000)}` }) }],
  ['javadoc', { 'Box.mapping': mapping('CLASS Box', `  COMMENT ${'{@summary '.repeat(1500)}deep${'}'.repeat(1500)}`) }],
])('%s that is nested past the limit is a warning, and is still shown', async (_, files) => {
  const { codes, page } = await buildFiles(files);
  expect(codes).toEqual(['comment-too-deep']);
  expect(mainText(page('Box.html'))).toContain('deep');
});
