import { describe, expect, test } from 'vitest';
import { compile, fileWith, outline } from '../support/jars.js';
import { compileStubs } from '../support/java.js';
import { nameSearchOf } from '../support/names.js';
import { testWith } from '../support/needs.js';
import { buildInputs, checkInputs, docs, folderWith, once, textOf } from '../support/project.js';

const lines = (...texts) => `${texts.join('\n')}\n`;
const said = ({ faults }) => faults.map(({ code, message, hint }) => `${code}: ${message}${hint ? ` ${hint}` : ''}`);

describe('an obfuscated jar', () => {
  const obfuscated = once(() =>
    compile({
      'a.java': `public class a<T> { int a; public a<T>.b a(T x) { return null; } static void b(int x, int y, int z) {}
        private void c() {} public void d() {} class b { b(long x) {} } }`,
      'c.java': 'public class c extends a<c> implements d { public a<c>.b a(c x) { return null; } void c() {} }',
      'd.java': 'interface d { void d(); }',
      'e.java': 'class e extends c { public void d() {} }',
    }),
  );
  const proguard = () =>
    fileWith(
      'mojang.txt',
      lines(
        'game.Box -> a:',
        '    int size -> a',
        '    1:1:game.Box$Lid open(java.lang.Object) -> a',
        '    void move(int,int,int) -> b',
        '    void secret() -> c',
        'game.Box$Lid -> a$b:',
        '    void <init>(game.Box,long) -> <init>',
        'game.Chest -> c:',
        '    game.Box$Lid open(game.Chest) -> a',
        '    game.Box$Lid open(java.lang.Object) -> a',
        'game.Ticking -> d:',
        '    void tick() -> d',
        'game.Chest$Big -> e:',
        'client.Screen -> f:',
      ),
    );
  const parchment = () =>
    fileWith('parchment.json', {
      version: '1.1.0',
      classes: [
        {
          name: 'game/Box',
          javadoc: ['Holds things.'],
          methods: [{ name: 'move', descriptor: '(III)V', parameters: [{ index: 1, name: 'up' }] }],
        },
        {
          name: 'game/Box$Lid',
          methods: [{ name: '<init>', descriptor: '(Lgame/Box;J)V', parameters: [{ index: 2, name: 'id' }] }],
        },
        {
          name: 'game/Chest',
          methods: [{ name: 'open', descriptor: '(Ljava/lang/Object;)Lgame/Box$Lid;', javadoc: ['Opens.'] }],
        },
      ],
    });
  const intermediary = () =>
    fileWith(
      'intermediary.tiny',
      lines(
        'tiny\t2\t0\tofficial\tintermediary',
        'c\ta\tclass_1',
        '\tf\tI\ta\tfield_1',
        'c\td\tclass_2',
        '\tm\t()V\td\tmethod_1',
      ),
    );
  const yarn = () =>
    fileWith(
      'yarn.tiny',
      lines(
        'tiny\t2\t0\tintermediary\tnamed',
        'c\tclass_1\tyarn/Bin',
        '\tf\tI\tfield_1\tcount',
        'c\tclass_2\tyarn/Tickable',
      ),
    );

  testWith('jdk')('takes the readable names, through inheritance, in any order of inputs', async () => {
    const inputs = [obfuscated(), proguard(), parchment()];
    for (const order of [inputs, inputs.toReversed()]) {
      const { api, faults, member } = await checkInputs(order);
      expect(faults).toEqual([]);
      expect([...api.classes.values()].map((doc) => outline(doc))).toEqual([
        [
          'public class game.Box<T>',
          'int size',
          'public <init>()',
          'public Box<T>.Lid open(T)',
          'static void move(int, int up, int)',
          'private void secret()',
          'public void tick()',
        ],
        ['class game.Box$Lid', '<init>(long id)'],
        [
          'public class game.Chest extends Box<Chest> implements Ticking',
          'public <init>()',
          'public Box<Chest>.Lid open(Chest)',
          'void c()',
        ],
        ['static class game.Chest$Big extends Chest', '<init>()', 'public void tick()'],
        ['interface game.Ticking', 'public abstract void tick()'],
      ]);
      expect(textOf(member('game.Chest', 'open(game.Chest)').docs.description)).toBe('Opens.');
      expect(api.classes.get('game.Box$Lid').otherNames).toEqual([{ namespace: 'official', name: 'a$b' }]);
      expect(member('game.Chest$Big', 'tick()').otherNames).toEqual([{ namespace: 'official', name: 'd' }]);
    }
  });

  testWith('jdk')('goes through a chain of files to its end', async () => {
    for (const files of [
      [intermediary(), yarn()],
      [yarn(), intermediary()],
    ]) {
      const { api, faults, member, keys } = await checkInputs([obfuscated(), ...files]);
      expect(faults).toEqual([]);
      expect([...api.classes.keys()]).toEqual(['c', 'e', 'yarn.Bin', 'yarn.Bin$b', 'yarn.Tickable']);
      expect(
        member('yarn.Bin', 'count')
          .otherNames.map(({ name }) => name)
          .sort(),
      ).toEqual(['a', 'field_1']);
      expect(keys('e')).toContain('method_1()');
    }
  });

  testWith('jdk')('of two readable namespaces takes the one that the docs use, or the one asked for', async () => {
    const inputs = [obfuscated(), proguard(), parchment(), intermediary(), yarn()];
    const { api, faults } = await checkInputs(inputs);
    expect(faults).toEqual([]);
    expect(
      api.classes
        .get('game.Box')
        .otherNames.map(({ namespace, name }) => `${namespace} ${name}`)
        .sort(),
    ).toEqual(['intermediary class_1', 'official a', 'yarn.tiny yarn.Bin']);
    const asked = await checkInputs(inputs, { namespace: 'intermediary' });
    expect(textOf(asked.api.classes.get('class_1').docs.description)).toBe('Holds things.');
  });

  test('mappings make a site alone', async () => {
    const { api, page, keys } = await buildInputs([proguard()]);
    expect(keys('game.Box')).toEqual(['size', 'open(java.lang.Object)', 'move(int,int,int)', 'secret()']);
    expect(api.classes.has('client.Screen')).toBe(true);
    expect(page('game/Box.html')).toContain('official');
    expect((await checkInputs([proguard()], { namespace: 'official' })).keys('c')).toContain('a(c)');
  });

  test('the search finds the names of a crash log', async () => {
    const search = nameSearchOf(await buildInputs([yarn()], { search: true }));
    for (const query of ['field_1', 'class_1.field_1'])
      expect(search(query)[0]).toMatchObject({
        url: expect.stringMatching(/\.html#count$/),
        text: ['Also named ', 'field_1', '. '],
      });
  });

  test('an unknown namespace is an error that lists the known ones', async () => {
    const result = await checkInputs([yarn()], { namespace: 'nmaed' });
    expect(result.places).toEqual(['yarn.tiny:undefined unknown-namespace']);
    expect(said(result)[0]).toContain('The mappings have "intermediary" and "named". Did you mean "named"?');
  });

  test('the format can be named', async () => {
    expect((await checkInputs([fileWith('names', 'a p/Box\n')], { from: 'csrg' })).api.classes.has('p.Box')).toBe(true);
  });

  testWith('jdk')('takes access rules in any of its namespaces', async () => {
    const widener = fileWith(
      'a.accesswidener',
      lines('accessWidener v1 intermediary', 'accessible field class_1 field_1 I'),
    );
    const { member, faults } = await checkInputs([obfuscated(), intermediary(), yarn(), widener]);
    expect(faults).toEqual([]);
    expect(member('yarn.Bin', 'count').visibility).toBe('public');
  });
});

const plain = once(() =>
  compile({
    'p/Box.java': `package p;
      public class Box<T> extends Base {
        public static final int MASK = -1, SIZE = 3; private final long id = System.nanoTime(); java.util.List<String> tags;
        public void put(T item, int count) {} public void put() {} public int weight() { return 0; }
        protected void seal() {} private static final class Lid {}
      }`,
    'p/Base.java': 'package p; public class Base { public void close() {} protected void seal() {} }',
    'p/Kind.java': 'package p; public enum Kind { A }',
  }),
);

describe('drift', () => {
  const param = (name, type) => ({ name, type });

  testWith('jdk')('docs that agree, or say less, get no warning', async () => {
    const written = folderWith({
      'p/Kind.json': docs({ type: 'enum' }, { enumerations: [{ name: 'A' }] }),
      'p/Box.json': docs(
        { generics: { E: { comment: 'The item.' } } },
        {
          fields: {
            MASK: { type: 'int', mods: ['static', 'final'], value: '0xFFFFFFFF' },
            tags: { type: 'list', visibility: 'package' },
          },
          methods: { put: { params: [param('item', 'E'), param('n', 'int')], throws: ['java.io.IOException'] } },
        },
      ),
      'other/Thing.json': docs(),
    });
    const { faults, api } = await checkInputs([plain(), written]);
    expect(faults).toEqual([]);
    expect(outline(api.classes.get('p.Box'))).toContain('public void put(T item, int n)');
  });

  testWith('jdk')('each difference is a located warning, and the class file wins', async () => {
    const written = folderWith({
      'p/Box.json': docs(
        { mods: ['final'], extends: 'java.lang.Thread', implements: ['java.lang.Runnable'] },
        {
          fields: { SIZE: { type: 'int', mods: ['static', 'final'], value: '4' }, id: { type: 'int' } },
          methods: {
            put: { comment: 'Kept.', params: [param('item', 'java.lang.Object'), param('count', 'long')] },
            wieght: {},
            weight: { return: { type: 'long' } },
            close: {},
          },
        },
      ),
      'p/Bxo.json': docs(),
      'p/Kind.json': docs(),
    });
    const result = await buildInputs([plain(), written]);
    expect(said(result)).toEqual([
      'wrong-modifier: In the class file, Box is "public", not "public final".',
      'wrong-type: In the class file, the superclass of Box is p.Base, not java.lang.Thread.',
      'wrong-type: In the class file, Box is no subtype of java.lang.Runnable.',
      'wrong-value: In the class file, the value of SIZE is 3, not 4.',
      'wrong-modifier: In the class file, id is "private final", not "public".',
      'wrong-type: In the class file, the type of id is long, not int.',
      'gone-member: The class file of Box has no method put(Object, long). Did you mean put(T, int)?',
      'gone-member: The class file of Box has no method wieght(). Did you mean weight()?',
      'wrong-type: In the class file, the return type of weight() is int, not long.',
      'gone-member: The class file of Box has no method close(). It is inherited from p.Base.',
      'gone-class: The class files have no class p.Bxo. Did you mean "Box"?',
      'wrong-kind: In the class file, the kind of Kind is enum, not class.',
    ]);
    expect(result.faults.every(({ line, severity }) => line > 0 && severity === 'warning')).toBe(true);
    expect(outline(result.api.classes.get('p.Box'))[0]).toBe('public class p.Box<T> extends Base');
    expect(result.member('p.Box', 'put(java.lang.Object,long)').isGone).toBe(true);
    expect(result.page('p/Box.html')).toMatch(/<strong>Gone\.<\/strong>[^<]*<\/div>\s*<div[^>]*>(<p>)?Kept\./);
    expect(result.page('p/Kind.html')).not.toContain('Gone');
    expect(result.read('stubs/p/Box.java')).toContain(
      '// Left out: "wieght()" is described, but the class file does not have it.',
    );
  });

  testWith('jdk')('a stale mapping is reported, and shown only if it has a text', async () => {
    const mapping = lines(
      'CLASS p/Box',
      '\tMETHOD old (I)V',
      '\t\tARG 1 n',
      '\tMETHOD older ()V',
      '\t\tCOMMENT Text.',
      '\tMETHOD close ()V',
    );
    const { places, keys } = await checkInputs([plain(), folderWith({ 'Box.mapping': mapping })]);
    expect(places).toEqual(['Box.mapping:2 gone-member', 'Box.mapping:4 gone-member']);
    expect(keys('p.Box').filter((key) => /old|close/.test(key))).toEqual(['older()']);
  });
});

describe('access changes', () => {
  const changes = () =>
    folderWith({
      'accesstransformer.cfg': lines('public-f p.Box id', 'public p.Base seal()V', 'protected-f p.Box$Lid'),
      'injected.json': { 'p/Box': ['q/Holder<T, String>', 'java/lang/Runnable'] },
    });

  testWith('jdk')('come before the filters, and are marked in stubs that compile', async () => {
    const { api, member, faults, read, out } = await buildInputs([plain(), changes()], { visibility: 'protected' });
    expect(faults).toEqual([]);
    expect(outline(api.classes.get('p.Box'))).toContain('public long id');
    expect(outline(api.classes.get('p.Box'))[0]).toBe(
      'public class p.Box<T> extends Base implements Holder<T, String>, Runnable',
    );
    expect(outline(api.classes.get('p.Box$Lid'))).toEqual(['protected static class p.Box$Lid']);
    expect(member('p.Box', 'id').widened).toMatchObject({ was: 'private final', by: 'accesstransformer.cfg' });
    expect(read('stubs/p/Box.java')).toContain('Widened by accesstransformer.cfg, from {@code private final}.');
    expect(read('stubs/p/Box.java')).toContain('{@code q.Holder} is injected by injected.json.');
    expect(compileStubs(out).errors).toEqual([]);
  });

  testWith('jdk')('a rule without a target warns only where class files prove it wrong', async () => {
    const rules = lines(
      'public p.Box put(I)V',
      'public p.Bxo',
      'public other.Thing',
      'public p.Kind <init>(Ljava/lang/String;I)V',
    );
    expect(said(await checkInputs([plain(), fileWith('my_at.cfg', rules)]))).toEqual([
      'missing-target: Box has no method put(I)V. Did you mean put(Ljava/lang/Object;I)V or put()V?',
      'missing-target: The class files have no class p.Bxo. Did you mean "p.Box"?',
      'invalid-access: The constructor of an enum cannot be made public.',
    ]);
  });

  test('apply to JSON docs too', async () => {
    const box = docs({}, { methods: { put: { visibility: 'private', params: [{ name: 'n', type: 'int' }] } } });
    const widener = lines('accessWidener v2 named', 'accessible method p/Box put (I)V');
    const { api, faults } = await checkInputs([folderWith({ 'p/Box.json': box, 'mod.accesswidener': widener })]);
    expect(faults).toEqual([]);
    expect(outline(api.classes.get('p.Box'))).toContain('public final void put(int n)');
  });
});
