import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { docgen, folderWith } from '../support/project.js';

function applyWith(modules) {
  const root = folderWith({ 'src/Box.java': 'class Box {}', ...modules });
  const flags = Object.keys(modules).flatMap((name) => ['--transformer', name]);
  const result = docgen(['apply', 'src', 'out', ...flags], root);
  const written = join(root, 'out/Box.java');
  return { ...result, text: existsSync(written) ? readFileSync(written, 'utf8') : undefined };
}

test('modules in TypeScript and JavaScript are run in their order, and need no docs', () => {
  const { text, status, output } = applyWith({
    'first.ts': `import type { Transformer } from 'docgen';
      export default { name: 'first', transform(file) { file.replace(0, 0, '/* 1 */ '); } } satisfies Transformer;`,
    'more.mjs':
      "export default ['2', '3'].map((mark) => ({ transform: (file) => file.replace(0, 0, '/* ' + mark + ' */ ') }));",
  });
  expect({ status, text }, output).toEqual({ status: 0, text: '/* 1 */ /* 2 */ /* 3 */ class Box {}' });
});

test.each([
  ['export default {', 2, /mine.js:1:\d+: error: Cannot run the transformer/],
  ['export const transform = () => {};', 2, /has no default export/],
  ['export default { name: "x" };', 2, /is no transformer/],
  ['export default { transform() { throw new Error("no luck"); } };', 1, /"mine.js" failed: no luck/],
  ['export default { async transform() {} };', 1, /it is async/],
])('%s is refused', (source, wanted, message) => {
  const { status, output, text } = applyWith({ 'mine.js': source });
  expect(output).toMatch(message);
  expect({ status, text }).toEqual({ status: wanted, text: undefined });
});
