import { expect, test } from 'vitest';
import { checkFiles } from '../../support/project.js';

const messages = ({ faults }) => faults.map(({ message }) => message);

test('JSON that is nested past the limit is refused, with the limit', async () => {
  expect(messages(await checkFiles({ 'Box.json': '['.repeat(100_000) }))).toEqual([
    'This JSON is nested more than 100 deep.',
  ]);
});
