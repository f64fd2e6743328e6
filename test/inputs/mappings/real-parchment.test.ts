import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { printText } from '../../../src/diagnostics/print-text.js';
import { visitNodes } from '../../../src/model/comment.js';
import { commentsOfApi } from '../../../src/model/traverse.js';
import { auditLinks, mainText, memberSections } from '../../support/html.js';
import { compileStubs, javadocOfStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { exportOf, modelOf, simpleTextOf } from '../../support/parchment.js';
import { buildInputs, checkInputs, filesIn, folderWith, once, snapshotOf, writeFiles } from '../../support/project.js';
import { corpus } from '../../support/tools.js';

const test = testWith('corpus');
const PARCHMENT = corpus('parchment-1.20.4');
const data = once(() => exportOf(PARCHMENT));
const namedClasses = () => data().classes.filter(({ name }) => !/\$\d/.test(name));
const alone = once(() => buildInputs([PARCHMENT]));

/** The files whose class has JSON docs too, and those with links. The others would only repeat the build of Parchment alone. */
function documentedPart() {
  const inJson = new Set(filesIn(corpus('inceptusnms')).map((path) => path.replace(/(\$.*)?\.json$/, '.mapping')));
  const files = filesIn(PARCHMENT)
    .map((path) => ({ path, text: readFileSync(join(PARCHMENT, path), 'utf8') }))
    .filter(({ path, text }) => !path.endsWith('.mapping') || inJson.has(path) || /\{@link|@see/.test(text));
  const folder = join(folderWith(), basename(PARCHMENT));
  writeFiles(folder, Object.fromEntries(files.map(({ path, text }) => [path, text])));
  return folder;
}

const merged = once(() =>
  buildInputs([corpus('inceptusnms'), documentedPart()], {
    variables: { V: 'v1_20_R2' },
    memberPages: 'none',
    usePages: false,
  }),
);

test('each of the named classes has a page, and no link is dead', async () => {
  const { site, summary } = await alone();
  expect(summary.classes).toBe(namedClasses().length);
  expect(namedClasses().filter(({ name }) => !existsSync(join(site, `${name.replaceAll('$', '.')}.html`)))).toEqual([]);
  expect(auditLinks(site).faults).toEqual([]);
});

test('each link that names one of the classes beyond doubt leads to its page', async () => {
  const { api } = await alone();
  const classesByName = new Map();
  for (const { name } of namedClasses()) {
    const className = name.replaceAll('/', '.');
    for (const written of new Set([className, className.split('.').at(-1)].map((each) => each.replaceAll('$', '.'))))
      classesByName.set(written, [...(classesByName.get(written) ?? []), className]);
  }
  const inJdk = new Set(readFileSync('data/jdk.tsv', 'utf8').match(/(?<=^\w+\t)\w+/gm));
  const links = [];
  for (const { nodes } of commentsOfApi(api)) {
    visitNodes(nodes, ({ target, reference }) => {
      if (!reference?.location) return;
      const { file, line, column } = reference.location;
      const text = readFileSync(file, 'utf8').split('\n')[line - 1];
      const [written, member] = /^[^\s(}]*/.exec(text.slice(column - 1))[0].split('#');
      const isLink = /\{@link(plain)? $/.test(text.slice(0, column - 1));
      const candidates = classesByName.get(written) ?? [];
      const isCertain = written === '' || (candidates.length === 1 && !inJdk.has(written));
      // A member may be inherited, and is then on the page of another class.
      const owner = target?.className ?? target?.member?.className;
      const hasPage = member ? api.classes.has(owner) || owner === 'java.lang.Object' : owner === candidates[0];
      if (isLink && isCertain) links.push({ at: `${file}:${line}`, hasPage });
    });
  }
  expect(links).not.toEqual([]);
  expect(links.filter(({ hasPage }) => !hasPage)).toEqual([]);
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
  const targets = Object.values(snapshotOf(corpus('unpick-yarn')))
    .join('\n')
    .match(/^\t(param|return) /gm);
  const refused = diagnostics.filter(({ code }) => code === 'no-such-slot');
  expect(diagnostics.find(({ code }) => code === 'unmatched-targets').message).toContain(
    `Of ${targets.length - refused.length} unpick targets`,
  );
});

testWith('corpus', 'jdk')('the stubs of Parchment compile', async () => {
  expect(compileStubs((await alone()).out).errors).toEqual([]);
});

testWith('corpus', 'jdk')('merged with the JSON docs, the stubs compile and javadoc accepts them', async () => {
  const { out } = await merged();
  expect(compileStubs(out).errors).toEqual([]);
  expect(javadocOfStubs(out, '-Xdoclint:none')).toMatchObject({ status: 0, errors: [] });
});
