import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { printText } from '../../src/diagnostics/print-text.js';
import { apply } from '../../src/index.js';
import { auditLinks } from '../support/html.js';
import { jarWith } from '../support/jars.js';
import { testWith } from '../support/needs.js';
import {
  buildInputs,
  checkFiles,
  checkInputs,
  docs,
  filesIn,
  folderWith,
  snapshotOf,
  textOf,
} from '../support/project.js';

/** A file for each path, with a public class of its name in the package `k`. */
const classesAt = (...paths) =>
  Object.fromEntries(paths.map((path) => [`${path}.java`, `package k;\npublic class ${path.replace(/.*\//, '')} {}`]));
const namesOf = ({ api }) => [...api.classes.keys()].map((name) => name.replace(/^k\./, ''));
const foldersOf = ({ diagnostics }) => diagnostics.find(({ code }) => code === 'project-folders')?.message;

describe('the root of a project', () => {
  test('gives the main sources of each Gradle module, and says which', async () => {
    const checked = await checkFiles({
      'settings.gradle.kts': 'includeBuild("plugins")',
      ...classesAt('core/src/main/java/k/Core', 'core/src/generated/java/k/Made', 'ui/view/src/client/java/k/View'),
      ...classesAt(
        'core/src/main/java/k/test/Kept',
        'core/src/main/java/k/build/Plan',
        'core-testlib/src/main/java/k/Fake',
      ),
      ...classesAt('core/src/test/java/k/A', 'core/src/testFixtures/java/k/B', 'core/src/integrationTest/java/k/C'),
      ...classesAt('core/src/jmh/java/k/D', 'benchmarks/src/main/java/k/E', 'ui/smoke-tests/src/main/java/k/F'),
      ...classesAt('buildSrc/src/main/java/k/G', 'plugins/src/main/java/k/H', 'core/build/generated/src/main/java/k/I'),
      ...classesAt(
        'core/src/main/java11/k/J',
        'core/src/main/resources/k/K',
        'scripts/L',
        'speed/src/main/java/k/CoreBenchmark',
      ),
    });
    expect({ classes: namesOf(checked), faults: checked.places }).toEqual({
      classes: ['Core', 'Fake', 'Kept', 'Made', 'Plan', 'View'],
      faults: [],
    });
    expect(foldersOf(checked)).toMatch(
      /in core\/src\/generated\/java, core\/src\/main\/java, core-testlib\/src\/main\/java and ui\/view\/src\/client\/java\.$/,
    );
    expect(checked.api.modules.map(({ name }) => name)).toEqual(['core', 'core-testlib', 'ui:view']);
  });

  test('gives the modules that a pom lists, wherever they keep their sources', async () => {
    const checked = await checkFiles({
      'pom.xml': '<project><modules><module>lib</module><!-- <module>old</module> --></modules></project>',
      'lib/pom.xml': '<project/>',
      'old/pom.xml': '<project/>',
      ...classesAt('lib/src/k/Lib', 'lib/test/k/LibTest', 'lib/target/k/Copy', 'old/src/main/java/k/Old'),
    });
    expect(namesOf(checked)).toEqual(['Lib']);
    expect(namesOf(await checkFiles({ 'build.gradle': '', ...classesAt('code/k/Own', 'tests/k/OwnTest') }))).toEqual([
      'Own',
    ]);
  });

  test('is told by its layout too, also when its src is named, unless it holds JSON docs', async () => {
    const root = folderWith(classesAt('src/main/java/k/Main', 'src/test/java/k/MainTest'));
    expect(namesOf(await checkInputs([join(root, 'src')]))).toEqual(['Main']);
    const ofDocs = await checkFiles({ 'test/Probe.json': docs(), ...classesAt('sample/src/main/java/k/Sample') });
    expect(namesOf(ofDocs)).toEqual(['test.Probe']);
  });

  test('still gives its docs and mappings, and only warns of a file that cannot be read', async () => {
    const checked = await checkFiles({
      'build.gradle': '',
      ...classesAt('src/main/java/k/Main'),
      'names/game.tiny': 'tiny\t2\t0\tofficial\tnamed\nc\ta\tgame/Stone\n',
      'docs/Good.json': docs(),
      'docs/Bad.json': '{ "class": ',
      'tools/package-info.json': '{ "comment": ',
      'half.accesswidener': 'mutable field game/Stone a I\n',
      'src/main/resources/Theme.json': '{ // dark\n',
      'src/main/resources/lang/en.json': {},
    });
    expect({
      ok: checked.ok,
      classes: namesOf(checked),
      faults: checked.faults.map(({ file, severity }) => `${file.replace(/.*\//, '')} ${severity}`),
    }).toEqual({
      ok: true,
      classes: ['docs.Good', 'game.Stone', 'Main'],
      faults: ['Bad.json warning', 'half.accesswidener warning', 'package-info.json warning'],
    });
    expect(checked.diagnostics.filter(({ file }) => file?.includes('resources'))).toEqual([]);
  });

  test('gives no pages to a jar among its sources', async () => {
    const jar = jarWith(classesAt('k/Library'), 'library.jar');
    const { 'library.jar': bytes } = snapshotOf(join(jar, '..'));
    const checked = await checkFiles({
      'pom.xml': '',
      'libs/library.jar': Buffer.from(bytes, 'latin1'),
      ...classesAt('src/main/java/k/Main'),
    });
    expect(namesOf(checked)).toEqual(['Main']);
  });

  test('has the overview and the doc-files of src/main/javadoc', async () => {
    const files = {
      'src/main/java/k/Kiln.java':
        'package k;\n/** See <a href="doc-files/heat.csv">heat</a>. */\npublic class Kiln {}',
      'src/main/javadoc/k/doc-files/heat.csv': '900',
      'src/main/javadoc/overview.html': '<body>Start at {@link k.Kiln}.</body>',
    };
    const root = folderWith(files);
    for (const inputs of [['.'], ['src/main'], ['src/main/java', 'src/main/javadoc']]) {
      const built = await buildInputs(inputs.map((each) => join(root, each)));
      expect({
        faults: built.places,
        heat: built.page('k/doc-files/heat.csv'),
        overview: textOf(built.api.overview),
      }).toEqual({ faults: [], heat: '900', overview: 'Start at Kiln.' });
    }
  });
});

test('each of several modules keeps its comment, and none becomes the overview', async () => {
  const module = (name) =>
    folderWith({
      'module-info.java': `/** About {@link ${name}.Part}. */\nmodule m.${name} { exports ${name}; }`,
      [`${name}/Part.java`]: `package ${name};\npublic class Part {}`,
    });
  const built = await buildInputs([module('lid'), module('pot')]);
  expect({
    overview: built.api.overview,
    modules: built.api.modules.map(({ name, packages }) => `${name} ${packages}`),
  }).toEqual({ overview: undefined, modules: ['m.lid lid', 'm.pot pot'] });
  expect(built.page('index.html')).toMatch(/About <a href="lid\/Part.html".*About <a href="pot\/Part.html"/s);
  expect(auditLinks(built.site).faults).toEqual([]);
});

test('ignore takes paths from the input, and names at any depth', async () => {
  const files = {
    ...classesAt('k/A', 'k/old/B', 'k/ATest', 'deep/old/C', 'k/new/D'),
    'k/broken.tiny': 'tiny\t2\t0\n!',
  };
  const classesWithout = async (...ignore) => namesOf(await checkFiles(files, { ignore: [...ignore, '*.tiny'] }));
  expect(await classesWithout('k/old/**', '*Test.java')).toEqual(['A', 'C', 'D']);
  expect(await classesWithout('old/', 'k/{new,none}')).toEqual(['A', 'ATest']);
});

test('repeated infos are folded as warnings are', () => {
  const infos = Array.from({ length: 25 }, (_, n) => ({
    severity: 'info',
    code: 'skipped-file',
    file: `${n}.json`,
    message: 'Skipped.',
  }));
  const text = printText(infos, { colour: false, verbose: false });
  expect(text.match(/Skipped/g)).toHaveLength(10);
  expect(text).toContain('and 15 more [skipped-file] infos (25 in all)');
});

describe('the code page of sources', () => {
  // In Shift_JIS, the second byte of this character is a backslash.
  const bytes = Buffer.concat([
    Buffer.from("package k;\npublic class Sign { public static final char MARK = '"),
    Buffer.from([0x83, 0x5c]),
    Buffer.from("'; }"),
  ]);

  test.each(['Shift_JIS', 'MS932'])('is named by encoding: %s', async (encoding) => {
    const checked = await checkFiles(
      { 'k/Sign.java': bytes, 'k/Marked.java': '\ufeffpackage k;\n/** Größe. */\nclass Marked {}' },
      { encoding },
    );
    expect({
      faults: checked.places,
      value: checked.member('k.Sign', 'MARK').value,
      text: textOf(checked.api.classes.get('k.Marked').docs.description),
    }).toEqual({ faults: [], value: 'ソ', text: 'Größe.' });
  });

  test('lets apply edit such a file, and keep its bytes', async () => {
    const root = folderWith({ 'src/k/Sign.java': bytes, 'docs/k/Sign.json': docs({ comment: 'A sign.' }) });
    const output = join(root, 'out');
    await apply({ sources: join(root, 'src'), output, docs: { inputs: [join(root, 'docs')], encoding: 'Shift_JIS' } });
    expect(snapshotOf(output)['k/Sign.java']).toBe(
      bytes.toString('latin1').replace('public class', '/**\n * A sign.\n */\npublic class'),
    );
  });

  test('is refused if it is unknown, and warned of if it does not fit', async () => {
    await expect(checkFiles({ 'k/Sign.java': bytes }, { encoding: 'runes' })).rejects.toThrow(/no encoding "runes"/);
    expect((await checkFiles({ 'k/Sign.java': bytes }, { encoding: 'UTF-8' })).places).toContain(
      'Sign.java:2 legacy-encoding',
    );
  });
});

testWith('posix')('nothing outside the inputs is published through a symbolic link', async () => {
  const root = folderWith({
    'secret/key.txt': 'SECRET',
    'secret/Key.json': docs({ comment: 'SECRET' }),
    'secret/Key.java': '/** SECRET */ class Key {}',
    'secret/frame.hbs': 'SECRET',
    'src/.git/config': 'SECRET',
    'src/k/Lock.java': 'package k;\n/** {@snippet file=a.txt} {@snippet file=b.txt} */\npublic class Lock {}',
    'src/k/doc-files/own.txt': 'shared',
    'src/k/snippet-files/none.txt': '',
    'docs/overview.md': '[key](key.txt)',
    'snippets/none.txt': '',
    'theme/header.hbs': '',
  });
  const links = {
    'src/k/doc-files/key.txt': 'secret/key.txt',
    'src/k/doc-files/all': 'secret',
    'src/k/doc-files/git.txt': 'src/.git/config',
    'src/k/snippet-files/a.txt': 'secret/key.txt',
    'src/Key.java': 'secret/Key.java',
    'docs/key.txt': 'secret/key.txt',
    'docs/Key.json': 'secret/Key.json',
    'snippets/b.txt': 'secret/key.txt',
    'theme/footer.hbs': 'secret/frame.hbs',
  };
  for (const [path, target] of Object.entries({ ...links, 'src/k/doc-files/twin.txt': 'src/k/doc-files/own.txt' }))
    symlinkSync(join(root, target), join(root, path));
  const built = await buildInputs([join(root, 'src'), join(root, 'docs')], {
    snippetPath: [join(root, 'snippets')],
    theme: { partials: join(root, 'theme') },
  });
  const refused = built.faults
    .filter(({ code }) => code === 'outside-link')
    .map(({ file }) => Object.keys(links).find((path) => file.endsWith(path)));
  expect(refused.sort()).toEqual(Object.keys(links).sort());
  expect(filesIn(built.out).filter((path) => built.read(path).includes('SECRET'))).toEqual([]);
  expect(built.page('k/doc-files/twin.txt')).toBe('shared');
});
