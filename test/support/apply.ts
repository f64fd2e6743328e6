import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { runApply } from '../../src/commands/apply.js';
import { errorsIn, sourceList } from './java.js';
import { folderWith, snapshotOf } from './project.js';
import { run } from './tools.js';

/** A text without the indent of its template literal. */
export function java([text]) {
  const lines = text.split('\n').slice(1, -1);
  const indent = /^ */.exec(lines[0])[0].length;
  return `${lines.map((line) => line.slice(indent)).join('\n')}\n`;
}

/** `method('put(JI)V', { 1: 'id', 3: ['size', 'its docs'] }, 'A line.')` */
export function method(signature, parameters = {}, ...javadoc) {
  const [name, descriptor] = signature.split(/(?=\()/);
  const entries = Object.entries(parameters).map(([index, each]) => [Number(index), ...[each].flat()]);
  return { name, descriptor, javadoc, parameters: entries.map(([index, name, javadoc]) => ({ index, name, javadoc })) };
}

/** Each class is a list of methods, or the rest of its entry in an export. */
export function parchment(classes, packages = []) {
  const entries = Object.entries(classes).map(([name, each]) => ({
    name,
    ...(Array.isArray(each) ? { methods: each } : each),
  }));
  return fileWith('parchment.json', { version: '1.1.0', packages, classes: entries });
}

export const fileWith = (name, content) => join(folderWith({ [name]: content }), name);

/** Applies to a folder, or to the one file `a/Box.java`, and checks that a second run changes nothing. */
export async function applyTo(files, options) {
  const sources = folderWith(typeof files === 'string' ? { 'a/Box.java': files } : files);
  const [output, again] = [folderWith(), folderWith()];
  const result = await runApply({ ...options, sources, output });
  const faults = result.diagnostics.filter(({ severity }) => severity !== 'info');
  expect(result.isWritten, JSON.stringify(faults)).toBe(true);
  await runApply({ ...options, problemsReport: undefined, injectionStubs: undefined, sources: output, output: again });
  expect(snapshotOf(again)).toEqual(snapshotOf(output));
  const read = (path) => readFileSync(join(output, path), 'utf8');
  return {
    ...result,
    sources,
    output,
    read,
    places: faults.map(({ line, code }) => `${line} ${code}`),
    text: typeof files === 'string' || 'a/Box.java' in files ? read('a/Box.java') : undefined,
  };
}

/** Returns the folder of the classes. */
export function compiled(...folders) {
  const classes = folderWith();
  expect(errorsIn(run('javac', ['-proc:none', '-encoding', 'utf8', '-d', classes, sourceList(...folders)]))).toEqual(
    [],
  );
  return classes;
}

/** In these sources `«old|new»` stands for a text before and after. */
export async function expectEdits(source, options, others = {}) {
  const result = await applyTo({ 'a/Box.java': source.replace(/«(.*?)\|.*?»/gs, '$1'), ...others }, options);
  expect(result.text).toBe(source.replace(/«.*?\|(.*?)»/gs, '$1'));
  return result;
}
