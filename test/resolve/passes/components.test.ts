import { describe, expect, test } from 'vitest';
import { applyTo, java } from '../../support/apply.js';
import { mainText } from '../../support/html.js';
import { compile, fileWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { mapping } from '../../support/parchment.js';
import { buildInputs, textOf } from '../../support/project.js';

describe("the text of a record's component", () => {
  const source = java`
    package a;
    public record Box(int wide, int high, int deep, int mass) {}
  `;
  const texts = fileWith.bind(
    null,
    'Box.mapping',
    mapping(
      'CLASS a/Box',
      '  COMMENT A box.',
      '  COMMENT @param mass in grams',
      '  FIELD wide I',
      '    COMMENT across',
      '    COMMENT @since 3',
      '  METHOD high ()I',
      '    COMMENT {@return upwards}',
      '  METHOD <init> (IIII)V',
      '    ARG 3 deep',
      '      COMMENT backwards',
    ),
  );
  const tags = ['wide across', 'high upwards', 'deep backwards', 'mass in grams'].map((text) => `@param ${text}`);

  test('reaches the source, wherever the mappings have it', async () => {
    const { text } = await applyTo(source, { mappings: texts() });
    expect(text.match(/@param .*/g).sort()).toEqual(tags.toSorted());
  });

  testWith('jdk')("reaches the stub and the accessor's hover", async () => {
    const { read, page, member } = await buildInputs([compile({ 'a/Box.java': source }), texts()]);
    expect(
      read('stubs/a/Box.java')
        .split('public record')[0]
        .match(/@param .*/g),
    ).toEqual(tags);
    expect(['wide()', 'deep()', 'mass()'].map((key) => textOf(member('a.Box', key).docs.description))).toEqual([
      'across',
      'backwards',
      'in grams',
    ]);
    expect(mainText(page('a/Box.html'))).toContain('public int wide() across Since 3');
  });
});
