import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Reporter } from '../../../src/diagnostics/reporter.js';
import { apply } from '../../../src/index.js';
import { zipOf } from '../../../src/io/archives/jar-writer.js';
import { ZipArchive } from '../../../src/io/archives/zip-archive.js';
import { parchment } from '../../support/apply.js';
import { fileWith } from '../../support/jars.js';
import { remap, tiny } from '../../support/programs.js';
import { checkFiles, filesIn, folderWith } from '../../support/project.js';

const bytes = (text) => Buffer.from(text, 'latin1');

describe('the entries of an archive', () => {
  const stored = Buffer.from(
    zipSync({
      'a/Box.java': bytes('package a; class Box {}'),
      'r/Xl.txt': bytes('1'),
      'r/Yl.txt': bytes('2'),
      'r/Zl.txt': bytes('3'),
    }),
  );
  const legacy = bytes(stored.toString('latin1').replaceAll('r/Xl', 'r/\x94l').replaceAll('r/Yl', 'r/\x81l'));
  const applied = async (archive, name) => {
    const output = join(folderWith(), name);
    const result = await apply({
      sources: fileWith('in.zip', archive),
      output,
      mappings: parchment({ 'a/Box': { javadoc: ['Holds.'] } }),
    });
    expect(result.diagnostics).toEqual([]);
    expect(result.summary.comments).toBe(1);
    return output;
  };
  const entriesIn = (path) => ZipArchive.open(path, readFileSync(path), new Reporter()).entries;

  test('keep the bytes of a name in a code page', async () => {
    const names = entriesIn(await applied(legacy, 'out.zip')).map(
      ({ rawName, name }) => rawName?.toString('latin1') ?? name,
    );
    expect(names).toEqual(['a/Box.java', 'r/\x94l.txt', 'r/\x81l.txt', 'r/Zl.txt']);
  });

  test('are unpacked under the names that the format gives those bytes', async () => {
    expect(filesIn(await applied(legacy, 'out/'))).toEqual(['a/Box.java', 'r/Zl.txt', 'r/öl.txt', 'r/ül.txt']);
  });

  test('are both copied where two have one name', async () => {
    const twice = bytes(stored.toString('latin1').replaceAll('r/Yl', 'r/Xl'));
    expect(entriesIn(await applied(twice, 'out.zip')).filter(({ name }) => name === 'r/Xl.txt')).toHaveLength(2);
  });
});

const messages = ({ faults }) => faults.map(({ message }) => message);

test('a zip that unpacks to more than the limit is refused, with the limit', async () => {
  const zip = Buffer.from(zipSync({ 'parchment.json': new Uint8Array(100) }));
  zip.writeUInt32LE(2 ** 30 + 1, zip.indexOf('PK\x01\x02') + 24);
  expect(messages(await checkFiles({ 'big.zip': zip }))).toEqual([
    expect.stringContaining('more than the limit of 1024 MB'),
  ]);
});

const faultsOfRemap = async (jar) => (await remap(fileWith('mod.jar', jar), tiny('c a b'))).faults;

/** A zip whose first entries claim these sizes, in MB. Unpacking one would show that it is damaged. */
function claiming(entries, ...sizes) {
  const zip = Buffer.from(zipOf(entries));
  let at = zip.readUInt32LE(zip.length - 6);
  for (const size of sizes) {
    zip.writeUInt32LE(size * 2 ** 20, at + 24);
    at = zip.indexOf('PK\x01\x02', at + 1);
  }
  return zip;
}

test('the sizes of all entries, and of nested jars, count together before any class is unpacked', async () => {
  const part = claiming({ 'A.class': 'a', 'B.class': 'b' }, 200, 200);
  const nested = Object.fromEntries([...'abcd'].map((name) => [`META-INF/jars/${name}.jar`, part]));
  const flat = claiming({ 'A.class': 'a', 'B.class': 'b' }, 600, 600);
  for (const jar of [flat, zipOf(nested), zipOf({ 'META-INF/jars/all.jar': zipOf(nested) })]) {
    expect((await checkFiles({ 'mod.jar': jar })).faults).toMatchObject([
      { file: expect.stringMatching(/mod\.jar$/), message: expect.stringContaining('limit of 1024 MB') },
    ]);
    expect(await faultsOfRemap(jar)).toEqual([expect.stringContaining('limit of 1024 MB')]);
  }
});

test('jars may be nested 8 deep', async () => {
  const nested = (depth) => zipOf(depth === 0 ? {} : { 'META-INF/jars/a.jar': nested(depth - 1) });
  const tooDeep = expect.stringContaining('nested more than 8 deep');
  expect(messages(await checkFiles({ 'mod.jar': nested(9) }))).toEqual([tooDeep]);
  expect(await faultsOfRemap(nested(9))).toEqual([tooDeep]);
  expect(messages(await checkFiles({ 'mod.jar': nested(8) }))).not.toContainEqual(tooDeep);
  expect(await faultsOfRemap(nested(8))).not.toContainEqual(tooDeep);
});

test('a text in an archive has the limit of any other', async () => {
  const { faults } = await checkFiles({ 'big.zip': claiming({ 'parchment.json': '{}' }, 600) });
  expect(faults).toMatchObject([{ message: 'Cannot read this: it is larger than the limit of 256 MB.' }]);
});
