import { expect, test } from 'vitest';
import { mainText } from '../../support/html.js';
import { compileStubs, javadocOfStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildFiles, docs, filesIn, snapshotOf } from '../../support/project.js';
import { run } from '../../support/tools.js';

const params = (...types) => types.map((type, index) => ({ type, name: `p${index}` }));
const constant = (type, value) => ({ type, mods: ['static', 'final'], value });

test('a stub reads like source', async () => {
  const { read, out } = await buildFiles({
    'a/package-info.json': { comment: 'Holds @(Box).' },
    'a/Box$Lid.json': docs({ type: 'interface', comment: 'The lid.' }),
    'a/Box.json': docs(
      {
        generics: { T: { comment: 'The content.' } },
        since: '1.2',
        see: ['#put', 'The manual'],
        comment: 'A *box*.\n\n- `a<b`\n- @(map)',
      },
      {
        fields: {
          dates: { type: 'java.util.List<java.sql.Date>' },
          date: { type: 'date' },
          MAX: constant('long', '5'),
        },
        constructors: [{}],
        methods: {
          put: {
            deprecated: 'Use @(#dates).',
            params: [
              {
                type: 'T',
                name: 'item',
                comment:
                  'The item, which is described at such a length that its line has to be wrapped, but only once.',
              },
            ],
            return: { type: 'boolean', comment: 'Success.' },
            throws: [{ type: 'java.io.IOException', comment: 'If full.' }],
            comment: 'Stores.',
          },
        },
      },
    ),
  });
  expect(filesIn(`${out}/stubs`)).toEqual(['a/Box.java', 'a/package-info.java']);
  expect(read('stubs/a/package-info.java')).toBe('/** Holds {@link Box}. */\npackage a;\n');
  expect(read('stubs/a/Box.java')).toMatchInlineSnapshot(`
    "// A stub written by docgen. It holds what the docs describe, and none of the real code.

    package a;

    import java.io.IOException;
    import java.sql.Date;
    import java.util.List;

    /**
     * A <em>box</em>.
     * <ul>
     *   <li>{@code a<b}</li>
     *   <li>{@link java.util.Map}</li>
     * </ul>
     *
     * @param <T> The content.
     * @see #put(Object)
     * @see "The manual"
     * @since 1.2
     */
    public class Box<T> {
        public List<Date> dates;

        public java.util.Date date;

        public static final long MAX = 5L;

        public Box() {
            throw new UnsupportedOperationException("stub");
        }

        /**
         * Stores.
         *
         * @param item The item, which is described at such a length that its line has to be wrapped,
         *     but only once.
         * @return Success.
         * @throws IOException If full.
         * @deprecated Use {@link #dates}.
         */
        @Deprecated
        public boolean put(T item) throws IOException {
            throw new UnsupportedOperationException("stub");
        }

        /** The lid. */
        public interface Lid {
        }
    }
    "
  `);
});

testWith('jdk')('constants keep their values, and other finals do not pose as constants', async () => {
  const fields = {
    A: constant('string', '"\\u0022*/\n§😀'),
    B: constant('char', '\\'),
    C: constant('long', '-9223372036854775808'),
    D: constant('float', '-Infinity'),
    E: constant('int'),
    F: constant('string'),
    G: constant('int', 'many'),
  };
  const { classes, errors } = compileStubs((await buildFiles({ 'a/Box.json': docs({}, { fields }) })).out);
  expect(errors).toEqual([]);
  const listing = run('javap', ['-constants', '-cp', classes, 'a.Box']).stdout;
  expect(listing.match(/ [A-G]( = .*)?;/g)).toEqual([
    ' A = "\\"\\\\u0022*/\\n\\u00a7\\ud83d\\ude00";',
    " B = '\\\\';",
    ' C = -9223372036854775808l;',
    ' D = -Infinityf;',
    ' E;',
    ' F;',
    ' G;',
  ]);
});

testWith('jdk')('no text breaks out of its comment, and javadoc reads it as it was written', async () => {
  const texts = ['C:\\users', 'a*/b', '\\u002a/', '@deprecated no', '{@code x', '} { &amp; <T>', '§ 😀'];
  const escaped = (text) => text.replace(/[^\w\s\u0080-\uffff]/g, '\\$&');
  const comment = texts.flatMap((text) => [escaped(text), `\`${text}\``, `\`\`\`\n${text}\n\`\`\``]).join('\n\n');
  const { out } = await buildFiles({ 'a/Box.json': docs({ comment, see: escaped('"a" */ \\u') }) });
  expect(compileStubs(out).errors).toEqual([]);
  const { site, output } = javadocOfStubs(out, '-Xdoclint:syntax,html,reference', '-docencoding', 'UTF-8');
  expect(output).toBe('');
  const shown = mainText(Buffer.from(snapshotOf(site)['a/Box.html'], 'latin1').toString().replaceAll('<p>', ' '));
  expect(shown).toContain(texts.flatMap((text) => [text, text, text]).join(' '));
});

testWith('jdk')('partial and faulty docs still give Java that compiles', async () => {
  const { out } = await buildFiles({
    'a/String.json': docs({}, { fields: { real: { type: 'string' }, own: { type: 'String' } } }),
    'a/Base.json': docs(
      { generics: { T: { extends: ['x.Thing', 'x.Marked'] } } },
      { constructors: [{ params: params('T', 'byte') }] },
    ),
    'a/Sub.json': docs({ extends: 'Base<x.Special>', implements: ['Iterable<string>', 'x.Listener<wint>'] }),
    'a/Closed.json': docs({}, { constructors: [{ visibility: 'private', params: params('int') }] }),
    'b/Opened.json': docs(
      { extends: 'a.Closed', mods: ['static', 'sealed'] },
      { methods: { m: { mods: ['abstract', 'final'] } } },
    ),
    'b/Reader.json': docs({ extends: 'java.io.FilterReader' }, { constructors: [{}] }),
    'b/Table.json': docs(
      { extends: 'java.util.HashMap<string,x.Entry>' },
      { fields: { e: { type: 'x.Entry' }, n: { type: '{this}$Gone<wint>' } } },
    ),
    'b/Empty.json': docs({ type: 'enum', implements: ['Runnable'] }, { constructors: [{ params: params('int') }] }),
    'b/Pair.json': docs(
      { type: 'record' },
      { constructors: [{ visibility: 'private', params: params('int', 'string...') }, {}] },
    ),
    'b/Shape.json': docs({ type: 'interface', mods: ['sealed'] }, { constructors: [{}] }),
    'b/Square.json': docs({ implements: ['Shape'] }),
    'b/Odd.json': docs(
      {
        annotations: [
          {
            type: 'x.Note',
            params: [
              { name: 'level', value: 'x.Level.HIGH' },
              { name: 'tags', value: ['a'] },
            ],
          },
        ],
      },
      {
        fields: { 'no name\\u': { type: 'int' }, raw: { type: 'map<string>', annotations: [{ type: 'x.Note' }] } },
        methods: {
          m: [{ params: params('U') }, { params: params('nonsense') }, { params: params('list<U>', 'list<,') }],
          n: {
            params: [
              { type: 'int', name: 'class' },
              { type: 'int', name: 'class' },
            ],
            throws: ['x.Failure', 'Nothing'],
          },
        },
      },
    ),
  });
  expect(compileStubs(out).errors).toEqual([]);
});
