import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { diff } from '../../src/index.js';
import { compile } from '../support/jars.js';
import { testWith } from '../support/needs.js';
import { folderWith } from '../support/project.js';
import { runAsync } from '../support/tools.js';
import { generateChanges } from './generated/changes.js';
import { writtenChanges } from './generated/written.js';

// DOCGEN_CHANGES=5000 makes a larger run, and prints its figures.
const COUNT = Number(process.env.DOCGEN_CHANGES || 200);
const SEED = Number(process.env.DOCGEN_SEED || 1);
/** More changes than this in one run of javac need too much memory. */
const BATCH = 1000;
const IMPORTS = 'import java.io.*; import java.lang.annotation.*; import java.util.*; import java.util.function.*;';
const KINDS = ['binary', 'source'];

/** The changes that are legal Java, each with what javac and the JVM found, and what `diff` says of each form of input. */
async function judged(changes, judge) {
  const files = changes.flatMap(({ name, old, now }) =>
    Object.entries({ old, new: now }).flatMap(([side, classes]) => [
      [`${side}/${name}/package-info.java`, `package ${name};`],
      ...Object.entries(classes).map(([each, text]) => [
        `${side}/${name}/${each}.java`,
        `package ${name}; ${IMPORTS} ${text}`,
      ]),
    ]),
  );
  const root = folderWith(Object.fromEntries(files));
  const { status, stdout, stderr } = await runAsync('java', ['-cp', judge, 'Judge', root]);
  expect(status, stderr).toBe(0);
  const truths = new Map(
    stdout
      .trim()
      .split('\n')
      .map((line) => line.split('\t'))
      .map(([name, uses, binary, source]) => [name, { uses: Number(uses), binary, source }]),
  );
  for (const { name } of changes.filter((each) => !truths.has(each.name)))
    for (const folder of ['old', 'new', 'old-classes', 'new-classes'])
      rmSync(join(root, folder, name), { recursive: true, force: true });

  const forms = {
    classes: { old: [join(root, 'old-classes')], new: [join(root, 'new-classes')] },
    sources: { old: [join(root, 'old')], new: [join(root, 'new')] },
    filtered: { old: [join(root, 'old-classes')], new: [join(root, 'new-classes')], visibility: 'protected' },
  };
  const found = {};
  for (const [form, options] of Object.entries(forms)) found[form] = (await diff(options)).changes;
  const saidOf = (name, form) =>
    KINDS.filter((kind) => found[form].some((each) => each.class.startsWith(`${name}.`) && each.breaks.includes(kind)));
  return changes
    .filter(({ name }) => truths.has(name))
    .map((change) => ({
      ...change,
      truth: truths.get(change.name),
      said: Object.fromEntries(Object.keys(forms).map((form) => [form, saidOf(change.name, form)])),
      found: found.classes.filter((each) => each.class.startsWith(`${change.name}.`) && each.breaks.length > 0),
    }));
}

function scoresOf(results, kind) {
  const alarms = results.filter(({ said }) => said.classes.includes(kind));
  const breaks = results.filter(({ truth }) => truth[kind]).length;
  const right = alarms.filter(({ truth }) => truth[kind]).length;
  return {
    breaks,
    alarms: alarms.length,
    right,
    precision: right / alarms.length,
    recall: right / breaks,
    f1: (2 * right) / (alarms.length + breaks),
  };
}

/** The manual does not count a call that a new overload takes, which here is one with `null`, or makes ambiguous. */
function isNotCounted({ truth, old, now }, kind) {
  const namesIn = (text = '') => text.match(/\b(m|n|get|run|A|Top|Mid|Sub|Part)\(/g) ?? [];
  const hasGained = Object.keys(now).some((name) => namesIn(now[name]).length > namesIn(old[name]).length);
  return kind === 'source' && hasGained && /^compiler\.err\.ref\.ambiguous .*\{.*\w\(|[( ]null[,)]/.test(truth.source);
}

testWith('jdk')('diff reports the changes that javac or the JVM finds to break a client, and few others', async () => {
  const judge = compile(
    Object.fromEntries(
      ['Judge', 'Clients', 'Use'].map((name) => [`${name}.java`, readFileSync(`test/compare/generated/${name}.java`)]),
    ),
  );
  const changes = [...writtenChanges, ...generateChanges(COUNT, SEED)];
  const results = [];
  for (let start = 0; start < changes.length; start += BATCH)
    results.push(...(await judged(changes.slice(start, start + BATCH), judge)));
  const generated = results.filter(({ kind }) => kind !== 'written');
  const scores = Object.fromEntries(KINDS.map((kind) => [kind, scoresOf(generated, kind)]));
  const uses = generated.reduce((sum, { truth }) => sum + truth.uses, 0);
  if (process.env.DOCGEN_CHANGES) console.log({ changes: generated.length, uses, ...scores });

  expect(results.length - generated.length).toBe(writtenChanges.length);
  expect(generated.length / COUNT).toBeGreaterThan(0.75);
  const missedIn = (form) =>
    results.filter((each) =>
      KINDS.some((kind) => each.truth[kind] && !each.said[form].includes(kind) && !isNotCounted(each, kind)),
    );
  expect(missedIn('classes')).toEqual([]);
  expect(missedIn('filtered')).toEqual([]);
  expect(results.filter(({ said }) => `${said.sources}` !== `${said.classes}`)).toEqual([]);
  // Only from Java 21 on can a client take a record apart.
  const isFalseAlarm = ({ kind, said, truth, old }) =>
    kind === 'written' && said.classes.some((each) => !truth[each]) && !old.A.includes('record');
  expect(results.filter(isFalseAlarm)).toEqual([]);
  for (const kind of KINDS) expect(scores[kind].precision).toBeGreaterThan(0.95);
});
