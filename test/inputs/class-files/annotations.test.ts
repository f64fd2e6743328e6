import { expect } from 'vitest';
import { mainText } from '../../support/html.js';
import { compile, entriesOf } from '../../support/jars.js';
import { compileStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, checkInputs, folderWith, once } from '../../support/project.js';

const test = testWith('jdk');
const annotation = (
  header,
  targets,
) => `package q; import java.lang.annotation.*; import static java.lang.annotation.ElementType.*;
  @Documented @Target({${targets}}) public @interface ${header}`;

const HEADER =
  'public abstract class Crate<@N T extends @N Object, U extends @N Runnable & @V(1) Cloneable> extends @N Thread implements @N Comparable<@V(2) T>';
const MEMBERS = [
  'public @N String @V(1) [] @V(2) [] grid',
  'public List<@N ? extends @V(3) Number> list',
  'public Crate<T, U>.@N Lid lid',
  'public abstract <@N R> @N R take(@N int count, @V(4) String @N ... rest) throws @N Exception',
  '@Both public abstract String once(@Both String[] names, List<@Both T> list)',
];

const classes = once(() =>
  compile(
    {
      'q/N.java': annotation('N {}', 'TYPE_USE'),
      'q/V.java': annotation('V { int value(); }', 'TYPE_USE, PACKAGE'),
      'q/Both.java': annotation('Both {}', 'TYPE_USE, METHOD, PARAMETER'),
      'q/package-info.java': '@V(7) package q;',
      'q/Pair.java':
        'package q; public record Pair(@N String left, java.util.Map.@N Entry<String, @N String> right) {}',
      'q/Crate.java': `package q; import java.util.*; ${HEADER} { public class Lid {} ${MEMBERS.join('; ')}; }`,
    },
    '-parameters',
  ),
);
const oneLine = (text) => text.replace(/\s+/g, ' ').replaceAll('( ', '(');

test('annotations on types stand in pages and stubs as they do in the source', async () => {
  const { page, read, out, faults } = await buildInputs([classes()]);
  for (const text of [mainText(page('q/Crate.html')), read('stubs/q/Crate.java')].map(oneLine))
    expect([HEADER, ...MEMBERS].filter((declaration) => !text.includes(declaration))).toEqual([]);
  expect(mainText(page('q/Pair.html'))).toContain('public @N Map.Entry<String, @N String> right()');
  expect(oneLine(read('stubs/q/Pair.java'))).toContain(
    'record Pair(@N String left, Map.@N Entry<String, @N String> right)',
  );
  expect(faults).toEqual([]);
  expect(compileStubs(out).errors).toEqual([]);
});

test("a package's annotations are on its page and in its stub", async () => {
  const { page, read } = await buildInputs([classes()]);
  expect(mainText(page('q/package-summary.html'))).toContain('@V(7) package q');
  expect(read('stubs/q/package-info.java')).toBe('@V(7)\npackage q;\n');
});

test('the stubs compile where the annotations are in no input', async () => {
  const { read, out } = await buildInputs([
    folderWith(entriesOf(classes(), '', (path) => !/\/(N|V|Both)\./.test(path))),
  ]);
  expect(oneLine(read('stubs/q/Crate.java'))).toContain(HEADER);
  expect(compileStubs(out).errors).toEqual([]);
});

/** The class files, with the text of one constant exchanged for another of its length. */
function patched(sources, from, to) {
  const entries = Object.entries(entriesOf(compile(sources)));
  return folderWith(
    Object.fromEntries(
      entries.map(([path, bytes]) => [path, Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1')]),
    ),
  );
}

test('a generic signature that cannot be read is a warning', async () => {
  const folder = patched({ 'Tray.java': 'class Tray<T> { T top; T lift() { return top; } }' }, '<T:L', '<X:L');
  const { faults } = await checkInputs([folder]);
  expect(faults.map(({ code, message }) => `${code} ${message}`)).toEqual([
    expect.stringMatching(/^invalid-signature .* top and lift /),
  ]);
});
