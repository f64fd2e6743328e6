import { fork } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { createTar } from 'nanotar';
import { afterAll, expect, test } from 'vitest';
import { FORMATS } from '../src/formats/mappings/table.js';
import { convert } from '../src/index.js';
import { damaged, damages } from './support/damage.js';
import { compile, entriesOf, fileWith } from './support/jars.js';
import { testWith } from './support/needs.js';
import { docs, folderWith, once, writeFiles } from './support/project.js';
import { BOX_SOURCE, BOX_TINY, CONSTANTS, JAVADOC, MARKDOWN, RULES } from './support/valid-inputs.js';

/** DOCGEN_DAMAGE=100 tries a hundred times as many cases. */
const SCALE = Number(process.env.DOCGEN_DAMAGE || 1);
/** A case takes some milliseconds. One that takes this long hangs. */
const HANG_MS = 30_000;

let child = null;
afterAll(() => void child?.kill());

function outcomeOf(request) {
  child ??= fork('test/support/run-on-request.mjs', { execArgv: [] });
  const running = child;
  return new Promise((resolve) => {
    const timer = setTimeout(() => running.kill('SIGKILL'), HANG_MS);
    const finish = (outcome) => {
      clearTimeout(timer);
      running.removeAllListeners('message').removeAllListeners('exit');
      resolve(outcome);
    };
    running.on('message', finish).on('exit', () => {
      child = null;
      finish({ thrown: 'It hung, or its process died.' });
    });
    running.send(request);
  });
}

/** Damages one of the valid files at a time, and builds it together with the other files that `inputsWith` gives. */
async function expectOnlyDiagnostics(valid, { cases, isBinary = false, converts = false, inputsWith = alone }) {
  const root = join(folderWith(), 'case');
  const run = (name, content) => {
    const files = inputsWith(name, content);
    rmSync(root, { recursive: true, force: true });
    writeFiles(root, files);
    const inputs = [...new Set(Object.keys(files).map((path) => join(root, path.split('/')[0])))];
    return outcomeOf({ inputs, output: join(root, 'out'), converts });
  };
  const names = Object.keys(valid);
  for (const name of names) expect(await run(name, Buffer.from(valid[name])), name).toEqual({ faults: [] });
  let noticed = 0;
  const property = fc.asyncProperty(fc.noBias(fc.constantFrom(...names)), damages(isBinary), async (name, edits) => {
    const { thrown, faults } = await run(name, damaged(valid[name], edits));
    expect(thrown).toBeUndefined();
    if (faults.length > 0) noticed++;
  });
  await fc.assert(property, { numRuns: cases * SCALE, endOnFailure: true });
  expect(noticed).toBeGreaterThan(0);
}

const alone = (name, content) => ({ [name]: content });
const classes = once(() => entriesOf(compile({ 'p/Box.java': BOX_SOURCE }, '-g', '-parameters'), 'classes/'));

testWith('jdk')('damaged class files give only diagnostics', () =>
  expectOnlyDiagnostics(classes(), {
    cases: 25,
    isBinary: true,
    inputsWith: (name, content) => ({ ...classes(), [name]: content }),
  }),
);

test('damaged archives give only diagnostics', () => {
  const tiny = Buffer.from(BOX_TINY);
  const valid = {
    'packed.zip': zipSync({ 'mappings/mappings.tiny': tiny, 'ä.txt': tiny }, { mtime: '2000-01-01' }),
    'stored.jar': zipSync({ 'p/Box.java': Buffer.from('package p; class Box {}') }, { level: 0, mtime: '2000-01-01' }),
    'names.tiny.gz': gzipSync(tiny),
    'names.tar': createTar([{ name: 'names.tiny', data: tiny, attrs: { mtime: 0 } }]).subarray(0, 1024),
  };
  const inputsWith = (name, content) =>
    name.endsWith('.tar') ? alone(`${name}.gz`, gzipSync(content)) : alone(name, content);
  return expectOnlyDiagnostics(valid, { cases: 40, isBinary: true, inputsWith });
});

test('damaged mappings of each format give only diagnostics', async () => {
  const valid = {};
  for (const { name, extensions, sharedExtensions } of FORMATS.filter(({ write }) => write)) {
    const file = `${name}.${extensions[0] ?? sharedExtensions[0]}`;
    const out = join(folderWith(), file);
    await convert({ inputs: [fileWith('names.tiny', BOX_TINY)], to: name, out });
    valid[file] = readFileSync(out);
  }
  await expectOnlyDiagnostics(valid, { cases: 65, converts: true });
});

test('damaged unpick files and access rules give only diagnostics', () =>
  expectOnlyDiagnostics(RULES, {
    cases: 35,
    inputsWith: (name, content) => ({ 'names.tiny': BOX_TINY, [name]: content }),
  }));

test('damaged comments and constants give only diagnostics', () => {
  const source = (comment, constants = 'MAX = 1') => ({
    'src/p/Box.java': `package p;\n${comment}\npublic class Box<T> { static final int ${constants}; void put(int size) {} }`,
  });
  const places = {
    javadoc: (text) => source(`/** ${text} */`),
    markdown: (text) => source(text.replace(/^/gm, '/// ')),
    json: (text) => ({ 'docs/p/Box.json': docs({ comment: text }) }),
    mapping: (text) => ({ ...source(''), 'Box.mapping': `CLASS p/Box\n${text.replace(/^/gm, '\tCOMMENT ')}\n` }),
    constants: (text) => source('', text),
  };
  const valid = {
    javadoc: JAVADOC,
    markdown: MARKDOWN,
    json: MARKDOWN.replace(/\n@param.*/, ''),
    mapping: JAVADOC,
    constants: CONSTANTS,
  };
  return expectOnlyDiagnostics(valid, { cases: 25, inputsWith: (name, content) => places[name](String(content)) });
});
