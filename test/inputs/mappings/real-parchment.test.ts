import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { printText } from '../../../src/diagnostics/print-text.js';
import { visitNodes } from '../../../src/model/comment.js';
import { commentsOfApi } from '../../../src/model/traverse.js';
import { auditLinks, mainText, memberSections } from '../../support/html.js';
import { compileStubs, javadocOfStubs } from '../../support/java.js';
import { nameSearchOf } from '../../support/names.js';
import { testWith } from '../../support/needs.js';
import { exportOf, modelOf, simpleTextOf } from '../../support/parchment.js';
import { buildInputs, checkInputs, folderWith, once } from '../../support/project.js';
import { corpus } from '../../support/tools.js';

const test = testWith('corpus');
const PARCHMENT = corpus('parchment-1.20.4');
const data = once(() => exportOf(PARCHMENT));
const alone = once(() => buildInputs([PARCHMENT], { search: true }));
const merged = once(() => buildInputs([corpus('inceptusnms'), PARCHMENT], { variables: { V: 'v1_20_R2' } }));

test('each of the named classes has a page, and no link is dead', async () => {
  const { site, summary } = await alone();
  const named = data().classes.filter(({ name }) => !/\$\d/.test(name));
  expect(named).toHaveLength(5909);
  expect(summary.classes).toBe(5909);
  expect(named.filter(({ name }) => !existsSync(join(site, `${name.replaceAll('$', '.')}.html`)))).toEqual([]);
  expect(auditLinks(site).faults).toEqual([]);
});

test('at least 289 of the inline links lead to a class with a page', async () => {
  const { api } = await alone();
  const linked = new Set();
  for (const { nodes } of commentsOfApi(api)) {
    visitNodes(nodes, ({ target, reference }) => {
      if (!api.classes.has(target?.className ?? target?.member?.className)) return;
      const { file, line, column } = reference.location;
      const before = readFileSync(file, 'utf8')
        .split('\n')
        [line - 1].slice(0, column - 1);
      if (/\{@link(plain)? $/.test(before)) linked.add(reference);
    });
  }
  expect(linked.size).toBeGreaterThanOrEqual(289);
});

test('the folder, an export and the simple format give the same model', async () => {
  const folder = folderWith({ 'parchment.json': JSON.stringify(data()), 'simple.txt': simpleTextOf(data()) });
  const expected = modelOf(await alone());
  for (const name of ['parchment.json', 'simple.txt']) {
    const model = modelOf(await checkInputs([join(folder, name)]));
    expect(model).toHaveLength(expected.length);
    expect(model.find((each, index) => each !== expected[index])).toBeUndefined();
  }
});

test('with the JSON docs, a class is one page with each member once', async () => {
  const { page, keys, diagnostics } = await merged();
  const compound = page('net/minecraft/nbt/CompoundTag.html');
  expect(mainText(compound)).toMatch(
    /public class CompoundTag .*From JSON docs \(inceptusnms\) and Parchment \(parchment-1.20.4/,
  );
  expect([...memberSections(compound).keys()].filter((id) => id.startsWith('putInt('))).toHaveLength(1);
  expect(keys('net.minecraft.core.Direction').filter((key) => key.startsWith('<init>'))).toHaveLength(1);
  expect(keys('net.minecraft.core.Holder$Reference').filter((key) => key.startsWith('bindValue'))).toHaveLength(1);
  const printed = printText(
    diagnostics.filter(({ isDetail }) => !isDetail),
    { colour: false, verbose: false },
  );
  expect(printed).toMatch(/and \d+ more \[missing-class\] warnings/);
});

test("Yarn's unpick files are read without an error", async () => {
  const { ok, diagnostics } = await checkInputs([corpus('unpick-yarn')]);
  expect(ok).toBe(true);
  expect(diagnostics.find(({ code }) => code === 'unmatched-targets').message).toMatch(/^Of 378 unpick targets/);
});

testWith('corpus', 'jdk')('the stubs of Parchment compile', async () => {
  expect(compileStubs((await alone()).out).errors).toEqual([]);
});

testWith('corpus', 'jdk')('merged with the JSON docs, the stubs compile and javadoc accepts them', async () => {
  const { out } = await merged();
  expect(compileStubs(out).errors).toEqual([]);
  expect(javadocOfStubs(out, '-Xdoclint:none')).toMatchObject({ status: 0, errors: [] });
});

test('the wanted class or member is the first result of at least 98% of sampled names', async () => {
  const search = nameSearchOf(await alone());
  const classes = data().classes.filter(({ name }) => !/\$\d/.test(name));
  const pageOf = ({ name }) => `${name.replaceAll('$', '.')}.html`;
  const titleOf = ({ name }) => name.split('/').at(-1).replaceAll('$', '.');
  const members = classes.flatMap((owner) =>
    [...(owner.fields ?? []), ...(owner.methods ?? [])]
      .filter(({ name }) => !/[<$]/.test(name))
      .map(({ name }) => [`${titleOf(owner)}.${name}`, `${pageOf(owner)}#${name}`]),
  );
  const sample = (list) => fc.sample(fc.constantFrom(...list), { numRuns: 300, unbiased: true });
  const queries = [...sample(classes.map((each) => [titleOf(each), pageOf(each)])), ...sample(members)];
  const missed = queries.filter(([query, url]) => search(query)[0]?.url.split('(')[0] !== url);
  expect(missed.length / queries.length, missed.join('\n')).toBeLessThanOrEqual(0.02);
});
