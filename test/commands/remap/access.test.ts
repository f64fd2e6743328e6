import fc from 'fast-check';
import { describe, expect } from 'vitest';
import { hasFlag } from '../../../src/formats/class-file/model.js';
import { compile, entriesOf, jarWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { classesIn, printedBy, remap, tiny, unzipped } from '../../support/programs.js';
import { once } from '../../support/project.js';

const test = testWith('jdk');
const WIDEN = { widenAccess: true, fromNamespace: 'official' };
const main = (body, rest = '') =>
  `package p; public class Main { public static void main(String[] args) throws Throwable { ${body} } ${rest} }`;
const sources = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      `p/${name}.java`,
      text.startsWith('package') ? text : `package p; ${text}`,
    ]),
  );

/** Programs that work only within one package, each with the classes to move out of it. */
const PROGRAMS = {
  'a class, its constructor, a field and a method': [
    {
      Main: main('Pot pot = new Pot(); System.out.println(pot.depth + pot.fill());'),
      Pot: 'class Pot { int depth = 2; int fill() { return 3; } }',
    },
    ['Pot'],
  ],
  'an override': [
    {
      Main: main('System.out.println(new Wok().run());'),
      Pan: 'public class Pan { int heat() { return 1; } public int run() { return heat(); } }',
      Wok: 'public class Wok extends Pan { int heat() { return 2; } }',
    },
    ['Wok'],
  ],
  'a protected method of another object': [
    {
      Main: main('System.out.println(new Wok().of(new Pan()));'),
      Pan: 'public class Pan { protected int heat() { return 1; } }',
      Wok: 'public class Wok extends Pan { public int of(Pan other) { return other.heat(); } }',
    },
    ['Wok'],
  ],
  'a protected constructor in a method reference': [
    {
      Main: main('System.out.println(Wok.make().get().getClass() == Pan.class);'),
      Pan: 'public class Pan { protected Pan() {} }',
      Wok: 'public class Wok extends Pan { public static java.util.function.Supplier<Pan> make() { return Pan::new; } }',
    },
    ['Wok'],
  ],
  'a class that only the type of a lambda names': [
    {
      Main: main('Pan.use(pot -> System.out.println(pot != null));'),
      Pot: 'class Pot {}',
      Pan: 'public class Pan { public static void use(java.util.function.Consumer<Pot> user) { user.accept(new Pot()); } }',
    },
    ['Pot', 'Pan'],
  ],
  'private members of a nest': [
    {
      Main: main(
        'System.out.println(new Lid().fit() + new Lid().width);',
        'private static class Lid { private int width = 4; private int fit() { return 5; } }',
      ),
    },
    ['Main$Lid'],
  ],
  'private members of two classes that leave their host together': [
    {
      Main: main(
        'System.out.println(Lid.fit());',
        'public static class Lid { public static int fit() { return Rim.width; } } public static class Rim { private static int width = 4; }',
      ),
    },
    ['Main$Lid', 'Main$Rim'],
  ],
  'a subtype of a sealed class': [
    {
      Main: main('System.out.println(Wok.make() != null);'),
      Pan: 'public sealed interface Pan permits Wok.Small {}',
      Wok: 'public class Wok { static final class Small implements Pan {} public static Pan make() { return new Small(); } }',
    },
    ['Pan'],
  ],
};

for (const [name, [files, moved]] of Object.entries(PROGRAMS)) {
  test(`${name}: refused with the name of the flag, and kept working by it`, async () => {
    const classes = compile(sources(files));
    const mappings = tiny(...moved.map((each) => `c p/${each} q/${each.replace('$', '')}`));
    const refused = await remap(classes, mappings);
    expect(refused.diagnostics).toContainEqual(
      expect.objectContaining({
        severity: 'error',
        code: 'lost-access',
        hint: expect.stringContaining('--widen-access'),
      }),
    );
    const { output, diagnostics } = await remap(classes, mappings, WIDEN);
    expect(diagnostics).toMatchObject([{ severity: 'info', code: 'widened-access' }]);
    expect(printedBy([output], 'p.Main')).toBe(printedBy([classes], 'p.Main'));
  });
}

test('only what is needed becomes public, with its overrides and in the table of inner classes', async () => {
  const classes = compile(
    sources({
      Main: main('new Pan.Lid(); new Pan().heat();'),
      Pan: 'public class Pan { static class Lid {} static class Rim {} void heat() {} void cool() {} }',
      Wok: 'class Wok extends Pan { void heat() {} void cool() {} }',
    }),
  );
  const { output } = await remap(classes, tiny('c p/Main q/Main'), WIDEN);
  const open = classesIn(unzipped(output)).flatMap((file) => [
    ...(file.nesting && hasFlag(file.nesting, 'public') ? [file.name] : []),
    ...file.methods.filter((each) => hasFlag(each, 'public')).map(({ name }) => `${file.name}.${name}`),
  ]);
  expect(open.filter((each) => !each.startsWith('q/')).sort()).toEqual([
    'p/Pan$Lid',
    'p/Pan$Lid.<init>',
    'p/Pan.<init>',
    'p/Pan.heat',
    'p/Wok.heat',
  ]);
});

describe('two methods that would become an override', () => {
  const classes = once(() =>
    compile({
      'p/Pan.java': 'package p; public class Pan { int heat() { return 1; } }',
      'p/Cook.java': 'package p; public class Cook { int use(Pan pan) { return pan.heat(); } }',
      'q/Wok.java': 'package q; public class Wok extends p.Pan { int heat() { return 2; } }',
    }),
  );
  for (const [move, cause] of [
    ['c q/Wok p/Wok', 'one package'],
    ['c p/Cook r/Cook', 'more access'],
  ]) {
    test(`by ${cause} are refused`, async () => {
      const { faults } = await remap(classes(), tiny(move), WIDEN);
      expect(faults).toEqual([
        expect.stringMatching(`conflicting-names: q.Wok.heat.. would override p.Pan.heat.*${cause}`),
      ]);
    });
  }
});

describe('a package that lies in two jars', () => {
  const library = once(() =>
    compile(
      sources({
        Pan: 'public class Pan { int heat() { return 1; } public int run() { return heat(); } }',
        Pot: 'class Pot {}',
      }),
    ),
  );
  const program = once(() =>
    compile(
      sources({ Main: main('new Pot(); System.out.println(new Pan() { int heat() { return 2; } }.run());') }),
      '-cp',
      library(),
    ),
  );

  test('is opened in each, if the mappings list both', async () => {
    const mappings = tiny('c p/Pan q/Pan', 'c p/Pot q/Pot', 'c p/Main r/Main');
    const first = await remap(library(), mappings, WIDEN);
    const second = await remap(program(), mappings, { ...WIDEN, classpath: [library()] });
    expect(second.diagnostics[0]).toMatchObject({
      severity: 'warning',
      hint: expect.stringContaining('--widen-access too'),
    });
    expect(printedBy([first.output, second.output], 'r.Main')).toBe('2\n');
  });

  test('is refused if the other jar cannot know of this one', async () => {
    const { ok, diagnostics } = await remap(program(), tiny('c p/Pan q/Pan'), { ...WIDEN, classpath: [library()] });
    expect(ok).toBe(false);
    expect(diagnostics).toMatchObject([{ code: 'lost-access', hint: expect.stringContaining('is on the classpath') }]);
  });
});

test('chains of overrides call the same methods after any move, or are refused', async () => {
  const link = fc.record({
    from: fc.constantFrom('p', 'q'),
    to: fc.constantFrom('p', 'q', 'r'),
    access: fc.constantFrom('', '', 'protected'),
  });
  let written = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(link, { minLength: 3, maxLength: 4 }), async (chain) => {
      const names = chain.map(({ from }, index) => `${from}.C${index}`);
      const files = chain.map(({ from }, index) => {
        const access = chain.slice(0, index + 1).some((each) => each.access) ? 'protected' : '';
        const text = `package ${from}; public class C${index} ${index > 0 ? `extends ${names[index - 1]}` : ''} {
          ${access} int m() { return ${index}; } public int call${index}() { return m(); } }`;
        return [`${from}/C${index}.java`, text];
      });
      const calls = names.flatMap((name, index) =>
        names.slice(0, index + 1).map((_, above) => `new ${name}().call${above}()`),
      );
      const classes = compile({
        ...Object.fromEntries(files),
        'p/Main.java': main(`System.out.println("" + ${calls.join(' + ')});`),
      });
      const mappings = tiny(...chain.map(({ from, to }, index) => `c ${from}/C${index} ${to}/D${index}`));
      const { ok, output, faults } = await remap(classes, mappings, WIDEN);
      expect(faults.filter((fault) => !fault.includes('would override'))).toEqual([]);
      if (!ok) return;
      written++;
      expect(printedBy([output], 'p.Main')).toBe(printedBy([classes], 'p.Main'));
    }),
    { numRuns: 8, endOnFailure: true },
  );
  expect(written).toBeGreaterThan(0);
});

test('a class is opened for a later release of the jar that needs it', async () => {
  const pot = { Pot: 'public class Pot { static int depth = 2; }' };
  const jar = jarWith({
    'META-INF/MANIFEST.MF': 'Manifest-Version: 1.0\r\nMulti-Release: true\r\n\r\n',
    ...entriesOf(compile(sources({ ...pot, Main: main('') }))),
    ...entriesOf(
      compile(sources({ ...pot, Main: main('System.out.println(Pot.depth);') })),
      'META-INF/versions/17/',
      (path) => path.includes('Main'),
    ),
  });
  const { output } = await remap(jar, tiny('c p/Pot q/Pot'), WIDEN);
  expect(printedBy([output], 'p.Main')).toBe('2\n');
});
