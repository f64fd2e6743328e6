// A project of the game's size: a whole build, and how long an edit takes to reach its page under `serve`.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parchmentFor } from './java-base.mjs';
import {
  CLI,
  inTurn,
  jdkFile,
  measure,
  median,
  megabytesIn,
  printTable,
  scratchFolder,
  startServing,
} from './measure.mjs';

const EDITS = 9;
const RUNS = 3;
const MAPPED = 'A line from the mapping.';

const withComment = (text, words) => {
  const json = JSON.parse(text);
  return JSON.stringify({ ...json, class: { ...json.class, comment: words } }, null, 2);
};
const withField = (text, words) => {
  const json = JSON.parse(text);
  return JSON.stringify({ ...json, fields: { ...json.fields, [words]: { type: 'int', comment: words } } }, null, 2);
};
const withMappedComment = (text, words) => text.replace(MAPPED, words);

const inFile = (file, page, edit) => (root) => {
  const original = readFileSync(join(root, file), 'utf8');
  return (words) => ({ file, page, text: edit(original, words) });
};

/** Classes that have no JSON docs yet. Each edit starts the file of another. */
const UNWRITTEN = 'BitSet Calendar Currency Locale Optional Random Scanner TreeMap UUID'.split(' ');

/** What is edited, and a function that gives the file, its page and its new text for each edit. */
const KINDS = [
  ['a comment in JSON docs', inFile('docs/java/util/ArrayList.json', 'java/util/ArrayList.html', withComment)],
  [
    "a class's first comment",
    () => (words, count) => ({
      file: `docs/java/util/${UNWRITTEN[count]}.json`,
      page: `java/util/${UNWRITTEN[count]}.html`,
      text: JSON.stringify({ class: words }),
    }),
  ],
  ['a comment in mappings', inFile('mappings/java/util/HashMap.mapping', 'java/util/HashMap.html', withMappedComment)],
  [
    'a comment that is inherited',
    inFile('mappings/java/util/Collection.mapping', 'java/util/ArrayDeque.html', (text, words) =>
      text.replace(/METHOD isEmpty .*\n(\t\tCOMMENT .*\n)?/, `METHOD isEmpty ()Z\n\t\tCOMMENT ${words}\n`),
    ),
  ],
  ['a new member', inFile('docs/java/util/ArrayList.json', 'java/util/ArrayList.html', withField)],
];

export async function benchServe() {
  const root = scratchFolder();
  const jmod = jdkFile('jmods/java.base.jmod');
  const docgen = (...args) => measure(process.execPath, [CLI, ...args, '--quiet'], root);
  const classes = parchmentFor(jmod, 10).filter(({ name }) => name.startsWith('java/'));
  writeFileSync(join(root, 'parchment.json'), JSON.stringify({ version: '1.1.0', classes }));
  await docgen('convert', 'parchment.json', '--to', 'parchment-dir', '--out', 'mappings');
  await docgen('scaffold', jmod, '--class', 'java.util.ArrayList', '--class', 'java.time', '--out', 'docs');
  const inputs = [jmod, 'mappings', 'docs'];

  const [checked, built] = await inTurn(
    RUNS,
    () => docgen('check', ...inputs),
    (round) => docgen('build', ...inputs, '--out', `build-${round}`, '--format=json'),
  );
  const check = checked.seconds * 1000;
  const { classes: classCount, members } = JSON.parse(built.output).summary;
  printTable(`A whole build at the game's size (the median of ${RUNS} runs)`, [
    ['', 'seconds', 'peak MB', 'output MB'],
    [`${classCount} classes, ${members} members`, built.seconds, built.memory, megabytesIn(join(root, 'build-0'))],
  ]);

  const { server, url } = await startServing(inputs, root);
  try {
    const rows = [];
    for (const [name, editsIn] of KINDS) {
      const waits = await timeEdits(server, root, url, editsIn(root));
      rows.push([name, median(waits), Math.max(...waits), median(waits) / check]);
    }
    printTable(`From saving a file to its new page, with java.base.jmod (${EDITS} edits each)`, [
      ['', 'median ms', 'worst ms', 'share of a check'],
      ['docgen check', check],
      ...rows,
    ]);
  } finally {
    server.kill();
  }
}

async function timeEdits(server, root, url, edit) {
  const waits = [];
  for (let count = 0; count < EDITS; count++) {
    const words = `edited${Date.now()}`;
    const { file, page, text } = edit(words, count);
    await (await fetch(url + page)).text();
    await setTimeout(500);
    const start = performance.now();
    writeFileSync(join(root, file), text);
    // It prints a line as it tells open pages to reload.
    await once(server.stdout, 'data');
    const html = await (await fetch(url + page)).text();
    waits.push(performance.now() - start);
    if (!html.includes(words)) throw new Error(`The edit of ${file} has not reached ${page}.`);
  }
  return waits;
}
