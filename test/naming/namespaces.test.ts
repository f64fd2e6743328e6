import { describe, expect, test } from 'vitest';
import { compile, fileWith, outline } from '../support/jars.js';
import { nameSearchOf } from '../support/names.js';
import { testWith } from '../support/needs.js';
import { buildInputs, checkInputs, once, textOf } from '../support/project.js';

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
