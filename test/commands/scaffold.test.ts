import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runScaffold } from '../../src/commands/scaffold.js';
import { sourceList } from '../support/java.js';
import { testWith } from '../support/needs.js';
import { checkInputs, docgen, filesIn, folderWith, once, snapshotOf } from '../support/project.js';
import { libraryJar, run } from '../support/tools.js';

const SOURCES = {
  'Box.java': `package p;
    import java.util.*;
    public abstract class Box<T extends Number> implements Comparable<Box<T>> {
      protected static final String NAME = "a \\"box\\"";
      Map.Entry<String, ? extends Kind> __proto__;
      protected Box(long id) {}
      @Deprecated public abstract void put(T... items) throws java.io.IOException;
      <U> Lid put(U other, int count) { return null; }
      private class Lid { Lid(T top) {} }
    }`,
  'Kind.java': 'package p; public enum Kind { A { }, @Deprecated B; Kind() {} int size() { return 0; } }',
  'Shape.java':
    'package p; public sealed interface Shape permits Pair { int SIDES = 4; int area(); default void draw() {} }',
  'Pair.java':
    'package p; record Pair(int x, long y) implements Shape { Pair(int a, int b, int c) { this(a, b); } public int area() { return 0; } }',
  'Mark.java':
    'package p.sub; import java.lang.annotation.*; @Target({ElementType.TYPE, ElementType.FIELD}) public @interface Mark { int value() default 1; }',
};

const classes = once(() => {
  const out = folderWith();
  expect(run('javac', ['-parameters', '-d', out, sourceList(folderWith(SOURCES))])).toMatchObject({ status: 0 });
  return out;
});

async function scaffold(names, { files = {}, inputs = [classes()], ...config } = {}) {
  const out = folderWith(files);
  const result = await runScaffold({ inputs, ...config }, names, { out });
  const read = (path) => readFileSync(join(out, path), 'utf8');
  const codes = result.diagnostics.map(({ code }) => code);
  return {
    ...result,
    out,
    codes,
    read,
    json: (path) => JSON.parse(read(path), (key, value) => (key === 'comment' ? undefined : value)),
  };
}

function expectNoDrift(jar, out) {
  const { status, stdout } = docgen(['check', jar, out, '--style', '--format', 'json'], out);
  expect(JSON.parse(stdout).diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
  expect(status).toBe(0);
}

describe('new files', () => {
  testWith('jdk')('a class comes with its nested classes, in aliases and placeholders', async () => {
    const { out, json } = await scaffold(['Box']);
    expect(filesIn(out)).toEqual(['p/Box$Lid.json', 'p/Box.json']);
    expect(json('p/Box.json')).toEqual({
      class: {
        type: 'class',
        implements: ['java.lang.Comparable<{this}<T>>'],
        generics: { T: { extends: ['java.lang.Number'] } },
        mods: ['abstract'],
      },
      fields: {
        NAME: { type: 'string', visibility: 'protected', mods: ['static', 'final'], value: 'a "box"' },
        ['__proto__']: { type: 'map$Entry<string,? extends {pkg}.Kind>', visibility: 'package' },
      },
      constructors: [{ visibility: 'protected', params: [{ type: 'long', name: 'id' }] }],
      methods: {
        put: [
          {
            deprecated: true,
            mods: ['abstract'],
            params: [{ type: 'T...', name: 'items' }],
            throws: [{ type: 'java.io.IOException' }],
          },
          {
            visibility: 'package',
            params: [
              { type: 'U', name: 'other' },
              { type: 'int', name: 'count' },
            ],
            generics: { U: {} },
            return: { type: '{this}$Lid' },
          },
        ],
      },
    });
    expect(json('p/Box$Lid.json')).toEqual({
      class: { type: 'class', enclosing: '{pkg}.Box', visibility: 'private' },
      constructors: [{ visibility: 'package', params: [{ type: 'T', name: 'top' }] }],
    });
  });

  testWith('jdk')('every kind of class agrees with its class file, and reads alone as the same members', async () => {
    const { out, codes } = await scaffold(['p.**']);
    expect(codes).toEqual([]);
    expectNoDrift(classes(), out);
    const [alone, compiled] = [await checkInputs([out]), await checkInputs([classes()])];
    expect(alone.faults).toEqual([]);
    for (const name of compiled.api.classes.keys()) {
      const wanted = compiled.keys(name).filter((key) => name !== 'p.Kind' || !key.startsWith('<init>'));
      expect(alone.keys(name).sort()).toEqual(wanted.sort());
    }
    expect(alone.api.classes.get('p.Pair').components.map(({ name }) => name)).toEqual(['x', 'y']);
  });

  testWith('jdk')('a package is written without those below it, and with the chosen visibility', async () => {
    const { out } = await scaffold(['p'], { visibility: 'public' });
    expect(filesIn(out)).toEqual(['p/Box.json', 'p/Kind.json', 'p/Shape.json', 'p/package-info.json']);
  });

  testWith('jdk')('mappings give the names, and their texts still show through the empty comments', async () => {
    const tiny =
      'tiny\t2\t0\tofficial\tnamed\nc\tp/Box\tq/Crate\n\tc\tA crate.\n\tm\t(J)V\t<init>\t<init>\n\t\tp\t1\t\tserial\n';
    const inputs = [classes(), join(folderWith({ 'm.tiny': tiny }), 'm.tiny')];
    const { json, out } = await scaffold(['q.Crate'], { inputs });
    expect(json('q/Crate.json').constructors[0].params).toEqual([{ type: 'long', name: 'serial' }]);
    expect((await checkInputs([...inputs, out])).api.classes.get('q.Crate').docs.description).toBeDefined();
  });

  testWith('jdk')('widened access and injected interfaces are not written into the docs', async () => {
    const changes = folderWith({
      'at.cfg': 'public-f p.Box NAME\npublic p.Box __proto__\n',
      'interfaces.json': { 'p/Box': 'q/Soft' },
    });
    const { ok, read } = await scaffold(['p.Box'], { inputs: [classes(), changes] });
    expect(ok).toBe(true);
    expect(read('p/Box.json')).toEqual((await scaffold(['p.Box'])).read('p/Box.json'));
  });

  test('mappings alone give files, and a warning that their structure is guessed', async () => {
    const inputs = [folderWith({ 'p/Box.mapping': 'CLASS p/Box\n\tMETHOD put (Lq/Key;)V\n\t\tARG 1 key\n' })];
    const { codes, json } = await scaffold(['p.Box'], { inputs, aliases: { key: 'q.Key' } });
    expect(codes).toEqual(['no-class-file']);
    expect(json('p/Box.json').methods).toEqual({ put: { params: [{ type: 'key', name: 'key' }] } });
  });

  test('an unknown class is an error with the nearest name, and nothing is written', () => {
    const root = folderWith({ 'in/Box.mapping': 'CLASS pack/Box\n' });
    const { status, stderr } = docgen(
      ['scaffold', 'in', '--class', 'pack.Box', '--class', 'pack.Bxo', '--out', 'docs'],
      root,
    );
    expect(status).toBe(1);
    expect(filesIn(root)).toEqual(['in/Box.mapping']);
    expect(stderr).toContain('Did you mean "pack.Box"?');
  });
});

describe('files that exist', () => {
  const WRITTEN = `\ufeff{
\t// Mine.
\t"methods": {
\t\t"put": { "comment": "Stores.", "deprecated": true, "mods": ["abstract"], "throws": ["java.io.IOException"], "params": [{ "type": "T...", "name": "all" }] } // So far.
\t},
\t"class": { "type": "class", "comment": "A böx.", "mods": ["abstract"], "implements": ["Comparable<{this}<T>>"], "generics": { "T": { "extends": ["Number"] } } }
}`.replaceAll('\n', '\r\n');

  testWith('jdk')('gain the members that they lack, and keep every character', async () => {
    const { out, read, summary } = await scaffold(['p.Box'], { files: { 'p/Box.json': WRITTEN } });
    expect(summary).toEqual({ created: 1, extended: 1, kept: 0 });
    const text = read('p/Box.json');
    let position = -1;
    const isKept = [...WRITTEN].every((char) => {
      position = text.indexOf(char, position + 1);
      return position >= 0;
    });
    expect(isKept).toBe(true);
    expect(text).not.toMatch(/[^\r]\n/);
    expect(text, 'new lines are indented with tabs too').not.toMatch(/^\t* /m);
    const [alone, compiled] = [await checkInputs([out]), await checkInputs([classes()])];
    expect(alone.keys('p.Box').sort()).toEqual(compiled.keys('p.Box').sort());
    expect(alone.codes).toEqual([]);
  });

  testWith('jdk')('stay conventional when they grow, and unchanged when they are complete', async () => {
    const { out } = await scaffold(['p.**'], { visibility: 'public' });
    expect((await runScaffold({ inputs: [classes()] }, ['p.**'], { out })).summary).toMatchObject({
      created: 2,
      extended: 2,
    });
    expectNoDrift(classes(), out);
    const before = snapshotOf(out);
    expect((await runScaffold({ inputs: [classes()] }, ['p.**'], { out })).summary).toMatchObject({
      created: 0,
      extended: 0,
    });
    expect(snapshotOf(out)).toEqual(before);
  });

  testWith('jdk')('are left alone when they cannot be read', async () => {
    const files = {
      'p/Kind.json': '{ "class": { "comment": "Half a thou',
      'p/Shape.json': '{"class":{"type":"interface"},"methods":3}',
    };
    const { out, codes } = await scaffold(['p.Kind', 'p.Shape'], { files });
    expect(codes).toEqual(['file-kept', 'file-kept']);
    expect(snapshotOf(out)).toEqual(files);
  });

  testWith('jdk')('are found in the folder of a variable', async () => {
    const files = { 'p/{V}/package-info.json': { comment: 'Mine.' } };
    const { out } = await scaffold(['p.sub'], { files, variables: { V: 'sub' } });
    expect(filesIn(out)).toEqual(['p/{V}/Mark.json', 'p/{V}/package-info.json']);
  });
});

testWith('libraries')('scaffolding all of gson, then checking against its jar, reports no drift', () => {
  const out = folderWith();
  const { status, stdout } = docgen(
    ['scaffold', libraryJar('gson'), '--class', 'com.google.gson.**', '--out', out],
    out,
  );
  expect({ status, stdout }).toEqual({ status: 0, stdout: expect.stringMatching(/^Created \d{2,} files/) });
  expect(filesIn(out)).toContain('com/google/gson/internal/$Gson$Types.json');
  expectNoDrift(libraryJar('gson'), out);
});
