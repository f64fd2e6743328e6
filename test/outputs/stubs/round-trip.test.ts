import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memberKey } from '../../../src/model/members.js';
import { outline } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { buildFiles, buildInputs, checkInputs, docs, textOf } from '../../support/project.js';
import { libraryJar } from '../../support/tools.js';

const word = fc.constantFrom(
  'box',
  'a.b.',
  '*/',
  '@',
  '@param',
  'x@y',
  '{',
  '}',
  '{@',
  '<',
  '>',
  '&',
  '&amp;',
  '\\u0041',
  '\\',
  'é',
  '箱',
  '😀',
  '"',
  '///',
  '*',
  '@@',
  '[a]',
);
const words = fc.array(word, { minLength: 1, maxLength: 30 }).map((each) => `Some ${each.join(' ')} end`);
const type = fc.constantFrom('int', 'long[]', 'java.lang.String', 'java.util.Map$Entry', 'a.Box', 'java.util.List[][]');
const method = fc.record({
  comment: words,
  returns: words,
  type,
  parameters: fc.array(fc.record({ type, comment: words }), { maxLength: 3 }),
});

const asHtml = (text) => text.replace(/[^\w .]/gu, (char) => `&#${char.codePointAt(0)};`);
const javaType = (name) => name.replace('$', '.');
const descriptor = (name) =>
  name.endsWith('[]')
    ? `[${descriptor(name.slice(0, -2))}`
    : ({ int: 'I', long: 'J' }[name] ?? `L${name.replaceAll('.', '/')};`);

/** The same methods in each kind of input that has comments. */
const WRITERS = {
  'a/Box.json': (methods) =>
    docs(
      {},
      {
        methods: Object.fromEntries(
          methods.map(({ comment, returns, type, parameters }, index) => [
            `m${index}`,
            {
              mods: ['public'],
              comment: asHtml(comment),
              return: { type: javaType(type), comment: asHtml(returns) },
              params: parameters.map((each, position) => ({
                name: `p${position}`,
                type: javaType(each.type),
                comment: asHtml(each.comment),
              })),
            },
          ]),
        ),
      },
    ),
  'box.mapping': (methods) =>
    `CLASS a/Box\n${methods
      .map(({ comment, returns, type, parameters }, index) => {
        const signature = `m${index} (${parameters.map((each) => descriptor(each.type)).join('')})${descriptor(type)}`;
        const args = parameters.map(
          (each, position) => `\t\tARG ${position + 1} p${position}\n\t\t\tCOMMENT ${asHtml(each.comment)}\n`,
        );
        return `\tMETHOD ${signature}\n\t\tCOMMENT ${asHtml(comment)}\n\t\tCOMMENT @return ${asHtml(returns)}\n${args.join('')}`;
      })
      .join('')}`,
  'a/Box.java': (methods) =>
    `package a; public class Box {\n${methods
      .map(({ comment, returns, type, parameters }, index) => {
        const tags = parameters.map((each, position) => `/// @param p${position} ${asHtml(each.comment)}\n`);
        const list = parameters.map((each, position) => `${javaType(each.type)} p${position}`);
        return `/// ${asHtml(comment)}\n${tags.join('')}/// @return ${asHtml(returns)}\npublic native ${javaType(type)} m${index}(${list});\n`;
      })
      .join('')}}`,
};

const readBack = ({ out }, config) => checkInputs([join(out, 'stubs')], config);

test.each(Object.keys(WRITERS))('the stub of any %s reads back with its signatures and texts', async (path) => {
  const said = ({ api }) =>
    api.classes
      .get('a.Box')
      .members.filter(({ kind }) => kind === 'method')
      .map(({ name, docs, returns, returnType, parameters }) => [
        [name, returnType, textOf(docs.description), textOf(returns)],
        ...parameters.map((each) => [each.name, each.type, textOf(each.description)]),
      ]);
  await fc.assert(
    fc.asyncProperty(fc.array(method, { minLength: 1, maxLength: 4 }), async (methods) => {
      const built = await buildFiles({ [path]: WRITERS[path](methods) });
      const again = await readBack(built);
      expect(again.faults).toEqual([]);
      expect(said(again).map(([[, , comment]]) => comment)).toEqual(methods.map(({ comment }) => comment));
      expect(said(again)).toEqual(said(built));
    }),
    { numRuns: 12 },
  );
});

for (const name of ['guava', 'gson']) {
  testWith('libraries')(`the stubs of ${name} read back with its signatures`, async () => {
    const config = { visibility: 'protected' };
    const built = await buildInputs([libraryJar(name)], config);
    // Pages repeat the members of a hidden superclass in every subclass, where stubs inherit them.
    const lifted = (name, member) =>
      built.api.classes.get(name).members.some((each) => each.liftedFrom && memberKey(each) === memberKey(member));
    const lines = ({ api }) =>
      [...api.classes]
        .flatMap(([name, doc]) =>
          outline({ ...doc, members: doc.members.filter((each) => !lifted(name, each)) }, { names: false }).map(
            (line) => `${name}: ${line}`,
          ),
        )
        .sort();
    expect(lines(await readBack(built, config))).toEqual(lines(built));
  });
}
