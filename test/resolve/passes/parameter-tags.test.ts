import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { load } from '../../../src/commands/load.js';
import { apply, convert } from '../../../src/index.js';
import { InputCache } from '../../../src/inputs/input.js';
import { Memo } from '../../../src/io/memo.js';
import { IncrementalResolver } from '../../../src/resolve/revise/index.js';
import { compile } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, checkInputs, docs, folderWith, textOf, writeFiles } from '../../support/project.js';

const tiny = (header, ...lines) => folderWith({ 'm.tiny': `tiny\t2\t0\tofficial\n${header}${lines.join('\n')}\n` });
const MARKDOWN = '\tmarkdown\n';
const put = (comment, header = '', owner = 'a/Box') =>
  tiny(header, `c\t${owner}`, '\tm\t(JI)V\tput', `\t\tc\t${comment}`);
const TAGS = 'Stores.\\n@param size how many\\n@param id which {@link Box}';
const BOX = 'package a; public class Box { public void put(long id, int size) {} }';
const sources = (text = BOX) => folderWith({ 'a/Box.java': text });
const names = (first, second) => tiny('', 'c\ta/Box', '\tm\t(JI)V\tput', `\t\tp\t1\t${first}`, `\t\tp\t3\t${second}`);
const jsonDocs = (first, second) => {
  const params = [
    { type: 'long', ...first },
    { type: 'int', ...second },
  ];
  return folderWith({ 'a/Box.json': docs({}, { methods: { put: { params } } }) });
};
const textsOf = (list) =>
  Object.fromEntries(list.map((each) => [each.name ?? each.variable.name, textOf(each.description)]));

async function described(inputs, className = 'a.Box') {
  const { member, codes } = await checkInputs(inputs);
  const { docs, parameters } = member(className, 'put(long,int)');
  return { codes, description: textOf(docs.description), ...textsOf(parameters) };
}

const PLACED = { codes: [], description: 'Stores.', id: 'which Box', size: 'how many' };

describe('a @param in the comment of a method', () => {
  test.each([
    ['sources', sources],
    ['another mapping', () => names('id', 'size')],
    ['JSON docs', () => jsonDocs({ name: 'id' }, { name: 'size' })],
  ])('meets the names of %s, in either order', async (_, other) => {
    expect(await described([other(), put(TAGS)])).toEqual(PLACED);
    expect(await described([put(TAGS, MARKDOWN), other()])).toEqual(PLACED);
  });

  testWith('jdk')('meets the local variables of a class file', async () => {
    expect(await described([put(TAGS), compile({ 'a/Box.java': BOX }, '-g')])).toEqual(PLACED);
  });

  test('follows a parameter that is renamed, and ranks as its input does', async () => {
    const source = sources(BOX.replace('public void', '/** @param size from the source */ public void'));
    const renaming = jsonDocs({ name: 'key', comment: 'from JSON' }, { name: 'count' });
    expect(await described([renaming, put(TAGS), source])).toEqual({
      codes: [],
      description: 'Stores.',
      key: 'from JSON',
      count: 'how many',
    });
  });

  test('meets any name of the overridden method', async () => {
    const below = folderWith({ 'b/Bin.json': docs({ extends: 'a.Box' }) });
    const inputs = [sources(), names('key', 'count'), below, put(TAGS.replace('size', 'count'), '', 'b/Bin')];
    expect(await described(inputs, 'b.Bin')).toEqual({
      codes: [],
      description: 'Stores.',
      key: 'which Box',
      count: 'how many',
    });
  });

  test('that names nothing is shown, with a warning only where the names are known', async () => {
    const mapping = put('@param sise how many');
    expect(await described([mapping, sources()])).toEqual({
      codes: ['unknown-parameter'],
      description: 'Parameter sise: how many',
    });
    const alone = await buildInputs([mapping]);
    expect(alone.codes).toEqual([]);
    expect(alone.page('a/Box.html')).toContain('<code>sise</code>: how many');
  });

  test.each([
    ['javadoc', ''],
    ['Markdown', MARKDOWN],
  ])('in %s is applied under the name that the parameter ends up with', async (_, header) => {
    const applied = async (...others) => {
      const output = folderWith();
      await apply({ sources: sources(), output, docs: { inputs: [put('@param size how many', header), ...others] } });
      return readFileSync(join(output, 'a/Box.java'), 'utf8').match(/(@param|Parameter) .*many/g);
    };
    expect(await applied()).toEqual(['@param size how many']);
    expect(await applied(names('key', 'count'))).toEqual(['@param count how many']);
    expect(await applied(names('id', 'size'), names('key', 'count'))).toEqual(['@param count how many']);
  });

  test('is applied along with the constants of its parameter', async () => {
    const unpick = 'v2\nconstant sizes a/Box BIG\ntarget_method a/Box put (JI)V\n\tparam 1 sizes\n';
    const [output, inputs] = [folderWith(), [put('@param size how many'), folderWith({ 'a.unpick': unpick })]];
    await apply({ sources: sources(), output, docs: { inputs } });
    expect(readFileSync(join(output, 'a/Box.java'), 'utf8')).toMatch(/@param size how many\. One of/);
  });

  test('follows edits under serve as a fresh build does', async () => {
    const [mapping, above] = [put(TAGS, '', 'b/Bin'), names('id', 'size')];
    const config = { inputs: [mapping, above, folderWith({ 'b/Bin.json': docs({ extends: 'a.Box' }) })] };
    const kept = { inputs: new InputCache(new Memo()), resolver: new IncrementalResolver() };
    const seen = async (...more) => {
      const { api, reporter } = await load(config, undefined, ...more);
      return { bin: api.classes.get('b.Bin'), diagnostics: reporter.diagnostics() };
    };
    await seen(kept);
    for (const [from, to] of [
      [names('id', 'amount'), above],
      [put(TAGS.replace('size', 'amount'), '', 'b/Bin'), mapping],
    ]) {
      writeFiles(to, { 'm.tiny': readFileSync(join(from, 'm.tiny')) });
      expect(await seen(kept)).toEqual(await seen());
    }
  });

  test('stays a tag in converted docs that do not name the parameter', async () => {
    const folder = put('Stores.\\n@param size how many');
    writeFiles(folder, { 'a/Box.json': docs() });
    const out = join(folderWith(), 'out.tiny');
    await convert({ inputs: [folder], to: 'tiny2', out });
    expect(readFileSync(out, 'utf8')).toContain('Stores.\\n\\n@param size how many');
  });
});

test('a @param of a class meets its components and type parameters, or is shown with a warning', async () => {
  const tags = ['<V> the value', '<X> no type', 'width how wide', 'depth no component'];
  const mapping = tiny('', 'c\ta/Box', `\tc\t${tags.map((tag) => `@param ${tag}`).join('\\n')}`);
  const { api, codes } = await checkInputs([mapping, sources('package a; record Box<K, V>(int height, int width) {}')]);
  const box = api.classes.get('a.Box');
  expect(textsOf([...box.typeParameters, ...box.components])).toEqual({ V: 'the value', width: 'how wide' });
  expect(textOf(box.docs.description)).toMatch(/<X>: no type\s+Parameter depth: no component/);
  expect(codes).toEqual(['unknown-parameter', 'unknown-parameter']);
});
