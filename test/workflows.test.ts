import { join } from 'node:path';
import { expect } from 'vitest';
import { testWith } from './support/needs.js';
import { docgen, filesIn, folderWith } from './support/project.js';
import { run } from './support/tools.js';

const test = testWith('actionlint');

function lintWorkflowsOf(project) {
  const cwd = join(project, '.github/workflows');
  const workflows = filesIn(cwd);
  expect(workflows).not.toEqual([]);
  const { status, output } = run('actionlint', workflows, { cwd });
  return { status, output };
}

test('actionlint accepts our own workflows', () => {
  expect(lintWorkflowsOf('.')).toEqual({ status: 0, output: '' });
});

test('actionlint accepts the workflow that init writes', () => {
  const project = folderWith();
  expect(docgen(['init'], project).status).toBe(0);
  expect(lintWorkflowsOf(project)).toEqual({ status: 0, output: '' });
});
