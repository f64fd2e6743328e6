import { existsSync } from 'node:fs';
import { expect } from 'vitest';
import { compile, entriesOf, jarWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { printedBy, remap, tiny } from '../../support/programs.js';
import { once } from '../../support/project.js';

const test = testWith('jdk');
const classes = once(() =>
  compile({
    'p/Main.java': `package p;
      public class Main {
        public static void main(String[] args) {
          Both both = new Both();
          System.out.println(((Sized) both).size() + both.other() + both.width + Helper.help() + both.near() + new Open().guarded() + Color.values().length);
        }
      }
      interface Sized { int size(); }
      class Helper { static int help() { return 1; } }
      enum Color { RED }`,
    'p/Base.java': `package p;
      public class Base { public int width = 1, height = 2; public long depth;
        public int size() { return 3; } public int length() { return 4; } int near() { return 5; } }`,
    'p/Both.java': `package p;
      public class Both extends Base implements Sized, Runnable { public int extra = 9;
        public int other() { return 6; } public void run() {} public void pause() {} int near() { return 7; } }`,
    'p/Open.java': 'package p; public class Open { protected int guarded() { return 8; } }',
  }),
);

const REFUSED = {
  'two classes on one name': [
    ['c p/Base p/Same', 'c p/Open p/Same'],
    '3 conflicting-names: p.Base and p.Open would both be named p.Same.',
  ],
  'a class on the name of one that stays': [
    ['c p/Base p/Open'],
    '2 conflicting-names: p.Open and p.Base would both be named p.Open.',
  ],
  'two fields on one name': [
    ['c p/Base p/Base', ' f I width height'],
    '3 conflicting-names: p.Base.height and p.Base.width would both be named height.',
  ],
  'two methods on one name': [
    ['c p/Both p/Both', ' m ()I other count', ' m ()I near count'],
    /^4 conflicting-names: p.Both.other\(\) and p.Both.near\(\) would both be named count/,
  ],
  'one override with two names, tied by a subclass alone': [
    ['c p/Base p/Base', ' m ()I size first', 'c p/Sized p/Sized', ' m ()I size second'],
    /conflicting-names: .*first.*second.*they are one method|conflicting-names: .*second.*first.*they are one method/,
  ],
  'a method that would override by chance': [
    ['c p/Both p/Both', ' m ()I other length'],
    /^3 conflicting-names: p.Base.length\(\) and p.Both.other\(\) would both be named length, and become one/,
  ],
  'a field that would hide another': [
    ['c p/Both p/Both', ' f I extra width'],
    /^3 conflicting-names: p.Both.extra and p.Base.width would both be named width, and the first would hide/,
  ],
  "an override of the JDK's": [['c p/Both p/Both', ' m ()V run go'], /^3 conflicting-names: .*java.lang.Runnable/],
  "the name of a final method of the JDK's": [
    ['c p/Both p/Both', ' m ()V pause notify'],
    /^3 conflicting-names: .*final method of java.lang.Object/,
  ],
  'a class that leaves its users': [
    ['c p/Helper q/Helper'],
    /^2 lost-access: p.Main uses p.Helper, which is not public/,
  ],
  'an override that leaves its package': [['c p/Base q/Base'], /^2 lost-access: p.Both overrides p.Base.near\(\)/],
  'a protected method that leaves its caller': [
    ['c p/Open q/Open'],
    /^2 lost-access: p.Main uses p.Open.guarded\(\), which is protected/,
  ],
  'a name that the JVM forbids': [['c p/Base p/Base', ' m ()I length a<b'], /^3 /],
};

for (const [name, [lines, wanted]] of Object.entries(REFUSED)) {
  test(`${name} is a located error, and nothing is written`, async () => {
    const { ok, output, faults } = await remap(classes(), tiny(...lines), { fromNamespace: 'official' });
    expect(faults).toContainEqual(expect.stringMatching(wanted));
    expect(ok).toBe(false);
    expect(existsSync(output)).toBe(false);
  });
}

test('names that only look dangerous are taken', async () => {
  const moved = ['Main', 'Helper', 'Color', 'Open'].map((name) => `c p/${name} q/${name}`);
  const swapped = ['c p/Base q/Base', ' f I width height', ' f I height width', ' m ()I length other2'];
  const mappings = tiny(...moved, ...swapped, 'c p/Both q/Both', 'c p/Sized q/Sized', ' m ()I size count');
  const { output, faults } = await remap(classes(), mappings);
  expect(faults).toEqual([]);
  expect(printedBy([output], 'q.Main')).toBe(printedBy([classes()], 'p.Main'));
});

test('an enum keeps `values`, with a warning', async () => {
  const { faults } = await remap(classes(), tiny('c p/Color p/Hue', ' m ()[Lp/Color; values all'));
  expect(faults).toEqual(['3 kept-name: p.Color.values() keeps its name, by which Java calls it.']);
});

test('a damaged class file is named, wherever it is damaged', async () => {
  const entries = entriesOf(classes());
  const whole = entries['p/Main.class'];
  const mappings = tiny('c p/Helper p/Aide');
  for (let length = 0; length < whole.length; length += 37) {
    const jar = jarWith({ ...entries, 'p/Main.class': whole.subarray(0, length) });
    const { diagnostics, output } = await remap(jar, mappings);
    expect(diagnostics).toMatchObject([
      { severity: 'error', file: expect.stringMatching(/test.jar!\/p\/Main.class$/) },
    ]);
    expect(existsSync(output)).toBe(false);
  }
  for (let offset = 8; offset < whole.length; offset += 7) {
    const jar = jarWith({ ...entries, 'p/Main.class': Buffer.from(whole).fill(0xfe, offset, offset + 1) });
    const { ok, output } = await remap(jar, mappings);
    expect(existsSync(output)).toBe(ok);
  }
});

test('mappings that fit nothing, or a namespace that they lack, are told', async () => {
  expect((await remap(classes(), tiny('c x y'))).faults).toEqual([
    '- nothing-renamed: The mappings change no name in this.',
  ]);
  const { faults } = await remap(classes(), tiny('c p/Base p/Root'), { toNamespace: 'nmaed' });
  expect(faults).toEqual([expect.stringContaining('unknown-namespace')]);
  await expect(remap(classes(), tiny('c x y'), { output: classes() })).rejects.toThrow('never changed');
});
