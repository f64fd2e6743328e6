import { describe, expect } from 'vitest';
import { boxClasses } from '../../support/box-classes.js';
import { outline } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, checkInputs, docs, folderWith } from '../../support/project.js';

const lines = (...texts) => `${texts.join('\n')}\n`;
const said = ({ faults }) => faults.map(({ code, message, hint }) => `${code}: ${message}${hint ? ` ${hint}` : ''}`);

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
    const { faults, api } = await checkInputs([boxClasses(), written]);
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
    const result = await buildInputs([boxClasses(), written]);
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
    expect(result.page('p/Box.html')).toMatch(/<strong>Gone\.<\/strong><\/p>[^<]*<\/div>\s*<div[^>]*>(<p>)?Kept\./);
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
    const { places, keys } = await checkInputs([boxClasses(), folderWith({ 'Box.mapping': mapping })]);
    expect(places).toEqual(['Box.mapping:2 gone-member', 'Box.mapping:4 gone-member']);
    expect(keys('p.Box').filter((key) => /old|close/.test(key))).toEqual(['older()']);
  });
});
