import { describe, expect, test } from 'vitest';
import { mainText } from '../../support/html.js';
import { checkMapping, mapping } from '../../support/parchment.js';
import { buildFiles, checkInputs, docs, folderWith, textOf } from '../../support/project.js';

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
