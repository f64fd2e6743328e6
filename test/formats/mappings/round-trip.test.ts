import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fit } from '../../../src/formats/mappings/fit.js';
import { Losses } from '../../../src/formats/mappings/losses.js';
import { FORMATS, formatNamed } from '../../../src/formats/mappings/table.js';
import { parseMethodDescriptor, slotsOf } from '../../../src/java/descriptors.js';
import { outline, readPath, readText } from '../../support/mappings.js';
import { folderWith } from '../../support/project.js';

// What each format holds is stated here a second time, so that a wrong entry in the table cannot hide a loss.
const DOCS = { comments: true, parameters: true, typed: true };
const HOLDS = {
  parchment: { columns: 1, ...DOCS, packages: true },
  'parchment-dir': { columns: 1, ...DOCS, packages: true },
  simple: { columns: 1, ...DOCS, packages: true },
  enigma: { columns: 2, ...DOCS, lastParameterName: true },
  tiny1: { columns: 3, typed: true, gaps: true },
  tiny2: { columns: 3, ...DOCS, locals: true, gaps: true },
  srg: { columns: 2, packages: true },
  xsrg: { columns: 2, typed: true, packages: true },
  csrg: { columns: 2, packages: true },
  tsrg: { columns: 2, packages: true },
  tsrg2: { columns: 3, typed: true, parameters: true, packages: true },
  proguard: { columns: 2, typed: true, comments: true },
  recaf: { columns: 2, typed: true },
  compacted: { columns: 3, typed: true },
};

function mappingsFor(holds) {
  const none = fc.constant(undefined);
  const word = fc.constantFrom(
    'a',
    'A',
    'c',
    'I',
    'L',
    'Box',
    'größe',
    '名',
    '__proto__',
    'static',
    'CLASS',
    'x$1',
    '$',
  );
  const columns = (name, first = name) =>
    fc.tuple(first, ...Array(holds.columns - 1).fill(holds.gaps ? fc.option(name, { nil: undefined }) : name));
  const unique = (item, key) => fc.uniqueArray(item, { selector: key, maxLength: 3 });
  const piece = fc.constantFrom(
    'text',
    ' ',
    '#',
    '\\',
    '\\n',
    '\t',
    '\n',
    '\n\n',
    '{@link #a}',
    '@see',
    '"é"',
    'field of view',
  );
  const text = fc
    .array(piece, { maxLength: 8 })
    .map((pieces) => ({ value: `A${pieces.join('')}.`.replace(/[ \t]+$/gm, '') }));
  const comment = holds.comments ? fc.option(text, { nil: undefined }) : none;
  const segment = fc.constantFrom('a', 'A', 'Box', 'größe', '__proto__');
  const path = fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/'));
  const type = fc.oneof(
    fc.constantFrom('I', 'J', '[[D', 'Ljava/lang/String;', '[Ljava/util/List;'),
    path.map((name) => `L${name};`),
  );
  const variable = holds.lastParameterName
    ? columns(word, none)
    : columns(word, holds.gaps ? fc.option(word, { nil: undefined }) : word);

  const field = fc.record({ names: columns(word), comment, descriptor: holds.typed ? type : none });
  const method = fc
    .record({
      names: columns(fc.oneof(word, fc.constant('<init>'))),
      comment,
      descriptor: fc
        .tuple(fc.array(type, { maxLength: 3 }), type)
        .map(([types, result]) => `(${types.join('')})${result}`),
      parameters: fc.array(fc.record({ names: variable, comment }), { maxLength: holds.parameters ? 3 : 0 }),
      locals: fc.array(
        fc.record({
          names: variable,
          comment,
          slot: fc.nat(400),
          start: fc.nat(9),
          row: fc.integer({ min: -1, max: 9 }),
        }),
        { maxLength: holds.locals ? 2 : 0 },
      ),
      fromZero: fc.boolean(),
    })
    .map(({ fromZero, parameters, ...rest }) => {
      const slots = slotsOf(parseMethodDescriptor(rest.descriptor).parameters, fromZero && rest.names[0] !== '<init>');
      return {
        ...rest,
        parameters: parameters.slice(0, slots.length).map((each, index) => ({ ...each, slot: slots[index] })),
      };
    });
  const body = {
    comment,
    fields: unique(field, ({ names }) => names[0]),
    methods: unique(method, ({ names, descriptor }) => names[0] + descriptor),
  };
  const family = fc
    .tuple(
      fc.record({ names: columns(path), ...body }),
      unique(fc.record({ names: columns(segment), movesOut: fc.boolean(), ...body }), ({ names }) => names[0]),
    )
    .map(([outer, nested]) => [
      outer,
      ...nested.map(({ movesOut, names, ...rest }) => ({
        ...rest,
        names: names.map((name, column) =>
          column > 0 && movesOut ? name : name && `${outer.names[column] ?? 'x'}$${name}`,
        ),
      })),
    ]);
  const aPackage = fc
    .record({ names: columns(path), comment: holds.comments ? text : none })
    .filter(({ names }) => names[0] !== names[1]);
  return fc.record({
    namespaces: fc.constant(['one', 'two', 'three'].slice(0, holds.columns)),
    packages: holds.packages ? unique(aPackage, ({ names }) => names[0]) : fc.constant([]),
    classes: unique(family, ([outer]) => outer.names[0]).map((families) => families.flat()),
  });
}

const byClass = (mappings) => [
  outline({ ...mappings, classes: [] }),
  ...mappings.classes.map((owner) => outline({ ...mappings, packages: [], classes: [owner] }).join('\n')).sort(),
];

const WRITERS = FORMATS.flatMap((format) =>
  ['write', 'writeFolder'].filter((how) => format[how]).map((how) => [format.name, how]),
);

test.each(WRITERS)('%s (%s) reads back all that it can hold, and reports no loss', (name, how) => {
  const format = formatNamed(name);
  fc.assert(
    fc.property(mappingsFor(HOLDS[name]), (mappings) => {
      const losses = new Losses();
      const written = format[how](fit(mappings, format.holds, losses), losses);
      const back = how === 'write' ? readText(name, written) : readPath(folderWith(Object.fromEntries(written)));
      expect(back.faults).toEqual([]);
      expect(byClass(back.mappings)).toEqual(byClass(mappings));
      expect(losses.list()).toEqual([]);
      if (HOLDS[name].columns === 3) expect(back.mappings.namespaces).toEqual(mappings.namespaces);
    }),
    { numRuns: name === 'parchment' || how === 'writeFolder' ? 40 : 200 },
  );
});

test.each(FORMATS.filter(({ write }) => write).map(({ name }) => name))(
  '%s takes the richest mappings, and says so if it drops anything',
  (name) => {
    const format = formatNamed(name);
    const count = (mappings) => {
      const lines = outline(mappings);
      const linesOf = (kind) => lines.filter((line) => kind.test(line)).length;
      return {
        members: linesOf(/^(field|method)/),
        parameters: linesOf(/^param/),
        locals: linesOf(/^local/),
        comments: linesOf(/ \/\/ /),
      };
    };
    fc.assert(
      fc.property(mappingsFor(HOLDS.tiny2), (mappings) => {
        const losses = new Losses();
        const written = format.write(fit(mappings, format.holds, losses), losses);
        const back = readText(name, written);
        expect(back.faults).toEqual([]);
        if (losses.list().length === 0) expect(count(back.mappings)).toEqual(count(mappings));
      }),
      { numRuns: 30 },
    );
  },
);
