import { delimiter } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect } from 'vitest';
import { zipOf } from '../../../src/io/archives/jar-writer.js';
import { compile, entriesOf, fileWith, jarWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { obfuscate, printedBy, remap, tiny, unzipped } from '../../support/programs.js';
import { once } from '../../support/project.js';

const test = testWith('jdk');
const JAVA_8 = ['--release', '8'];

const core = once(() =>
  compile(
    {
      'core/Oven.java': `package core; public abstract class Oven<T> {
        protected int degrees = Dial.START;
        protected abstract T bake(T dough);
        public String label() { return "oven"; }
        public String run(T dough) { return label() + " " + bake(dough) + " " + degrees; } }
        class Dial { static int START = 180; }`,
      'core/events/Timer.java':
        'package core.events; public interface Timer { String ring(int minutes); default String twice() { return ring(1) + ring(2); } }',
    },
    ...JAVA_8,
  ),
);
const middle = once(() =>
  compile(
    {
      'kitchen/Stove.java': `package kitchen; public abstract class Stove extends core.Oven<String> implements core.events.Timer {
        protected String bake(String dough) { degrees += Flame.BLUE.ordinal(); return dough + "!"; }
        public static String wait(core.events.Timer timer) { return timer.twice(); } }
        enum Flame { RED, BLUE }`,
    },
    ...JAVA_8,
    '-cp',
    core(),
  ),
);
// This module names no class of the first but in a lambda, and has only a class that keeps its name.
const app = once(() =>
  compile(
    {
      'app/Main.java': `package app; public class Main extends kitchen.Stove {
        public String label() { return "mine"; }
        public String ring(int minutes) { return "ring" + minutes + degrees; }
        public static void main(String[] args) {
          System.out.println(new Main().run("bread") + new Main().twice() + wait(minutes -> "beep" + minutes)); } }`,
    },
    ...JAVA_8,
    '-cp',
    [core(), middle()].join(delimiter),
  ),
);

testWith('jdkSources', 'proguard')(
  'three modules that ProGuard has repackaged are remapped one by one, both ways',
  async () => {
    const plain = [core(), middle(), app()].map((classes) => jarWith(entriesOf(classes)));
    const rules =
      '-repackageclasses o -allowaccessmodification -keep class app.Main { public static void main(...); } -keepclassmembers enum * { public static **[] values(); }';
    const { jars, mapping } = obfuscate(plain, rules);
    expect(Object.keys(unzipped(jars[0])).every((path) => path.startsWith('o/'))).toBe(true);
    const remapEach = async (modules, options) => {
      const outputs = [];
      for (const [index, jar] of modules.entries()) {
        const { output, faults } = await remap(jar, [mapping], { classpath: modules.slice(0, index), ...options });
        expect(faults).toEqual([]);
        outputs.push(output);
      }
      return outputs;
    };
    const printed = printedBy(plain, 'app.Main');
    expect(printed).toBe('mine bread! 181ring1180ring2180beep1beep2\n');

    const restored = await remapEach(jars);
    expect(printedBy(restored, 'app.Main')).toBe(printed);
    expect(printedBy([plain[0], plain[1], restored[2]], 'app.Main')).toBe(printed);
    const obfuscated = await remapEach(plain, { toNamespace: 'official' });
    expect(printedBy(obfuscated, 'app.Main')).toBe(printed);
    expect(printedBy([jars[0], jars[1], obfuscated[2]], 'app.Main')).toBe(printed);
  },
);

const NAMES = tiny(
  'c core/Oven game/Kiln',
  ' m ()Ljava/lang/String; label title',
  ' m (Ljava/lang/Object;)Ljava/lang/String; run fire',
  ' f I degrees heat',
  'c core/Dial game/Dial',
);

describe('the namespace of a jar is found from', () => {
  const USES = {
    'a generic signature': 'java.util.List<core.Oven<String>> ovens;',
    'the descriptor of a method': 'void use(core.Oven<?> oven) {}',
    'an annotation': '@interface For { Class<?> value(); } @For(core.Oven.class) int field;',
    'a supertype on the classpath': 'abstract class Own extends kitchen.Stove { public String label() { return ""; } }',
    'an inherited member': 'String use(kitchen.Stove stove) { return stove.label(); }',
  };
  for (const [place, body] of Object.entries(USES)) {
    test(place, async () => {
      const classes = compile({ 'Mod.java': `class Mod { ${body} }` }, '-cp', [core(), middle()].join(delimiter));
      const { faults, summary } = await remap(classes, NAMES, { classpath: [core(), middle()] });
      expect({ faults, changed: summary.changed }).toEqual({ faults: [], changed: 1 });
    });
  }
});

describe('a name that may hang on a supertype', () => {
  const isAbout = (text) => expect.stringMatching(`missing-supertype: ${text}`);

  test('that is absent is a warning, whether or not the namespace shows', async () => {
    for (const fromNamespace of [undefined, 'official']) {
      const { faults } = await remap(app(), NAMES, { classpath: [core()], fromNamespace });
      expect(faults).toContainEqual(isAbout('kitchen.Stove is not at hand, so app.Main.label.. keeps its name'));
    }
  });

  test('that the classpath has in its new names is a warning', async () => {
    const classpath = [
      (await remap(core(), NAMES)).output,
      (await remap(middle(), NAMES, { classpath: [core()] })).output,
    ];
    const { faults } = await remap(app(), NAMES, { classpath, fromNamespace: 'official' });
    expect(faults).toContainEqual(isAbout('game.Kiln has its new name on the classpath'));
  });

  test('is a warning for an inherited field too, and no other name is', async () => {
    const faultsOf = async (body) => {
      const source = `abstract class Mod extends kitchen.Stove { core.Oven<?> oven; ${body} }`;
      const classes = compile({ 'Mod.java': source }, '-cp', [core(), middle()].join(delimiter));
      return (await remap(classes, NAMES, { classpath: [core()] })).faults;
    };
    expect(await faultsOf('int own() { return degrees; }')).toEqual([isAbout('kitchen.Stove .* Mod.degrees keeps')]);
    expect(await faultsOf('int own() { return hashCode(); } public String toString() { return ""; }')).toEqual([]);
  });
});

describe('nested jars', () => {
  const UNTOUCHED = zipOf({ 'readme.txt': 'No classes.' });
  const mod = () =>
    jarWith({
      ...entriesOf(middle()),
      'META-INF/jars/app.jar': zipOf({
        ...entriesOf(app()),
        'META-INF/KEY.SF': '',
        'META-INF/jarjar/core.jar': zipOf(entriesOf(core())),
      }),
      'META-INF/jars/services.jar': zipOf({ 'META-INF/services/core.Oven': 'app.Main\n' }),
      'META-INF/jars/data.jar': UNTOUCHED,
    });

  test('are remapped with the jar around them, at any depth', async () => {
    const { output, faults, summary } = await remap(mod(), NAMES);
    expect({ faults, classes: summary.classes }).toEqual({ faults: [], classes: 6 });
    const outer = unzipped(output);
    const inner = unzipSync(outer['META-INF/jars/app.jar']);
    expect(Object.keys(inner)).toEqual(['app/Main.class', 'META-INF/jarjar/core.jar']);
    expect(Object.keys(unzipSync(inner['META-INF/jarjar/core.jar']))).toContain('game/Kiln.class');
    expect(Object.keys(unzipSync(outer['META-INF/jars/services.jar']))).toEqual(['META-INF/services/game.Kiln']);
    expect([...outer['META-INF/jars/data.jar']]).toEqual([...UNTOUCHED]);
    const jars = [outer['META-INF/jars/app.jar'], inner['META-INF/jarjar/core.jar']].map((bytes) =>
      fileWith('a.jar', bytes),
    );
    expect(printedBy([output, ...jars], 'app.Main')).toBe(printedBy([core(), middle(), app()], 'app.Main'));
  });

  test('that are damaged or too deep are errors', async () => {
    let deep = zipOf(entriesOf(core()));
    for (let depth = 0; depth < 12; depth++) deep = zipOf({ 'META-INF/jars/in.jar': deep });
    for (const bytes of [deep, 'no zip']) {
      const { faults } = await remap(jarWith({ ...entriesOf(core()), 'META-INF/jars/in.jar': bytes }), NAMES);
      expect(faults).toEqual([expect.stringContaining('unreadable-archive')]);
    }
  });
});
