// How long an edit takes to reach its page under `serve`, beside a whole `check`, with a jar of the game's size.
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parchmentFor } from './jdk-mappings.mjs';
import { CLI, jdkFile, measure, median, printTable, scratchFolder, startServing } from './measure.mjs';

const EDITS = 9;
const CHECKS = 3;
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

/** What is edited, its file, its page, and how. */
const KINDS = [
  ['a comment in JSON docs', 'docs/java/util/ArrayList.json', 'java/util/ArrayList.html', withComment],
  ['a comment in mappings', 'mappings/java/util/HashMap.mapping', 'java/util/HashMap.html', withMappedComment],
  [
    'a comment that is inherited',
    'mappings/java/util/Collection.mapping',
    'java/util/ArrayDeque.html',
    (text, words) =>
      text.replace(/METHOD isEmpty .*\n(\t\tCOMMENT .*\n)?/, `METHOD isEmpty ()Z\n\t\tCOMMENT ${words}\n`),
  ],
  ['a new member', 'docs/java/util/ArrayList.json', 'java/util/ArrayList.html', withField],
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

  const checks = [];
  for (let run = 0; run < CHECKS; run++) checks.push((await docgen('check', ...inputs)).seconds * 1000);
  const check = median(checks);

  const { server, url } = await startServing(inputs, root);
  try {
    const rows = [];
    for (const [name, file, page, edit] of KINDS) {
      const waits = await timeEdits(server, join(root, file), url + page, edit);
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

async function timeEdits(server, file, url, edit) {
  const original = readFileSync(file, 'utf8');
  const waits = [];
  await (await fetch(url)).text();
  for (let count = 0; count < EDITS; count++) {
    await setTimeout(500);
    const words = `edited${Date.now()}`;
    const start = performance.now();
    writeFileSync(file, edit(original, words));
    // It prints a line as it tells open pages to reload.
    await once(server.stdout, 'data');
    const page = await (await fetch(url)).text();
    waits.push(performance.now() - start);
    if (!page.includes(words)) throw new Error(`The edit of ${file} has not reached ${url}.`);
  }
  return waits;
}
