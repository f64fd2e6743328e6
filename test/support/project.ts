import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { expect } from 'vitest';
import { toText } from '../../src/comments/to-text.js';
import { loadConfig } from '../../src/config/load.js';
import { build, check } from '../../src/index.js';
import { memberKey } from '../../src/model/members.js';
import { afterThisFile } from './cleanups.js';
import { run, runAsync } from './tools.js';

/** A new folder with these files, until the test file ends. A value that is neither text nor bytes is written as JSON. */
export function folderWith(files = {}) {
  const root = mkdtempSync(join(process.env.DOCGEN_TEST_SCRATCH, 'case-'));
  afterThisFile(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  writeFiles(root, files);
  return root;
}

export function writeFiles(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(join(root, path), isRaw ? content : JSON.stringify(content, null, 2));
  }
}

export function filesIn(root) {
  return readdirSync(root, { recursive: true })
    .filter((path) => statSync(join(root, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort();
}

export function snapshotOf(root) {
  return Object.fromEntries(filesIn(root).map((path) => [path, readFileSync(join(root, path), 'latin1')]));
}

/** The JSON docs of a class: `type` goes into the class object unless that is given. */
export const docs = (header = {}, rest = {}) => ({ class: { type: 'class', ...header }, ...rest });

export const textOf = (comment) => comment && toText(comment.nodes);

function withHelpers(result) {
  const faults = result.diagnostics.filter(({ severity }) => severity !== 'info');
  return {
    ...result,
    faults,
    codes: faults.map(({ code }) => code),
    places: faults.map(({ file, line, code }) => `${basename(file ?? '')}:${line} ${code}`),
    member: (className, key) => result.api.classes.get(className).members.find((each) => memberKey(each) === key),
    keys: (className) => result.api.classes.get(className).members.map(memberKey),
  };
}

export async function checkInputs(inputs, config = {}) {
  return withHelpers(await check({ inputs, ...config }));
}

export const checkFiles = (files, config) => checkInputs([folderWith(files)], config);

export async function buildInputs(inputs, config = {}) {
  const out = folderWith();
  return asBuilt(await build({ inputs, search: false, jars: false, ...config, output: out }), out);
}

export function asBuilt(built, out) {
  const result = withHelpers(built);
  expect(result.faults.filter(({ severity }) => severity === 'error')).toEqual([]);
  const read = (path) => readFileSync(join(out, path), 'utf8');
  return { ...result, out, site: join(out, 'site'), read, page: (path) => read(`site/${path}`) };
}

export const buildFiles = (files, config) => buildInputs([folderWith(files)], config);

export async function buildSample(config = {}) {
  const sample = await loadConfig('site.config.ts');
  return buildInputs(sample.inputs, { ...sample, ...config });
}

/** Calls the function when a test first asks for its result, and keeps that until the test file ends. */
export function once(make) {
  let result = null;
  return () => {
    if (result === null) {
      result = make();
      afterThisFile(() => {
        result = null;
      });
    }
    return result;
  };
}

export const CLI = resolve('dist/cli/main.js');

export const docgen = (args, cwd, env = {}) =>
  run(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, ...env } });

export const docgenAsync = (args, cwd, env = {}) =>
  runAsync(process.execPath, [CLI, ...args], { cwd, env: { ...process.env, ...env } });
