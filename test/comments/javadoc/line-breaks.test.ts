import { expect, test } from 'vitest';
import { memberSections } from '../../support/html.js';
import { mapping } from '../../support/parchment.js';
import { buildFiles } from '../../support/project.js';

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
