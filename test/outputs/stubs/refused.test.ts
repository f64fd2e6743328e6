import { expect } from 'vitest';
import { auditLinks } from '../../support/html.js';
import { compile, entriesOf, fileWith } from '../../support/jars.js';
import { compileStubs, stubsOf } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { mapping } from '../../support/parchment.js';
import { buildFiles, buildInputs, folderWith } from '../../support/project.js';
import { libraryJar } from '../../support/tools.js';

const test = testWith('jdk');
const errorsOf = (out) => compileStubs(out, '-Xdoclint:reference/private').errors;

test("a mapping's method that cannot override Object's is left out", async () => {
  const methods = ['toString ()I', 'hashCode ()J', 'clone ()V', 'finalize ()Z', 'equals (Ljava/lang/Object;)Z'];
  const { out, read } = await buildFiles({
    'a.mapping': mapping('CLASS q/Crate', ...methods.map((each) => `  METHOD ${each}`)),
  });
  expect(errorsOf(out)).toEqual([]);
  expect(read('stubs/q/Crate.java').match(/Left out/g)).toHaveLength(4);
});

test('a link to a member that sparse inputs lack is counted, and leads to the class', async () => {
  const text = mapping(
    'CLASS q/Crate',
    '  COMMENT Up to {@link #MOST}, by {@link Tray#lift(int) lifting}.',
    '  COMMENT @see Tray#drop',
    'CLASS q/Tray',
  );
  const { out, read, diagnostics } = await buildFiles({ 'a.mapping': text });
  expect(diagnostics.filter(({ isDetail }) => !isDetail).map(({ message }) => message)).toEqual([
    expect.stringContaining('3 references to members'),
  ]);
  expect(read('stubs/q/Crate.java')).toContain(
    'Up to {@link Crate MOST}, by {@link Tray lifting}.\n *\n * @see Tray Tray.drop',
  );
  expect(errorsOf(out)).toEqual([]);
});

test('an exception of a comment is declared, unless a class file or the method above says otherwise', async () => {
  const thrower = (name) => [`  METHOD ${name}`, '    COMMENT @throws java.io.IOException if stuck'];
  const text = mapping(
    'CLASS q/Crate',
    ...thrower('shut ()V'),
    ...thrower('hashCode ()I'),
    'CLASS q/Tray',
    ...thrower('lift ()V'),
  );
  const { out, read } = await buildInputs([
    compile({ 'q/Tray.java': 'package q; class Tray { void lift() {} }' }),
    fileWith('a.mapping', text),
  ]);
  expect(read('stubs/q/Crate.java').match(/\w+\(\) throws/g)).toEqual(['shut() throws']);
  expect(read('stubs/q/Tray.java')).toContain('Throws java.io.IOException: if stuck');
  expect(errorsOf(out)).toEqual([]);
});

test('links to the headings of a comment keep working', async () => {
  const lines = [
    '  COMMENT See <a href="#care">below</a>.',
    '  COMMENT <h2 id=care>Care</h2>',
    'CLASS q/Tray',
    '  COMMENT As <a href="Crate.html#care">there</a>.',
  ];
  const { out, site, page, faults } = await buildFiles({ 'a.mapping': mapping('CLASS q/Crate', ...lines) });
  expect(page('q/Tray.html')).toContain('<a href="Crate.html#care">there</a>');
  expect(faults).toEqual([]);
  expect(auditLinks(site).faults).toEqual([]);
  expect(errorsOf(out)).toEqual([]);
});

test('an annotation is left out where its own class does not allow it', async () => {
  const sources = (target, body) => ({
    'q/Mark.java': `package q; import java.lang.annotation.*; @Target({${target}}) public @interface Mark {}`,
    'q/Crate.java': `package q; ${body}`,
  });
  const marked = compile(
    sources(
      'ElementType.TYPE, ElementType.METHOD, ElementType.PARAMETER',
      '@Mark class Crate { @Mark void shut(@Mark int how) {} }',
    ),
  );
  const narrowed = compile(sources('ElementType.METHOD', ''));
  const { out, read } = await buildInputs([folderWith({ ...entriesOf(marked), ...entriesOf(narrowed) })]);
  expect(errorsOf(out)).toEqual([]);
  expect(read('stubs/q/Crate.java').match(/@Mark/g)).toHaveLength(1);
});

for (const name of ['kotlin-stdlib', 'scala-library']) {
  testWith('jdk', 'otherLanguages')(`the stubs of ${name} compile`, async () => {
    const { out, stubs, codes } = await stubsOf([libraryJar(name)]);
    expect(stubs.length).toBeGreaterThan(500);
    expect(new Set(codes)).toEqual(new Set(['no-stub']));
    expect(errorsOf(out)).toEqual([]);
  });
}
