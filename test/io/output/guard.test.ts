import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect } from 'vitest';
import { convert } from '../../../src/index.js';
import { zipOf } from '../../../src/io/archives/jar-writer.js';
import { compile, entriesOf } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { tiny } from '../../support/programs.js';
import { docgen, docs, filesIn, folderWith, once, snapshotOf, writeFiles } from '../../support/project.js';

const test = testWith('jdk', 'posix');
const SOURCE = 'package w; public class Tin { int size; }';
const classes = once(() => entriesOf(compile({ 'w/Tin.java': SOURCE })));

function project() {
  const root = folderWith({
    'src/w/Tin.java': SOURCE,
    'docs/w/Tin.json': docs({ comment: 'A tin.' }),
    'maps/names.tiny': tiny('c w/Tin w/Can'),
    'tin.jar': zipOf(classes()),
    'libs/old.jar': zipOf(classes()),
    'rules.cfg': 'public w.Tin size\n',
    'libraries.txt': 'libs/old.jar\n',
    'edit.mjs': 'export default { name: "none", transform() {} };\n',
    'site.config.json': { search: false },
  });
  symlinkSync('maps', join(root, 'alias'));
  symlinkSync('../libs', join(root, 'docs/.shelf'));
  return root;
}

const run = (command, cwd) => docgen([...command.split(' '), '--format', 'json'], cwd);
const outcomeOf = ({ status, stdout }) => ({
  status,
  errors: JSON.parse(stdout).diagnostics.flatMap(({ severity, code }) => (severity === 'error' ? code : [])),
});
const DONE = { status: 0, errors: [] };

describe('an output that would change an input is refused', () => {
  const REFUSED = [
    ['remap tin.jar maps/names.tiny --mappings maps/names.tiny', 2, 'invalid-option'],
    ['remap tin.jar alias/names.tiny --mappings ./maps/../maps/names.tiny', 2, 'invalid-option'],
    ['remap docs/.shelf/../tin.jar tin.jar --mappings maps', 2, 'invalid-option'],
    ['remap tin.jar libs/old.jar --mappings maps --classpath libs/old.jar', 2, 'invalid-option'],
    ['remap tin.jar site.config.json --mappings maps', 2, 'invalid-option'],
    ['remap tin.jar maps/names.tiny --mappings alias', 1, 'unwritable-output'],
    ['remap tin.jar libs/old.jar --mappings maps --classpath libs/*', 1, 'unwritable-output'],
    ['apply src docs', 2, 'invalid-option'],
    ['apply src/w/Tin.java site.config.json', 2, 'invalid-option'],
    ['apply src/w/Tin.java docs/w/Tin.json', 1, 'unwritable-output'],
    ['apply src out --access-transformer rules.cfg --problems-report rules.cfg', 2, 'invalid-option'],
    ['apply src out --libraries-list libraries.txt --problems-report libraries.txt', 2, 'invalid-option'],
    ['apply src out --libraries-list libraries.txt --interface-injection-stubs libs/old.jar', 2, 'invalid-option'],
    ['apply src out --transformer edit.mjs --problems-report edit.mjs', 2, 'invalid-option'],
    ['apply src out.zip --problems-report ./out.zip', 2, 'invalid-option'],
    ['convert maps/names.tiny --to srg --out site.config.json', 2, 'wrong-usage'],
    ['convert maps --to srg --out alias/names.tiny', 1, 'output-failed'],
    ['convert maps --jar libs --to srg --out libs/old.jar', 1, 'output-failed'],
  ];
  for (const [command, status, code] of REFUSED) {
    test(command, () => {
      const cwd = project();
      const before = snapshotOf(cwd);
      expect(outcomeOf(run(command, cwd))).toEqual({ status, errors: [code] });
      expect(snapshotOf(cwd)).toEqual(before);
    });
  }

  test('a build that reads part of its last output', () => {
    const cwd = project();
    expect(outcomeOf(run('build docs', cwd))).toEqual(DONE);
    const before = snapshotOf(join(cwd, 'build'));
    const sheet = Object.keys(before).find((path) => path.endsWith('.css'));
    const CONFIGS = [
      { inputs: ['build/stubs'] },
      { history: [{ version: '1', inputs: ['build/api-sources.jar'] }], version: '2' },
      { classpath: ['build/stubs'] },
      { theme: { css: [`build/${sheet}`] } },
    ];
    for (const config of CONFIGS) {
      writeFiles(cwd, { 'site.config.json': { search: false, ...config } });
      expect(outcomeOf(run('build', cwd)), JSON.stringify(config)).toEqual({ status: 1, errors: ['output-failed'] });
    }
    expect(snapshotOf(join(cwd, 'build'))).toEqual(before);
  });

  test('a conversion that reads one file of the folder that it replaces', () => {
    const cwd = project();
    expect(outcomeOf(run('convert maps --to enigma --out tree', cwd))).toEqual(DONE);
    const again = run('convert tree/w/Can.mapping --to enigma --out tree', cwd);
    expect(outcomeOf(again)).toEqual({ status: 1, errors: ['output-failed'] });
  });
});

describe('an output in or around an input is written, and written again, if no file that is read is lost', () => {
  const HARMLESS = [
    'build docs --out docs/out',
    'build docs --out .',
    'apply src docs/out',
    'apply src .',
    'remap tin.jar . --mappings maps',
    'remap tin.jar libs/new.jar --mappings docs --classpath libs',
    'scaffold tin.jar docs --class w.Tin --out docs',
  ];
  for (const command of HARMLESS) {
    test(command, () => {
      const cwd = project();
      expect(outcomeOf(run(command, cwd))).toEqual(DONE);
      writeFiles(cwd, { 'docs/w/Tin.json': docs({ comment: 'A small tin.' }) });
      expect(outcomeOf(run(command, cwd))).toEqual(DONE);
    });
  }
});

describe('what a killed run left', () => {
  const remains = (pid = spawnSync(process.execPath, ['-v']).pid) => `.docgen-work-${pid}-staged-Ab12Cd`;
  const CLEARED = [
    ['apply src out', 'out'],
    ['apply src out', '.'],
    ['apply src out --problems-report reports/access.json', 'reports'],
    ['remap tin.jar out/ --mappings maps', 'out'],
    ['remap tin.jar out/can.jar --mappings maps', 'out'],
    ['convert maps --to srg --out out/names.srg', 'out'],
    ['convert maps --to enigma --out out', 'out'],
    ['scaffold tin.jar --class w.Tin --out docs', 'docs/other'],
    ['build docs', 'build'],
  ];
  for (const [command, place] of CLEARED) {
    test(`in ${place} is cleared by ${command}`, () => {
      const cwd = project();
      const [dead, alive] = [remains(), remains(process.pid)];
      writeFiles(cwd, { 'out/.keep': '', [`${place}/${dead}/new/x`]: '', [`${place}/${alive}/new/x`]: '' });
      expect(outcomeOf(run(command, cwd))).toEqual(DONE);
      expect(readdirSync(join(cwd, place)).filter((name) => name.startsWith('.docgen-work'))).toEqual([alive]);
    });
  }

  test('is cleared by a later run that has the same process id', async () => {
    const cwd = project();
    const folder = join(cwd, remains(process.pid));
    writeFiles(folder, { new: '' });
    utimesSync(folder, 1, 1);
    await convert({ inputs: [join(cwd, 'maps')], to: 'srg', out: join(cwd, 'names.srg') });
    expect(existsSync(folder)).toBe(false);
  });

  test('is not copied with the sources that hold it', () => {
    const cwd = project();
    writeFiles(cwd, { [`src/${remains()}/new/w/Tin.java`]: SOURCE });
    expect(outcomeOf(run('apply src out', cwd))).toEqual(DONE);
    expect(filesIn(join(cwd, 'out'))).toEqual(['w/Tin.java']);
  });
});
