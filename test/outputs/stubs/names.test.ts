import { expect } from 'vitest';
import { fileWith } from '../../support/jars.js';
import { compileStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { mapping } from '../../support/parchment.js';
import { buildFiles, buildInputs, folderWith } from '../../support/project.js';

const test = testWith('jdk');
const errorsOf = (out) => compileStubs(out, '-Xdoclint:reference/private,syntax/private').errors;

test('parameters get names that Java allows, and their tags follow', async () => {
  const argument = (name, slot) => [`    ARG ${slot} ${name}`, `      COMMENT Number ${slot}.`];
  const { out, read } = await buildInputs([
    folderWith({
      'q/Span.java': `package q;
      public record Span(int from, int... steps) { void cut(int a, int b, int c, int d, int e, int f) {} }`,
    }),
    fileWith(
      'a.mapping',
      mapping(
        'CLASS q/Span',
        '  METHOD <init> (I[I)V',
        ...argument('steps', 1),
        ...argument('rest', 2),
        '  METHOD cut (IIIIII)V',
        ...['new', 'new_', 'größe-x', '2d', 'same', 'same'].flatMap((name, index) => argument(name, index + 1)),
      ),
    ),
  ]);
  expect(errorsOf(out)).toEqual([]);
  const stub = read('stubs/q/Span.java');
  expect(stub).toContain(
    '@param from Number 1.\n     * @param steps Number 2.\n     */\n    public Span(int from, int... steps)',
  );
  expect(stub).toContain('cut(int new__, int new_, int gr\\u00f6\\u00dfex_, int arg2d_, int same, int same_)');
  expect(stub).toContain('@param same_ Number 6.');
});

test('names in any script stay names in doc comments', async () => {
  const { out, read } = await buildFiles({
    'q/Tray.java': `package q;
      /**
       * Süß: {@link #вес}, {@linkplain 杯#x𐐀(Ärger) naïve}, {@value #MAß}.
       * @param <Ü> a type
       * @param <𐐀> another
       * @see #вес
       */
      public class Tray<Ü, 𐐀> {
        public static final int MAß = 1;
        public int вес;
        public static class Ärger extends Exception {}
        public static class 杯 {
          /**
           * Pours.
           * @param 𐐁 the cause
           * @throws Ärger if full
           */
          public void x𐐀(Ärger 𐐁) throws Ärger {}
        }
      }`,
  });
  expect(errorsOf(out)).toEqual([]);
  const stub = read('stubs/q/Tray.java');
  expect(stub).toContain('S&#252;&#223;: {@link #\\u0432\\u0435\\u0441}');
  expect(stub).toContain('@see #\\u0432\\u0435\\u0441');
  expect(stub).toContain('<code>&#66561;</code>: the cause');
});

test('a nested class or record that is static says so, even where Java implies it', async () => {
  const { read } = await buildFiles({
    'q/Tray.java':
      'package q; public interface Tray { class Rim { class Edge {} record Dent() {} } record Size(int n) {} }',
  });
  expect(
    read('stubs/q/Tray.java')
      .match(/(static )?(class|record) [A-Z]\w+/g)
      .sort(),
  ).toEqual(['class Edge', 'static class Rim', 'static record Dent', 'static record Size']);
});
