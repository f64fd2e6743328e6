import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CODES } from '../../src/diagnostics/codes.js';
import { filesIn } from '../support/project.js';

test('the manual has each code with its meaning; `npm run docs` renews it', () => {
  const rows = [...readFileSync('docs/diagnostics.md', 'utf8').matchAll(/^\| `(.*?)` \| (.*) \|$/gm)];
  expect(Object.fromEntries(rows.map(([, code, meaning]) => [code, meaning]))).toEqual(CODES);
});

test('each code is one that the source can report', () => {
  const files = filesIn('src').filter((file) => file !== 'diagnostics/codes.ts');
  const source = files.map((file) => readFileSync(`src/${file}`, 'utf8')).join('');
  expect(Object.keys(CODES).filter((code) => !source.includes(`'${code}'`))).toEqual([]);
});
