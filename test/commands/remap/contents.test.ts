import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { readMappings } from '../../../src/index.js';
import { compile, entriesOf, fileWith, jarWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { classesIn, jdkTool, printedBy, remap, tiny, unzipped, verify } from '../../support/programs.js';
import { docgen, docs, filesIn, folderWith, once } from '../../support/project.js';

const test = testWith('jdk');
const text = (bytes) => Buffer.from(bytes).toString();

const GAME = {
  'a.java': `public class a {
    public static int b = 4;
    public int c(long x, String y) { return 1; }
    public static Runnable d(int z) { return () -> System.out.println(z); }
    public class e { public e(int w) {} }
    public static void main(String[] args) { System.out.println(new f().c(1, "") + b); }
  }`,
  'f.java': 'public class f extends a { public int c(long x, String y) { return 2; } }',
};
const game = once(() => compile(GAME, '-g:none'));
const NAMES = tiny(
  'c a game/Box',
  ' f I b SIZE',
  ' m (JLjava/lang/String;)I c put',
  '  p 1  seed',
  '  p 3  label',
  ' m (I)V lambda$d$0 lambda$d$0',
  '  p 0  captured',
  'c a$e game/Box$Lid',
  ' m (La;I)V <init> <init>',
  '  p 2  width',
  'c f game/Crate',
);

const parametersIn = (jar) =>
  classesIn(unzipped(jar))
    .flatMap((file) =>
      file.methods.map(({ name, parameterNames }) => [`${file.name}.${name}`, parameterNames?.filter(Boolean)]),
    )
    .filter(([, names]) => names?.length > 0)
    .map(([method, names]) => `${method} ${names}`);

test('parameters get their names from mappings and docs, in both tables, and overrides follow', async () => {
  const json = folderWith({
    'game/Box.json': docs({}, { methods: { d: { params: [{ name: 'count', type: 'int' }] } } }),
  });
  const { output, faults } = await remap(game(), [fileWith('names.tiny', NAMES), json]);
  expect(faults).toEqual([]);
  expect(parametersIn(output).sort()).toEqual([
    'game/Box$Lid.<init> arg0,width',
    'game/Box.d count',
    'game/Box.lambda$d$0 captured',
    'game/Box.put seed,label',
    'game/Crate.put seed,label',
  ]);
  const shown = jdkTool('javap', ['-v', '-cp', output, 'game.Crate']).replace(/\s+/g, ' ');
  expect(shown).toContain('0 2 0 this Lgame/Crate; 0 2 1 seed J 0 2 3 label Ljava/lang/String;');
  expect(shown).toContain('MethodParameters: Name Flags seed label');
  expect(verify(output)).toBe(3);
});

test('a mod follows the game on its classpath, and is told when that is missing', async () => {
  const source = `public class Mod extends f { public int c(long x, String y) { return b; }
    public static void main(String[] args) { a box = new Mod(); System.out.println(box.c(0, null)); } }`;
  const mod = compile({ 'Mod.java': source }, '-cp', game());
  const [named, remapped] = [await remap(game(), NAMES), await remap(mod, NAMES, { classpath: [game()] })];
  expect(remapped.faults).toEqual([]);
  expect(printedBy([remapped.output, named.output], 'Mod')).toBe('4\n');
  expect((await remap(mod, NAMES)).faults).toEqual([
    expect.stringContaining('missing-supertype: f is in the mappings'),
  ]);
});

test('the manifest, services and later releases follow, signatures go, and the rest is copied', async () => {
  const long = `game/${'Long'.repeat(30)}`;
  const jar = jarWith({
    'META-INF/MANIFEST.MF':
      'Manifest-Version: 1.0\r\nMulti-Release: true\r\nMain-Class: a\r\n\r\nName: a.class\r\nSHA-256-Digest: AAAA\r\n\r\n',
    'META-INF/KEY.SF': 'x',
    'META-INF/KEY.RSA': 'x',
    'META-INF/services/a': '# f\r\nf # the crate\r\n',
    'assets/a.bin': Buffer.from([0, 255, 97]),
    ...entriesOf(game()),
    ...entriesOf(
      compile({ ...GAME, 'f.java': GAME['f.java'].replace('2', '30') }),
      'META-INF/versions/17/',
      (path) => path === 'f.class',
    ),
  });
  const { output, diagnostics } = await remap(
    jar,
    tiny(`c a ${long}`, ' m (JLjava/lang/String;)I c put', 'c f game/Crate'),
  );
  expect(diagnostics).toMatchObject([{ severity: 'info', code: 'dropped-signature' }]);
  const entries = unzipped(output);
  expect(Object.keys(entries)).toEqual([
    'META-INF/MANIFEST.MF',
    `META-INF/services/${long.replace('/', '.')}`,
    'assets/a.bin',
    `${long}$e.class`,
    `${long}.class`,
    'game/Crate.class',
    'META-INF/versions/17/game/Crate.class',
  ]);
  const [manifest, service, asset] = Object.values(entries);
  expect(text(manifest)).not.toMatch(/Digest|Name:|.{73}/);
  expect(text(service)).toBe('# f\r\ngame.Crate # the crate\r\n');
  expect([...asset]).toEqual([0, 255, 97]);
  expect(jdkTool('java', ['-jar', output])).toBe('34\n');
});

test('a folder, a jar, the command and mappings in memory give the same bytes', async () => {
  const file = fileWith('names.tiny', NAMES);
  const { output } = await remap(game(), [file]);
  const fromMemory = await remap(jarWith(entriesOf(game())), [(await readMappings(file)).mappings]);
  expect(readFileSync(fromMemory.output)).toEqual(readFileSync(output));

  const cwd = folderWith();
  const done = docgen(['remap', game(), 'classes', '--mappings', file], cwd);
  expect(done.output).toContain('Wrote classes: new names in 3 of 3 classes');
  expect(filesIn(join(cwd, 'classes'))).toEqual(['game/Box$Lid.class', 'game/Box.class', 'game/Crate.class']);
  expect([...readFileSync(join(cwd, 'classes/game/Box.class'))]).toEqual([...unzipped(output)['game/Box.class']]);
});

test('two files are chained, as in a build', async () => {
  const ids = fileWith(
    'ids.tiny',
    tiny('c a net/class_1', ' f I b field_1', 'c f net/class_2').replace('named', 'intermediary'),
  );
  const named = fileWith(
    'named.tiny',
    tiny('c net/class_1 game/Box', ' f I field_1 SIZE', 'c net/class_2 game/Crate').replace('official', 'intermediary'),
  );
  const fieldsAfter = async (options) =>
    classesIn(unzipped((await remap(game(), [ids, named], options)).output)).flatMap((file) =>
      file.fields.filter(({ descriptor }) => descriptor === 'I').map(({ name }) => `${file.name}.${name}`),
    );
  expect(await fieldsAfter({})).toEqual(['game/Box.SIZE']);
  expect(await fieldsAfter({ toNamespace: 'intermediary' })).toEqual(['net/class_1.field_1']);
});
