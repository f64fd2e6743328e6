import { describe, expect, test } from 'vitest';
import { auditLinks, mainText } from '../../support/html.js';
import { checkMapping, mapping } from '../../support/parchment.js';
import { buildFiles, checkFiles, checkInputs, docs, filesIn, folderWith, textOf } from '../../support/project.js';

const param = (type, name = 'x', comment = undefined) => ({ type, name, comment });
const withMethods = (methods, header) => ({ 'a/Box.json': docs({ generics: { T: {} }, ...header }, { methods }) });

test('JSON docs win slot by slot, whichever input comes first', async () => {
  const json = folderWith(
    withMethods({ bind: { visibility: 'protected', params: [param('T', 'value')], comment: 'From JSON.' } }),
  );
  const lines = [
    'CLASS a/Box',
    '  COMMENT The box.',
    '  METHOD bind (Ljava/lang/Object;)V',
    '    COMMENT Lost.',
    '    COMMENT @since 2',
    '    ARG 1 other',
    '      COMMENT the value',
  ];
  const parchment = folderWith({ 'Box.mapping': mapping(...lines) });
  for (const inputs of [
    [json, parchment],
    [parchment, json],
  ]) {
    const { api, keys, member } = await checkInputs(inputs);
    const bind = member('a.Box', 'bind(java.lang.Object)');
    expect(keys('a.Box')).toHaveLength(1);
    expect(bind).toMatchObject({
      visibility: 'protected',
      parameters: [{ name: 'value', type: { kind: 'variable' } }],
    });
    const texts = [
      api.classes.get('a.Box').docs.description,
      bind.docs.description,
      bind.docs.since,
      bind.parameters[0].description,
    ];
    expect(texts.map(textOf)).toEqual(['The box.', 'From JSON.', '2', 'the value']);
    expect(bind.docs.since.origin).toMatchObject({ file: expect.stringMatching(/Box.mapping$/), line: 5 });
  }
});

describe('a hand-written type', () => {
  test.each([
    ['T', '(La/Bound;)V', 1],
    ['wrong.Thing', '(Lright/Thing;)V', 1],
    ['U[]', '([Ljava/lang/Object;)V', 1],
    ['int', '(J)V', 2],
    ['string', '(La/Thing;)V', 2],
  ])('%s beside %s gives %i members', async (type, descriptor, count) => {
    expect(
      (await checkMapping([`  METHOD m ${descriptor}`], withMethods({ m: { params: [param(type)] } }))).keys('a.Box'),
    ).toHaveLength(count);
  });

  test('is not matched where two overloads fit', async () => {
    const { keys } = await checkMapping(
      ['  METHOD m (La/A;)V', '  METHOD m (La/B;)V'],
      withMethods({ m: { params: [param('T')] } }),
    );
    expect(keys('a.Box')).toHaveLength(3);
  });

  test('in the wrong order is matched by name, with a warning', async () => {
    const lines = ['  METHOD m (ZI)V', '    ARG 1 on', '      COMMENT the flag', '    ARG 2 n'];
    const { api, codes } = await checkMapping(
      lines,
      withMethods({ m: { params: [param('int', 'n'), param('boolean', 'on')] } }),
    );
    const described = api.classes
      .get('a.Box')
      .members.map(({ parameters }) => parameters.map(({ description }) => textOf(description)));
    expect({ described, codes }).toEqual({ described: [[undefined, 'the flag']], codes: ['parameter-order'] });
  });
});

test('a page names its inputs, and invents nothing', async () => {
  const { page } = await buildFiles({
    'a/Box.json': docs(),
    'parchment.json': {
      version: '1.1.0',
      classes: [{ name: 'a/Box' }, { name: 'a/Bare', methods: [{ name: 'm', descriptor: '()V' }] }],
    },
  });
  expect(mainText(page('a/Box.html'))).toMatch(
    /From JSON docs \(case-\w+\) and Parchment \(parchment.json, format 1.1.0\)\./,
  );
  expect(mainText(page('a/Bare.html')).replace(/Mappings list.*?supertypes/, '')).not.toMatch(
    /public|class|Object|static/,
  );
});

test('an undocumented override takes its text and names from above, and says so', async () => {
  const put = {
    params: [param('int', 'count', 'How many.')],
    return: { type: 'int', comment: 'The size.' },
    comment: 'Stores in @(Base).',
  };
  const { member, page, read } = await buildFiles({
    'a/Base.json': docs({}, { methods: { put } }),
    'a/Box.json': docs({ extends: 'Middle' }),
    'a/Middle.json': docs({ extends: 'Base' }),
    'a/Own.json': docs({ extends: 'Box' }),
    'all.mapping': mapping(
      'CLASS a/Box',
      '  METHOD put (I)I',
      'CLASS a/Middle',
      '  METHOD put (I)I',
      'CLASS a/Own',
      '  METHOD put (I)I',
      '    COMMENT {@inheritDoc} Twice.',
    ),
  });
  expect(mainText(page('a/Box.html'))).toContain(
    'int put(int count) Description copied from put(int) in Base Stores in Base. Overrides put(int) in Middle Parameters count – How many. Returns The size.',
  );
  expect(read('stubs/a/Box.java')).toContain('Description copied from {@link Base#put(int)}.');
  expect(textOf(member('a.Own', 'put(int)').docs.description)).toBe('Stores in Base. Twice.');
  expect(member('a.Own', 'put(int)').docsFrom).toBeUndefined();
});

describe('named constants', () => {
  const constant = (value) => ({ type: 'int', mods: ['static', 'final'], value });
  const base = {
    'a/Box.json': docs(
      {},
      {
        fields: { OPEN: constant('1'), LOUD: constant('2'), mode: { type: 'int' } },
        methods: { put: { params: [param('long', 'id'), param('int', 'mode', 'How.')], return: { type: 'int' } } },
      },
    ),
  };
  const TAKES = 'Flags, combined with |: Box.OPEN, Box.LOUD';
  const v3 = (header, ...rest) => [
    header,
    '#: Opens it.',
    'group int Mode',
    '\t@flags',
    '\t@format hex',
    ...rest,
    'target_method a.Box put(JI)I',
    '\tparam 1 Mode',
  ];

  test.each([
    [
      'v2',
      ['v2', 'flag m a/Box OPEN # one', 'flag m a/Box LOUD 2 I', 'target_method a/Box put (JI)I', '\tparam 1 m'],
      `mode – How. ${TAKES} (2).`,
    ],
    ['v3', v3('unpick v3', '\ta.Box.OPEN', '\ta.Box.LOUD:int', '\t1 << 4'), `mode – How. Opens it. ${TAKES}, 1 << 4.`],
    [
      'v4',
      v3('unpick v4', '\ta.Box.*', 'group String', '\t"#"', 'target_annotation a.Marked Mode'),
      'Opens it. Flags, combined with |: Box.OPEN (1), Box.LOUD (2).',
    ],
    [
      'a return value',
      ['v2', 'constant m a/Box OPEN', 'target_method a/Box put (JI)I', 'return m'],
      'Returns One of: Box.OPEN.',
    ],
    [
      'a field',
      ['unpick v3', 'group int M', ' a.Box.OPEN', 'target_field a.Box mode I M'],
      'int mode Takes One of: Box.OPEN.',
    ],
  ])('unpick: %s', async (_, lines, text) => {
    const { page, codes, read } = await buildFiles({ ...base, 'box.unpick': lines.join('\n') });
    expect(mainText(page('a/Box.html'))).toContain(text);
    expect(codes).toEqual([]);
    expect(page('a/Box.html')).toContain('<a href="#OPEN"><code>Box.OPEN</code></a>');
    expect(read('stubs/a/Box.java')).toMatch(/(One of|combined with \|):[\s*]+\{@link #OPEN\}/);
  });

  test("Parchment's constant key, whose index is a slot", async () => {
    const values = ['a.Box.OPEN', 'a/Box#LOUD', 'a/Box/GONE'].map((reference, index) => ({
      value: 2 ** index,
      reference,
    }));
    const parameters = [{ index: 3, constant: { type: 'FLAG', values } }];
    const data = {
      version: '1.1.0',
      classes: [{ name: 'a/Box', methods: [{ name: 'put', descriptor: '(JI)I', parameters }] }],
    };
    const { page, codes } = await buildFiles({ ...base, 'parchment.json': data });
    expect(mainText(page('a/Box.html'))).toContain('mode – How. Flags, combined with |: OPEN (1), LOUD (2), GONE (4).');
    expect(codes).toEqual([]);
  });

  test('faults in unpick files are located', async () => {
    const lines = [
      'v2',
      'param 0 m',
      'flag m a/Box',
      'target_method a/Box put (JI)I',
      'param 2 m',
      'param 0 gone',
      'param 0 other',
    ];
    const { places } = await checkFiles({ ...base, 'a.unpick': lines.join('\n'), 'b.unpick': 'unpick v9' });
    expect(places.map((place) => place.replace('.unpick', ''))).toEqual([
      'a:2 orphan-line',
      'a:3 malformed-line',
      'a:5 no-such-slot',
      'a:6 unknown-group',
      'a:7 conflicting-groups',
      'b:1 unsupported-version',
    ]);
  });
});

describe('filters', () => {
  const levels = ['public', 'protected', 'package', 'private'];
  const files = {
    'a/Box.json': docs(
      { extends: 'Hidden', author: 'A team', version: '7', comment: '@(#_private) @(Hidden) @(a.b.Deep)' },
      {
        methods: {
          ...Object.fromEntries(levels.map((visibility) => [`_${visibility}`, { visibility }])),
          old: { deprecated: 'No.' },
        },
      },
    ),
    'a/Hidden.json': docs({ visibility: 'package', extends: 'a.b.Deep' }),
    'a/Hidden$Inside.json': docs(),
    'a/b/Deep.json': docs({}, { methods: { deep: {} } }),
    'Box.mapping': mapping('CLASS a/Box', '  METHOD unknown ()V'),
  };

  test.each(levels)('%s keeps what is that visible, and what is unknown', async (visibility) => {
    const { keys, site } = await buildFiles(files, { visibility, deprecated: false });
    expect(keys('a.Box')).toEqual([
      ...levels.slice(0, levels.indexOf(visibility) + 1).map((level) => `_${level}()`),
      'unknown()',
    ]);
    expect(auditLinks(site).faults).toEqual([]);
  });

  test('a link to what is left out is plain code, and inheritance goes on through it', async () => {
    const { page, api, codes } = await buildFiles(files, {
      visibility: 'public',
      authorTags: false,
      versionTags: false,
    });
    expect([...api.classes.keys()]).toEqual(['a.b.Deep', 'a.Box']);
    expect(codes).toEqual([]);
    expect(page('a/Box.html')).toMatch(/"block"><code>_private<\/code> <code title="a.Hidden">Hidden<\/code> <a href/);
    expect(mainText(page('a/Box.html'))).toContain('Inherited from Deep deep');
    expect(mainText(page('a/Box.html'))).not.toMatch(/A team|Version/);
  });

  test.each([
    [{ exclude: ['a.b'] }, ['a']],
    [{ include: ['a.b'] }, ['a/b']],
    [{ include: ['a.b'], exclude: ['a'] }, ['a/b']],
  ])('%j keeps %j', async (config, folders) => {
    const { site } = await buildFiles(files, config);
    const summaries = filesIn(site).filter((path) => path.endsWith('/package-summary.html'));
    expect(summaries).toEqual(folders.map((folder) => `${folder}/package-summary.html`));
    expect(auditLinks(site).faults).toEqual([]);
  });
});
