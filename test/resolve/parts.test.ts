import { expect, test } from 'vitest';
import { loadConfig } from '../../src/config/load.js';
import { settingsOf } from '../../src/config/settings.js';
import { Reporter } from '../../src/diagnostics/reporter.js';
import { readMappings } from '../../src/index.js';
import { findInputs } from '../../src/inputs/find.js';
import { inputContext } from '../../src/inputs/input.js';
import { readInputs } from '../../src/inputs/kinds.js';
import { toParts } from '../../src/inputs/parts.js';
import { loadJdkTable } from '../../src/io/package-files.js';
import { resolveApi } from '../../src/resolve/index.js';
import { testWith } from '../support/needs.js';
import { docs, folderWith } from '../support/project.js';
import { corpus, libraryJar } from '../support/tools.js';

function freeze(root) {
  const seen = new Set([root]);
  for (const each of seen) {
    Object.freeze(each);
    for (const value of Object.values(each)) if (typeof value === 'object' && value !== null) seen.add(value);
  }
}

/** The parts can be cloned, so they hold no function, and they are frozen, so a pass that changes one throws. */
async function expectReusableParts(config) {
  const settings = settingsOf(config);
  const context = inputContext(settings, new Reporter());
  const read = toParts(await readInputs(findInputs(context), context), loadJdkTable(), context);
  const data = [read.parts, read.accessChanges];
  const before = structuredClone(data);
  freeze(data);
  const [first, second] = [1, 2].map(() => resolveApi({ ...read, settings, reporter: new Reporter() }));
  expect(first.classes.size).toBeGreaterThan(10);
  expect(second).toEqual(first);
  expect(data).toEqual(before);
  return first;
}

test('the parts of the sample, with rules, constants and filters, can be resolved again', async () => {
  const sample = await loadConfig('site.config.ts');
  const more = folderWith({
    'accesstransformer.cfg': 'public-f com.example.orchard.Orchard *',
    'interfaces.json': { 'com/example/orchard/Plot': 'java/lang/Runnable' },
    'a.unpick':
      'v2\nconstant g com/example/orchard/Orchard TICKS_PER_SEASON\ntarget_method com/example/orchard/Orchard fastForward (JZ)V\n\tparam 0 g\n',
  });
  await expectReusableParts({ ...sample, inputs: [...sample.inputs, more], visibility: 'public', authorTags: false });
});

testWith('libraries')('so can those of a jar, with docs that have drifted and a `$` in a name', async () => {
  const described = docs({ comment: 'Not @({this}#gone).' }, { fields: { gone: { type: '{this}' } } });
  const folder = folderWith({ 'com/google/gson/internal/$Gson$Types.json': described });
  const api = await expectReusableParts({ inputs: [libraryJar('gson'), folder], visibility: 'protected' });
  expect([...api.classes.keys(), ...api.unlisted.keys()].filter((name) => /Gson.Types$/.test(name))).toHaveLength(1);
});

testWith('corpus')('so can those of the real JSON docs', () =>
  expectReusableParts({ inputs: [corpus('inceptusnms')] }),
);

test('mappings are data, and their comments still know their place', async () => {
  const text = '{"version": "1.1.0", "classes": [{"name": "a/Box", "javadoc": ["One.",\n  "A \\"b\\" here."]}]}';
  const { mappings } = await readMappings(folderWith({ 'parchment.json': text }));
  const [{ comment }] = mappings.classes;
  expect(structuredClone(mappings).classes[0].comment.value).toBe('One.\nA "b" here.');
  expect(comment.locate(comment.value.indexOf('here'), 4)).toMatchObject({ line: 2, column: 12, length: 4 });
});
