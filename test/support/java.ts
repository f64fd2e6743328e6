import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadJdkTable } from '../../src/io/package-files.js';
import { outputPathOf, stubFiles } from '../../src/outputs/stubs/index.js';
import { checkInputs, filesIn, folderWith } from './project.js';
import { run } from './tools.js';

/** An `@file` that lists the Java files below the folders. */
export function sourceList(...folders) {
  const files = folders
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => filesIn(folder).map((path) => join(folder, path)))
    .filter((path) => path.endsWith('.java'));
  const list = join(folderWith(), 'sources');
  writeFileSync(list, files.map((file) => JSON.stringify(file)).join('\n'));
  return `@${list}`;
}

/** Checks the inputs and writes their stubs to `out`, for a large API whose pages the test does not look at. */
export async function stubsOf(inputs) {
  const checked = await checkInputs(inputs);
  const stubs = [...stubFiles(checked.api, loadJdkTable())];
  return {
    ...checked,
    stubs,
    out: folderWith(Object.fromEntries(stubs.map((stub) => [outputPathOf(stub), stub.text]))),
  };
}

export const errorsIn = ({ output }) => output.split('\n').filter((line) => /\berror\b/.test(line));

/** Compiles the stubs and placeholders of a build. */
export const compileStubs = (out, ...flags) => compileStubsWith('javac', out, ...flags);

export function compileStubsWith(javac, out, ...flags) {
  const classes = folderWith();
  const sources = sourceList(join(out, 'stubs'), join(out, 'placeholders'));
  const result = run(javac, [
    '-proc:none',
    '-encoding',
    'ascii',
    '-Xmaxerrs',
    '1000',
    ...flags,
    '-d',
    classes,
    sources,
  ]);
  return { ...result, classes, errors: errorsIn(result) };
}

/** Runs real javadoc on the stubs of a build, with the placeholders on its source path. */
export function javadocOfStubs(out, ...flags) {
  const site = folderWith();
  const paths = ['-sourcepath', join(out, 'placeholders'), '-d', site, sourceList(join(out, 'stubs'))];
  const result = run('javadoc', ['-private', '-quiet', '-noindex', '-notree', '-Xmaxerrs', '1000', ...flags, ...paths]);
  return { ...result, site, errors: errorsIn(result) };
}
