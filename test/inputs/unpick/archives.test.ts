import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { apply, convert } from '../../../src/index.js';
import { fileWith, jarWith } from '../../support/jars.js';
import { checkInputs, folderWith } from '../../support/project.js';

const TINY = `tiny\t2\t0\tintermediary\tnamed
c\ta/class_1\ta/Door
\tf\tI\tfield_1\tAJAR
\tm\t(La/class_1;I)V\tmethod_1\tswing
`;
const unpick = (owner, field, method, group = 'states') =>
  `unpick v3\ngroup int ${group}\n\ta.${owner}.${field}\ntarget_method a.${owner} ${method} (La/${owner};I)V\n\tparam 1 ${group}\n`;
const NAMED = unpick('Door', 'AJAR', 'swing');
const jar = (definitions, more = {}) =>
  jarWith({ 'mappings/mappings.tiny': TINY, 'extras/definitions.unpick': definitions, ...more });

async function constantsOf(inputs, config = {}) {
  const { api, codes } = await checkInputs(inputs, config);
  const [owner] = api.classes.values();
  const { constants } = owner.members.find(({ kind }) => kind === 'method').parameters[1];
  return { codes, group: constants?.group, names: constants?.entries.map(({ name }) => name.nodes[0].reference.text) };
}

const FOUND = { codes: [], group: 'states', names: ['a.Door#AJAR'] };

test('the constants in a jar of mappings are read in the names of the pages', async () => {
  const settings = { 'extras/unpick.json': '{ "version": 2, "namespace": "intermediary" }' };
  expect(await constantsOf([jar(NAMED)])).toEqual(FOUND);
  expect(await constantsOf([jar(unpick('class_1', 'field_1', 'method_1'), settings)])).toEqual(FOUND);
  expect(await constantsOf([jar(NAMED)], { namespace: 'intermediary' })).toEqual({
    ...FOUND,
    names: ['a.class_1#field_1'],
  });
});

test("they are not repeated, give way to the user's own, and fail no build", async () => {
  expect(await constantsOf([jar(NAMED), fileWith('same.unpick', NAMED)])).toEqual(FOUND);
  const own = fileWith('own.unpick', unpick('Door', 'AJAR', 'swing', 'mine'));
  expect(await constantsOf([jar(NAMED), own])).toEqual({ ...FOUND, group: 'mine' });
  const { faults } = await checkInputs([jar('unpick v9\n')]);
  expect(faults).toMatchObject([{ severity: 'warning', code: 'unsupported-version', line: 1 }]);
});

test('what else looks like docs in the jar is named', async () => {
  const more = { 'extras/annotations.json': '{}', 'extras/unpick.json': '{}', 'LICENSE.txt': '' };
  const { diagnostics } = await checkInputs([jar(NAMED, more)]);
  expect(diagnostics.filter(({ code }) => code === 'skipped-file')).toMatchObject([
    { file: expect.stringMatching(/!\/extras\/annotations.json$/), message: 'This is not read.' },
  ]);
});

test('apply writes them into code, and convert says that it leaves them out', async () => {
  const code = 'package a; class Door { static final int AJAR = 4; void swing(Door d, int s) { swing(d, 4); } }';
  const [output, inputs] = [folderWith(), [jar(NAMED)]];
  await apply({ sources: folderWith({ 'a/Door.java': code }), output, constants: true, docs: { inputs } });
  expect(readFileSync(join(output, 'a/Door.java'), 'utf8')).toMatch(/swing\(d, (Door\.)?AJAR\)/);
  const converted = await convert({ inputs, to: 'tiny2', out: join(output, 'out.tiny'), strict: true });
  expect(converted).toMatchObject({ ok: true, diagnostics: [{ severity: 'info', code: 'dropped' }] });
});
