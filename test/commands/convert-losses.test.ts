import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { fileWith } from '../support/jars.js';
import { mapping } from '../support/parchment.js';
import { folderWith } from '../support/project.js';

describe('a conversion', () => {
  async function converted(name, text, to, options = {}) {
    const out = join(folderWith(), `out.${to === 'enigma' ? 'mapping' : to}`);
    const { diagnostics } = await convert({ inputs: [fileWith(name, text)], to, out, ...options });
    const lost = diagnostics.filter(({ code }) => code === 'dropped').map(({ message }) => message);
    return { text: readFileSync(out, 'utf8'), lost };
  }

  test('from Enigma through Tiny v2 gives the same bytes, also where names are left out', async () => {
    const text = mapping(
      'CLASS q/Start',
      '  COMMENT a\\\\b',
      '  METHOD a go ()V',
      '  METHOD b (I)V',
      '    ARG 1 n',
      '  CLASS c',
      '  CLASS d Lid',
      'CLASS e e',
    );
    const tiny = await converted('in.mapping', text, 'tiny2');
    expect(await converted('in.tiny', tiny.text, 'enigma')).toEqual({ text, lost: [] });
  });

  test("keeps Enigma's access marks, or counts them", async () => {
    const text = mapping('CLASS a q/Crate ACC:PUBLIC', '  METHOD b shut ()V ACC:PROTECTED');
    expect(await converted('in.mapping', text, 'enigma')).toEqual({ text, lost: [] });
    expect((await converted('in.mapping', text, 'tiny2')).lost).toEqual(['The tiny2 format drops 2 ACC: marks.']);
  });

  test("carries Intermediary's counters between the versions of Tiny, or counts them", async () => {
    const text =
      'v1\tofficial\tintermediary\nCLASS\tz\tq/class_8\n# INTERMEDIARY-COUNTER class 9\n# INTERMEDIARY-COUNTER field 4\n';
    const second = await converted('in.tiny', text, 'tiny2');
    expect(second.text).toContain('\tnext-intermediary-field\t4\n');
    expect(await converted('in.tiny', second.text, 'tiny1')).toEqual({ text, lost: [] });
    expect((await converted('in.tiny', text, 'srg')).lost).toEqual(['The srg format drops 2 file properties.']);
  });

  test('keeps every digit of a long', async () => {
    const values = ['-9223372036854775808', '4611686018427387905'].map(
      (value) => `{"value":${value},"reference":"q.C.K"}`,
    );
    const field = `{"name":"f","descriptor":"J","javadoc":["\\"value\\": \\"1\\""],"constant":{"type":"CONSTANT","values":[${values}]}}`;
    const { text } = await converted(
      'in.json',
      `{"version":"1.1.0","classes":[{"name":"q/C","fields":[${field}]}]}`,
      'parchment',
    );
    expect(text.match(/(?<="value": )-?\d+/g)).toEqual(['-9223372036854775808', '4611686018427387905']);
    expect(JSON.parse(text).classes[0].fields[0].javadoc).toEqual(['"value": "1"']);
  });

  test('counts the remarks and line numbers that no format is given', async () => {
    const { lost } = await converted('in.txt', '# Terms.\nq.Crate -> a:\n    3:5:void shut() -> a\n', 'tiny2');
    expect(lost).toEqual(['No conversion keeps 1 remark and 1 range of line numbers of this file.']);
    expect((await converted('in.srg', '# One.\n# Two.\nCL: a q/Crate\n', 'srg')).lost).toEqual([
      'No conversion keeps 2 remarks of this file.',
    ]);
  });

  test.each([
    [undefined, 'a\\\\b', 'a\\b'],
    [undefined, 'a\\\\b\\new', 'a\\\\b\\new'],
    ['enigma', 'a\\\\b\\tc', 'a\\b\tc'],
    ['parchment-dir', 'a\\\\b', 'a\\\\b'],
  ])('with --from %s reads the comment %s of one-column Enigma', async (from, written, meant) => {
    const { text } = await converted('in.mapping', `CLASS q/Crate\n\tCOMMENT ${written}\n`, 'parchment', { from });
    expect(JSON.parse(text).classes[0].javadoc).toEqual([meant]);
    const back = await converted('in.json', text, 'enigma');
    expect((await converted('in.mapping', back.text, 'parchment')).text).toBe(text);
  });
});
