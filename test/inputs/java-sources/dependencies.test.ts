import { describe, expect, test } from 'vitest';
import { compile, jarWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { buildFiles, checkFiles, checkInputs, docs, folderWith, textOf } from '../../support/project.js';

const LIBRARY = {
  'lib/Motor.java': 'package lib;\npublic interface Motor {\n/** Spins {@link Nowhere} up. */\nvoid start(); }',
  'lib/Frame.java': 'package lib;\nclass Frame { public void bolt() {} }',
  'lib/Pump.java':
    'package lib;\npublic class Pump extends Frame { public Pump(int bar) {} public <T> void feed(T... all) {} }',
};
const FAN = {
  'app/Fan.java': `package app;
import lib.*;
/** See {@link Motor#start}, {@link Pump#Pump(int)}, {@link Pump#feed} and {@link Pump#bolt()}. */
public class Fan implements Motor { public void start() {} }`,
};
const links = { lib: 'https://example.org/api/' };
const externalLinks = (built) =>
  [...new Set(built.page('app/Fan.html').match(/(?<=example\.org\/api\/lib\/)[^"]*#[^"]*/g))].sort();
const ANCHORS = ['Motor.html#start()', 'Pump.html#%3Cinit%3E(int)', 'Pump.html#bolt()', 'Pump.html#feed(T...)'];

describe('a dependency', () => {
  test.each([
    ['a folder of sources', () => folderWith(LIBRARY)],
    ['a sources jar', () => jarWith(LIBRARY, 'lib-1.0-sources.jar')],
  ])('in %s on the classpath gives texts and anchors, and no pages or warnings', async (_, entry) => {
    const built = await buildFiles(FAN, { classpath: [entry()], links });
    expect({
      classes: [...built.api.classes.keys()],
      faults: built.places,
      text: textOf(built.member('app.Fan', 'start()').docs.description),
      links: externalLinks(built),
    }).toEqual({ classes: ['app.Fan'], faults: [], text: 'Spins Nowhere up.', links: ANCHORS });
    expect(built.page('app/Fan.html')).toMatch(/Specified by<\/dt>\s*<dd>.*Motor\.html#start\(\)/);
  });

  test('in sources on the classpath serves JSON docs too', async () => {
    const fan = docs({ implements: ['lib.Motor'] }, { methods: { start: { visibility: 'public' } } });
    const checked = await checkFiles({ 'app/Fan.json': fan }, { classpath: [folderWith(LIBRARY)] });
    expect(textOf(checked.member('app.Fan', 'start()').docs.description)).toBe('Spins Nowhere up.');
  });

  testWith('jdk')("in class files gives javadoc's anchors", async () => {
    expect(externalLinks(await buildFiles(FAN, { classpath: [compile(LIBRARY)], links }))).toEqual(ANCHORS);
  });

  test('that is read and excluded keeps its links', async () => {
    const built = await buildFiles({ ...FAN, ...LIBRARY }, { exclude: ['lib'], links, visibility: 'protected' });
    expect(externalLinks(built)).toEqual(ANCHORS);
    expect(built.page('app/Fan.html')).toContain('Specified by');
  });
});

describe('unknown is not missing', () => {
  const faultsOf = async (header, comment, declaration, more = {}) =>
    (
      await checkInputs([
        folderWith({ 'app/Fan.java': `package app;\n${header}\n/** ${comment} */\n${declaration}` }),
        ...Object.entries(more).map(([path, text]) => folderWith({ [path]: text })),
      ])
    ).codes;
  const MAPPING = { 'game/Rock.mapping': 'CLASS net/game/Rock\n\tMETHOD roll ()V\n' };

  test.each([
    [
      'a member of an unknown supertype',
      'import lib.Motor;',
      '{@link #stop()} {@link stop}',
      'class Fan implements Motor {}',
    ],
    ['a member of a supertype without a package', '', '{@link #stop()}', 'class Fan extends Engine {}'],
    [
      'a member two levels up, or around',
      '',
      '',
      'class Fan extends Base { /** {@link #stop()} */ class Blade {} } class Base extends lib.Motor {}',
    ],
    [
      'a class inside an unknown supertype',
      'import lib.Motor;',
      '{@link Gear} {@link Fan.Gear}',
      'class Fan implements Motor {}',
    ],
    ['a class behind a wildcard', 'import static lib.Motor.*;', '{@link Gear}', 'class Fan {}'],
    ['a class of another artifact', '', '{@link app.extra.Gear}', 'class Fan {}'],
    [
      'a class that mappings leave out',
      'import net.game.*;',
      '{@link Sand} {@link net.game.Clay}',
      'class Fan {}',
      MAPPING,
    ],
    ['a member that mappings leave out', '', '{@link #crack()}', 'class Fan extends net.game.Rock {}', MAPPING],
  ])('%s gets no warning', async (_, header, comment, declaration, more) => {
    expect(await faultsOf(header, comment, declaration, more)).toEqual([]);
  });

  test.each([
    ['missing-member', '{@link #stop()}', 'class Fan implements Runnable {}'],
    ['missing-member', '{@link #Fan(int)}', 'class Fan extends lib.Motor {}'],
    ['missing-class', '{@link Gear}', 'class Fan {}'],
    ['missing-class', '{@link app.Gear}', 'class Fan {}'],
    ['missing-class', '{@link T}', 'class Fan<E> {}'],
  ])('what the inputs would have listed is a %s: %s', async (code, comment, declaration) => {
    expect(await faultsOf('import java.util.*;', comment, declaration)).toEqual([code]);
  });
});

describe('type variables in links', () => {
  const BIN =
    'package k;\npublic class Bin<ITEM extends Runnable> { public <KEY> void put(KEY key) {} public void clear() {} }';

  test('come from the merged model, whichever input has the comment', async () => {
    const mapping =
      'CLASS k/Bin\n\tCOMMENT Holds {@link ITEM}, to {@link ITEM#run()}.\n\tMETHOD put (Ljava/lang/Object;)V\n\t\tCOMMENT By {@link KEY}.\n\tMETHOD clear ()V\n\t\tCOMMENT Not by {@link KEY}.\n';
    const sources = folderWith({ 'k/Bin.java': BIN });
    expect((await checkInputs([sources, folderWith({ 'Bin.mapping': mapping })])).places).toEqual([
      'Bin.mapping:6 missing-class',
    ]);
    const json = await checkInputs([sources, folderWith({ 'k/Bin.json': docs({ comment: 'Holds @(ITEM).' }) })]);
    expect(json.codes.filter((code) => /type|class/.test(code) && code !== 'wrong-type')).toEqual([]);
  });
});

describe('comments, as javadoc 25 reads them', () => {
  const pageOf = async (code, config) => {
    const built = await buildFiles({ 'k/Bin.java': `package k;\nimport java.util.*;\n${code}` }, config);
    expect(built.places).toEqual([]);
    return built;
  };

  test('a label is short, and a link may name an outer class with type arguments or a narrower parameter', async () => {
    const { api } = await pageOf(
      '/** {@link #put} {@link Bin<String, List<Long>>.Lid} {@link #add(String)} */\npublic class Bin<K, V> { void put(Map.Entry<K, V>[] all, K... keys) {} void add(CharSequence text) {} class Lid {} }',
    );
    expect(textOf(api.classes.get('k.Bin').docs.description)).toBe(
      'put(Map.Entry[], K...) Bin<String,List<Long>>.Lid add(String)',
    );
  });

  test("Markdown keeps the indent of its first line, and a heading has javadoc's anchor", async () => {
    const built = await pageOf(
      '///     a[_i_]\n///\n/// # Full (größer)?\npublic class Bin {\n/// @return\n///     b * c * d\nint size() {}\n/// @return     *so*\nint other() {} }',
    );
    const page = built.page('k/Bin.html');
    expect(page.match(/(?<=<pre[^>]*><code>).*/g)).toEqual(['a[_i_]', 'b * c * d']);
    expect(page.match(/id="[^"]*heading"/g)).toEqual([
      'id="full-gr-er--heading"',
      'id="full-gr&#246;&#223;er-heading"',
    ]);
  });

  test("what a class has from a hidden superclass links to the class's own page", async () => {
    const built = await buildFiles(
      {
        'k/Base.java':
          'package k;\nclass Base<T> { public void add(T item) {}\n/** Undoes {@link #add}. */\npublic <E> void drop(E item) {} public <E> void swap(T a, E b) {} }',
        'k/Bin.java': 'package k;\npublic class Bin<E> extends Base<E> {}',
        'k/Box.java': 'package k;\n/** Like {@link Bin#add}. */\npublic class Box extends Base<String> {}',
      },
      { visibility: 'protected' },
    );
    const targets = (path) => [...new Set(built.page(path).match(/(?<=(Undoes|Like) <a href=")[^"]*/g))];
    expect({ bin: targets('k/Bin.html'), box: targets('k/Box.html') }).toEqual({
      bin: ['#add(E)'],
      box: ['Bin.html#add(E)', '#add(java.lang.String)'],
    });
    expect(built.page('k/Bin.html').match(/(?<=class="detail" id=")(drop|swap)[^"]*/g)).toEqual([
      'drop(E)',
      'swap(E,E_)',
    ]);
  });
});

test('hideAnnotated leaves out packages, classes and members, whatever the retention', async () => {
  const files = {
    'k/Own.java': 'package k;\nimport java.lang.annotation.*;\n@Retention(RetentionPolicy.SOURCE) @interface Own {}',
    'k/Bin.java':
      'package k;\nimport org.jetbrains.annotations.ApiStatus;\npublic class Bin extends Core { @Own int a; int b; @ApiStatus.Internal Bin() {} }',
    'k/Core.java': 'package k;\n@org.jetbrains.annotations.ApiStatus.Internal public class Core { public int c; }',
    'k/in/package-info.java': '@org.jetbrains.annotations.ApiStatus.Internal package k.in;',
    'k/in/Gear.java': 'package k.in;\npublic class Gear {}',
  };
  const checked = await checkFiles(files, { hideAnnotated: ['ApiStatus.Internal', '@k.Own', 'Typo'] });
  expect({
    classes: [...checked.api.classes.keys()],
    packages: [...checked.api.packages.keys()],
    members: checked.keys('k.Bin'),
    faults: checked.codes,
  }).toEqual({ classes: ['k.Bin', 'k.Own'], packages: ['k'], members: ['b', 'c'], faults: ['unmatched-filter'] });
});
