import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { delimited } from '../../../src/comments/doc-comment.js';
import { linesOfComment, safeLines } from '../../../src/outputs/sources/docs/doc-text.js';
import { mergeComment } from '../../../src/outputs/sources/docs/merge-comment.js';
import { applyTo, compiled, fileWith, java, method, parchment } from '../../support/apply.js';
import { testWith } from '../../support/needs.js';
import { exportOf } from '../../support/parchment.js';
import { docs, filesIn, folderWith } from '../../support/project.js';
import { corpus, run } from '../../support/tools.js';

const field = (name, ...javadoc) => ({ name, descriptor: 'I', javadoc });

test('new comments go on packages, classes, fields, constructors and methods', async () => {
  const source = java`
    package a;

    @Deprecated
    class Box {
        // not a doc comment
        int width, height;
        Box() {}
        void clear() {}
        enum Kind {
            ONE
        }
    }
  `;
  const mappings = parchment(
    {
      'a/Box': {
        javadoc: ['Holds  things.', '', '  <p>Two */ lines in C:\\users.', '@see Other'],
        fields: [field('width', 'The width.'), field('height', 'The height.')],
        methods: [method('<init>()V', {}, 'Makes one.'), method('clear()V', {}, 'Empties it.')],
      },
      'a/Box$Kind': { fields: [field('ONE', 'The first.')] },
    },
    ['a', 'b', 'absent'].map((name) => ({ name, javadoc: [`All of ${name}.`] })),
  );
  const files = { 'a/Box.java': source, 'b/package-info.java': '/** Old. */\n@Mark\npackage b;\n' };
  const { text, read, output, summary } = await applyTo(files, { mappings });
  expect(text).toBe(java`
    package a;

    /**
     * Holds  things.
     *
     *   <p>Two *&#47; lines in C:&#92;users.
     * @see Other
     */
    @Deprecated
    class Box {
        // not a doc comment
        /**
         * The width.
         * <p>
         * The height.
         */
        int width, height;
        /**
         * Makes one.
         */
        Box() {}
        /**
         * Empties it.
         */
        void clear() {}
        enum Kind {
            /**
             * The first.
             */
            ONE
        }
    }
  `);
  expect(read('a/package-info.java')).toBe('/**\n * All of a.\n */\npackage a;\n');
  expect(read('b/package-info.java')).toBe('/**\n * Old.\n * <p>\n * All of b.\n */\n@Mark\npackage b;\n');
  expect(filesIn(output).length).toBe(3);
  expect(summary).toMatchObject({ files: 3, changed: 3, comments: 7 });
});

const DOCUMENTED = java`
  package a;
  class Box {
    /**
     * Old text.
     * <pre>{@code
     * @Override void f() {}
     * }</pre>
     * @return   the old
     *     result
     * @param gone no longer there
     * @param b old words
     * @author someone
     * @param a the first
     * @param <T> a type
     */
    <T> int put(int a, int b) { int size; }
    /** Left   as it is. @param a */
    void other(int a) {}
  }
`;
const LONG = 'a text that is long enough to need a second line, since it runs past the margin';
const documented = () =>
  parchment({
    'a/Box': [method('put(II)I', { 1: 'index', 2: ['size', LONG] }, 'New text.'), method('other(I)V', { 1: 'row' })],
  });

test('an existing comment is merged, and its tags are renamed, ordered, padded and wrapped', async () => {
  const { text } = await applyTo(DOCUMENTED, { mappings: documented(), conflictPrefix: 'p_' });
  expect(text).toBe(java`
    package a;
    class Box {
      /**
       * Old text.
       * <pre>{@code
       * @Override void f() {}
       * }</pre>
       * <p>
       * New text.
       *
       * @param <T>    a type
       * @param index  the first
       * @param p_size a text that is long enough to need a second line, since it runs
       *               past the margin
       * @param gone   no longer there
       * @author someone
       * @return the old result
       */
      <T> int put(int index, int p_size) { int size; }
      /** Left   as it is. @param a */
      void other(int row) {}
    }
  `);
});

test('the docs of a parameter that keeps its name are written under that name', async () => {
  const { text } = await applyTo(DOCUMENTED, { mappings: documented() });
  expect(text).toContain('@param b     a text that');
});

test('with javadoc off, no comment is touched', async () => {
  const { text } = await applyTo(DOCUMENTED, { mappings: documented(), javadoc: false, conflictPrefix: 'p_' });
  expect(text).toBe(DOCUMENTED.replace('int a, int b', 'int index, int p_size').replace('int a)', 'int row)'));
});

test("a mapping's tag replaces the old one that says the same kind of thing", async () => {
  const { text } = await applyTo('package a; class Box {\n/** @return old\n@since 1 */\nint f() {} }', {
    mappings: parchment({ 'a/Box': [method('f()I', {}, 'Counts.', '@return new')] }),
  });
  expect(text).toContain('/**\n * Counts.\n * @return new\n *\n * @since 1\n */');
});

testWith('jdk')('JSON docs become javadoc, and win over mappings slot by slot', async () => {
  const input = folderWith({
    'a/Box.json': docs(
      { comment: 'Holds **things**, as `List<T>` does. */' },
      {
        methods: {
          put: {
            comment: 'Stores one.',
            params: [{ type: 'int', name: 'row', comment: 'where it goes' }],
            return: { type: 'boolean', comment: 'whether it fitted' },
          },
        },
      },
    ),
    'a/Crate.json': docs(
      { extends: 'a.Box' },
      { methods: { put: { params: [{ type: 'int', name: 'at' }], return: { type: 'boolean' } } } },
    ),
  });
  const mappings = parchment({
    'a/Box': [method('put(I)Z', { 1: 'index' }, 'Loses.'), method('cut(IJ)V', { 1: 'id' }, 'Cuts', 'it.')],
  });
  const source = java`
    package a;
    class Box {
      boolean put(int a) { return true; }
      static void cut(int a, long b) {}
    }
    class Crate extends Box {
      boolean put(int a) { return true; }
    }
  `;
  const { text, output } = await applyTo(source, { docs: { inputs: [input, mappings], visibility: 'public' } });
  expect(text).toBe(java`
    package a;
    /**
     * Holds <strong>things</strong>, as {@code List<T>} does. *&#47;
     */
    class Box {
      /**
       * Stores one.
       *
       * @param row where it goes
       * @return whether it fitted
       */
      boolean put(int row) { return true; }
      /**
       * Cuts
       * it.
       */
      static void cut(int a, long id) {}
    }
    class Crate extends Box {
      boolean put(int at) { return true; }
    }
  `);
  compiled(output);
});

function isMergedOnce(old, added) {
  const parameters = { order: ['a'], renames: new Map() };
  const first = delimited(mergeComment(old, added, parameters)).join('\n  ');
  const read = linesOfComment(first);
  return first.indexOf('*/') === first.length - 2 && mergeComment(read, added, parameters) === read;
}

test('any text gives one comment, to which a second merge adds nothing', () => {
  const pieces = ['word', ' ', '\n', '*', '/', '\\u', '@return ', '@see ', '@param a ', '{@code x}', '<p>', 'é', '\t'];
  const text = fc.array(fc.constantFrom(...pieces)).map((parts) => safeLines(parts.join('')));
  fc.assert(
    fc.property(text, text, (old, lines) => isMergedOnce(old, { lines, tags: [] })),
    { numRuns: 2000 },
  );
});

testWith('corpus')("each of Parchment's comments merges once", () => {
  const { classes } = exportOf(join(corpus('parchment-1.20.4')));
  const texts = classes
    .flatMap((each) => [each, ...each.fields, ...each.methods])
    .map(({ javadoc }) => javadoc.join('\n'))
    .filter(Boolean);
  expect(texts).not.toEqual([]);
  const tags = [{ name: 'param', lines: ['a the {@code first}'] }];
  expect(texts.filter((text) => !isMergedOnce(['Old.', '@since 1'], { lines: safeLines(text), tags }))).toEqual([]);
});

test('docs in one namespace reach sources in another, through a file that joins the two', async () => {
  const tiny = [
    'tiny\t2\t0\tofficial\tyarn',
    'c\tx\tb/Crate',
    '\tc\tHolds.',
    '\tm\t(I)V\ty\tstore',
    '\t\tc\tStores.',
    '\t\tp\t1\t\trow',
  ];
  const inputs = [
    fileWith('yarn.tiny', tiny.join('\n')),
    fileWith('client.txt', 'a.Box -> x:\n    void put(int) -> y\n'),
  ];
  const { text } = await applyTo('package a;\nclass Box {\n  void put(int a) {}\n}\n', {
    docs: { inputs, namespace: 'named' },
  });
  expect(text).toMatch(/Holds\..*class Box.*Stores\..*put\(int row\)/s);
});

testWith('jdk')('class files give the names that no mapping does', async () => {
  const library = folderWith({ 'a/Box.java': 'package a; class Box { void put(int index, int size) {} }' });
  expect(run('javac', ['-g', 'a/Box.java'], { cwd: library }).status).toBe(0);
  const { text } = await applyTo('package a; class Box { void put(int a, int b) {} }', {
    docs: { inputs: [library] },
    mappings: parchment({ 'a/Box': [method('put(II)V', { 1: 'row' })] }),
  });
  expect(text).toContain('put(int row, int size)');
});
