import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { formatJsonDocs } from '../../../src/formats/json-docs/print.js';
import { apply } from '../../../src/index.js';
import { compile } from '../../support/jars.js';
import { compileStubs, errorsIn } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import {
  buildInputs,
  checkFiles,
  checkInputs,
  docgen,
  folderWith,
  once,
  textOf,
  writeFiles,
} from '../../support/project.js';

const SOURCES = {
  'k/Tin.java': `package k;
import java.util.*;
/** From the source. */
public class Tin<ITEM> extends Base {
  public static final int LIMIT = 3;
  public Tin() {}
  public Tin(int room) {}
  /** Counts.
   * @return how many */
  public int count() { return 0; }
  public boolean add(String tag, int amount) throws java.io.IOException { return true; }
  public void add(ITEM item) {}
  public <KEY> void add(List<KEY> keys, Map.Entry<KEY, ITEM>... rest) {}
  public enum Lid { OPEN, SHUT }
  public record Size(int wide) {}
}`,
  'k/Base.java': 'package k;\npublic class Base { public void dent() {} }',
};
const sources = once(() => folderWith(SOURCES));
const checkBeside = (files, code = sources()) => checkInputs([code, folderWith(files)]);
const ADD = 'add(java.lang.String,int)';

function textsOf({ docs, returns, parameters = [], typeParameters = [], throws = [] }) {
  const described = [...typeParameters, ...parameters, ...throws].filter(({ description }) => description);
  const texts = {
    comment: docs.description,
    returns,
    deprecated: docs.deprecated,
    since: docs.since,
    see: docs.see[0],
  };
  for (const each of described) texts[each.name ?? each.variable?.name ?? each.type.name] = each.description;
  return Object.fromEntries(Object.entries(texts).flatMap(([key, text]) => (text ? [[key, textOf(text)]] : [])));
}

const TIN = {
  class: { comment: ['Holds each', '@(ITEM).'], generics: { ITEM: 'what it holds' } },
  fields: { LIMIT: { comment: 'The most.', deprecated: 'Use @(#count).' } },
  constructors: { '(int)': 'With room.', 'Tin()': { comment: 'Without.' } },
  methods: {
    count: { comment: 'Tallies.', since: 2, see: '#LIMIT' },
    'add(string, int times)': {
      comment: 'Adds.',
      params: { tag: { name: 'label', comment: 'its label' }, times: 'how often' },
      return: 'whether',
      throws: { IOException: 'if stuck', IllegalStateException: 'if shut' },
    },
    'add(ITEM)': ['One', 'item.'],
    'add(List<KEY>, map$Entry...)': { generics: { KEY: 'a key' }, params: { 2: 'the others' } },
  },
};

describe('the short form', () => {
  test('gives its texts to what the sources declare, and keeps their other texts', async () => {
    const { places, member, api, keys } = await checkBeside({
      'k/Tin.json': TIN,
      'k/Tin$Lid.json': { enumerations: { SHUT: 'Closed.' } },
      'k/Tin$Size.json': { fields: { wide: 'Across.' } },
    });
    expect(places).toEqual([]);
    expect(keys('k.Tin')).toEqual((await checkInputs([sources()])).keys('k.Tin'));
    expect({
      tin: textsOf(api.classes.get('k.Tin')),
      limit: textsOf(member('k.Tin', 'LIMIT')),
      constructors: ['<init>()', '<init>(int)'].map((key) => textsOf(member('k.Tin', key)).comment),
      count: textsOf(member('k.Tin', 'count()')),
      add: textsOf(member('k.Tin', ADD)),
      item: textsOf(member('k.Tin', 'add(java.lang.Object)')),
      keys: textsOf(member('k.Tin', 'add(java.util.List,java.util.Map.Entry[])')),
      shut: textsOf(member('k.Tin$Lid', 'SHUT')),
      wide: textsOf(member('k.Tin$Size', 'wide()')),
    }).toEqual({
      tin: { comment: 'Holds each ITEM.', ITEM: 'what it holds' },
      limit: { comment: 'The most.', deprecated: 'Use count().' },
      constructors: ['Without.', 'With room.'],
      count: { comment: 'Tallies.', returns: 'how many', since: '2', see: 'LIMIT' },
      add: {
        comment: 'Adds.',
        label: 'its label',
        times: 'how often',
        returns: 'whether',
        'java.io.IOException': 'if stuck',
        'java.lang.IllegalStateException': 'if shut',
      },
      item: { comment: 'One item.' },
      keys: { KEY: 'a key', rest: 'the others' },
      shut: { comment: 'Closed.' },
      wide: { comment: 'Across.' },
    });
  });

  testWith('jdk')('names the parameters of a jar that has no names, and its stubs compile', async () => {
    const docs = folderWith({
      'k/Tin.json': {
        methods: { 'add(String, int)': { params: { label: 'its label', times: '' } }, 'lost(int)': 'Kept.' },
      },
    });
    const built = await buildInputs([compile(SOURCES), docs]);
    expect(built.member('k.Tin', ADD).parameters.map(({ name }) => name)).toEqual(['label', 'times']);
    expect(built.read('stubs/k/Tin.java')).toContain('@param label its label');
    expect(errorsIn(compileStubs(built.out))).toEqual([]);
  });

  test('finds a parameter without a name by the one on its page, and warns where it cannot tell', async () => {
    const mapping = folderWith({
      'Tin.mapping': 'CLASS k/Tin\n\tMETHOD add (Ljava/lang/String;I)Z\n\t\tARG 2 times\n',
    });
    const checkParams = (params) => checkBeside({ 'k/Tin.json': { methods: { add: { params } } } }, mapping);
    expect(textsOf((await checkParams({ text: 'its label' })).member('k.Tin', ADD))).toEqual({ text: 'its label' });
    expect(textsOf((await checkParams({ label: 'it', times: '' })).member('k.Tin', ADD))).toEqual({ label: 'it' });
    const twice = await checkParams({ 2: 'How', times: 'often.' });
    expect({ codes: twice.codes, texts: textsOf(twice.member('k.Tin', ADD)) }).toEqual({
      codes: ['duplicate-key'],
      texts: { times: 'How often.' },
    });
    expect((await checkParams({ label: 'it' })).codes).toEqual(['unknown-parameter']);
  });

  test('takes declarations from mappings, and keeps what they do not list', async () => {
    const mapping = folderWith({
      'Tin.mapping': 'CLASS k/Tin\n\tMETHOD add (Ljava/lang/String;I)Z\n\t\tCOMMENT Old.\n\t\tARG 1 tag\n',
    });
    const built = await buildInputs([
      mapping,
      folderWith({
        'k/Tin.json': {
          fields: { lid: 'On top.' },
          methods: { add: { comment: 'New.', params: { tag: 'its tag' } }, shake: 'Rattles.' },
        },
      }),
    ]);
    expect({
      add: textsOf(built.member('k.Tin', ADD)),
      codes: built.codes,
      kind: built.api.classes.get('k.Tin').kind,
    }).toEqual({
      add: { comment: 'New.', tag: 'its tag' },
      codes: ['undeclared-entry', 'undeclared-entry'],
      kind: undefined,
    });
    expect(built.page('k/Tin.html')).toMatch(/On top\..*Rattles\./s);
  });

  test('mixes with the full form, whose meaning stays', async () => {
    const { member, places } = await checkFiles({
      'k/Jar.json': {
        class: { type: 'class' },
        methods: {
          open: { comment: 'Opens.' },
          fill: { params: [{ type: 'int', name: 'level' }] },
          'fill(int)': 'Fills.',
        },
      },
    });
    expect({ places, open: member('k.Jar', 'open()').visibility, fill: textsOf(member('k.Jar', 'fill(int)')) }).toEqual(
      { places: [], open: 'public', fill: { comment: 'Fills.' } },
    );
  });

  test('lists the keys to choose from for a bare name with overloads', async () => {
    const { faults } = await checkBeside({ 'k/Tin.json': { methods: { add: 'Adds.' } } });
    expect(faults).toMatchObject([{ severity: 'error', code: 'ambiguous-key', line: 3 }]);
    const keys = faults[0].message.match(/(?<=")add\(.*?\)/g);
    expect(keys).toEqual(['add(string, int)', 'add(ITEM)', 'add(list, map$Entry...)']);
    expect(
      (await checkBeside({ 'k/Tin.json': { methods: Object.fromEntries(keys.map((key) => [key, 'Adds.'])) } })).places,
    ).toEqual([]);
  });

  test.each([
    [{ methods: { cuont: 'Lost?' } }, 'Did you mean "count"?'],
    [{ methods: { 'add(string, long)': 'Lost?' } }, 'Did you mean "add(string, int)"?'],
    [{ constructors: { '(long)': 'Lost?' } }, 'Did you mean "(int)"?'],
    [{ fields: { LIMT: 'Lost?' } }, 'Did you mean "LIMIT"?'],
    [{ methods: { dent: 'Lost?' } }, 'It is inherited, so its docs belong in the file of k.Base.'],
    [{ methods: { 'add(ITEM)': { params: { itme: 'Lost?' } } } }, 'Did you mean "item"?'],
  ])('warns of %j, and shows its text', async (file, hint) => {
    const built = await buildInputs([sources(), folderWith({ 'k/Tin.json': file })]);
    expect(built.faults).toMatchObject([{ severity: 'warning', hint }]);
    expect(built.page('k/Tin.html')).toContain('Lost?');
  });

  test('warns once of a class that nothing declares', async () => {
    const { places, api } = await checkFiles({ 'k/Tin.json': { class: 'A tin.', methods: { count: 'Counts.' } } });
    expect({ places, text: textsOf(api.classes.get('k.Tin').members[0]) }).toEqual({
      places: ['Tin.json:2 undeclared-entry'],
      text: { comment: 'Counts.' },
    });
  });

  test('is written into sources by apply', async () => {
    const output = join(folderWith(), 'out');
    const { ok } = await apply({ sources: sources(), output, docs: { inputs: [folderWith({ 'k/Tin.json': TIN })] } });
    expect(ok).toBe(true);
    expect(readFileSync(join(output, 'k/Tin.java'), 'utf8')).toMatch(
      /\* Counts\.\n {3}\* <p>\n {3}\* Tallies\..*@param label its label.*add\(String label, int times\).*One\s.*item\..*add\(ITEM item/s,
    );
  });

  test('is converted with the declarations of the other inputs', () => {
    const root = folderWith({
      'docs/k/Tin.json': { methods: { add: 'Adds.' } },
      'names/Tin.mapping': 'CLASS k/Tin\n\tMETHOD add (I)Z\n\t\tARG 1 amount\n',
    });
    const { status, output } = docgen(['convert', 'names', 'docs', '--to', 'parchment', '--out', 'out.json'], root);
    expect({ status, warns: output.includes('undeclared') }).toEqual({ status: 0, warns: false });
    expect(JSON.parse(readFileSync(join(root, 'out.json'), 'utf8')).classes[0].methods).toEqual([
      { name: 'add', descriptor: '(I)Z', javadoc: ['Adds.'], parameters: [{ index: 1, name: 'amount' }] },
    ]);
  });

  test('keeps its names and texts under fmt', () => {
    const text =
      '{\n  "enumerations": {\n    "type": "a <b>"\n  },\n  "methods": {\n    "put(string, int)": { "comment": "Adds.", "params": { "name": "a <b>", "type": "a <b>" }, "return": "list <b>" }\n  }\n}\n';
    expect(formatJsonDocs(text)).toBe(text);
  });

  test('is what scaffold --short writes, and adds to', async () => {
    const root = folderWith();
    const scaffold = (...flags) => docgen(['scaffold', sources(), '--class', 'k.Tin', '--out', 'docs', ...flags], root);
    expect(scaffold('--short').status).toBe(0);
    const read = () => readFileSync(join(root, 'docs/k/Tin.json'), 'utf8');
    expect(read()).toContain(
      '    "add(string, int)": { "comment": "", "params": { "tag": "", "amount": "" }, "return": "", "throws": { "java.io.IOException": "" } },\n',
    );
    const checked = await checkInputs([sources(), join(root, 'docs')]);
    expect({
      places: checked.places,
      count: textsOf(checked.member('k.Tin', 'count()')),
      fmt: docgen(['fmt', '--check'], root).status,
    }).toEqual({ places: [], count: { comment: 'Counts.', returns: 'how many' }, fmt: 0 });

    const { methods } = JSON.parse(read());
    writeFiles(root, { 'docs/k/Tin.json': { methods: { count: 'Mine.' } } });
    expect(scaffold().status).toBe(0);
    expect(JSON.parse(read()).methods).toEqual({ ...methods, count: 'Mine.' });
  });
});
