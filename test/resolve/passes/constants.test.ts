import { describe, expect, test } from 'vitest';
import { mainText } from '../../support/html.js';
import { buildFiles, checkFiles, docs } from '../../support/project.js';

const param = (type, name = 'x', comment = undefined) => ({ type, name, comment });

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
