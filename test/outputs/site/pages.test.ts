import { describe, expect, test } from 'vitest';
import { attributeValues, auditLinks, mainText, memberSections, visibleText } from '../../support/html.js';
import { buildFiles, buildSample, docs, filesIn, snapshotOf } from '../../support/project.js';
import { sample } from '../../support/shared-builds.js';

const ORCHARD = 'com/example/orchard';

test('the sample builds under strict, with no dead link', async () => {
  const { ok, site } = await sample();
  const { count, faults } = auditLinks(site, (path) => path === '404.html');
  expect({ ok, faults }).toEqual({ ok: true, faults: [] });
  expect(count).toBeGreaterThan(1000);
});

test('two builds are the same to the byte', async () => {
  const [first, second] = [await sample(), await buildSample({ search: true, jars: true })];
  const files = snapshotOf(first.out);
  expect(first.ok).toBe(true);
  expect(second.ok).toBe(true);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(['site/index.html', 'site/pagefind/pagefind-entry.json', 'orchard-javadoc.jar']),
  );
  expect(snapshotOf(second.out)).toEqual(files);
});

test('a class page has what javadoc shows', async () => {
  const { page } = await sample();
  const tree = mainText(page(`${ORCHARD}/plant/Tree.html`));
  expect(tree).toContain('public class Tree extends Plant<Apple> An apple tree.');
  expect(tree).toContain('Also implements Tickable From JSON docs (content).');
  expect(tree).toContain(
    'Nested classes class Tree.Builder Describes a Tree step by step. Inherited from Plant Plant.Stage',
  );
  expect(tree).toContain('List<Apple> pick() Shakes the tree. Inherited from Plant feed, getStage');
  expect(tree).toContain("Constant value '♣'");
  expect(tree).toContain('Specified by pick() in Plant Returns Up to two apples');
  expect(mainText(page(`${ORCHARD}/plant/Plant.html`))).toContain('Known subclasses Tree, Vine');
  expect(mainText(page(`${ORCHARD}/plant/Fruit.html`))).toContain('Known implementing classes Apple, Grape');
  expect(mainText(page(`${ORCHARD}/server/v2_4/ServerOrchard.html`))).toMatch(
    /is incomplete.*Overrides save\(\) in Orchard/,
  );

  const harvest = memberSections(page(`${ORCHARD}/Orchard.html`)).get(
    'harvest(java.lang.Class,com.example.orchard.storage.Crate,com.example.orchard.Plot...)',
  );
  expect(visibleText(harvest)).toContain(
    'public <F extends Fruit> Map<Plot, List<F>> harvest( Class<F> kind, Crate<? super F> crate, Plot... plots) ' +
      'Picks all ripe fruit of one kind. Type parameters F – The kind of fruit. Parameters kind –',
  );
});

test('a class that no input describes claims no kind', async () => {
  expect(mainText((await sample()).page(`${ORCHARD}/storage/Ledger.html`))).not.toMatch(/public|class Ledger/);
});

test('a member page gathers overloads, names overriders and previews itself', async () => {
  const { page } = await buildSample({ url: 'https://docs.test/orchard' });
  const plant = page(`${ORCHARD}/Orchard-members/method-plant.html`);
  expect(memberSections(plant).size).toBe(2);
  expect(plant).toContain('<title>Orchard.plant - Orchard API</title>');
  expect(attributeValues(plant, 'content')).toEqual(
    expect.arrayContaining([
      'Orchard.plant',
      'void plant(Plot plot, Plant<?> plant) (1 of 2 overloads) — Puts a plant on a plot, and tells its neighbours and the players.',
      `https://docs.test/orchard/${ORCHARD}/Orchard-members/method-plant.html`,
    ]),
  );
  expect(mainText(page(`${ORCHARD}/plant/Plant-members/method-pick.html`))).toContain(
    'Overridden by pick() in Tree pick() in Vine',
  );
});

describe('member pages', () => {
  const field = { type: 'int', comment: 'Described.' };
  const files = {
    'a/Box.json': docs(
      {},
      { fields: { x: field, X: field, bare: { type: 'int' } }, methods: { x: { comment: 'Too.' } } },
    ),
  };

  test.each([
    ['all', 4],
    ['documented', 3],
    ['none', 0],
  ])('%s gives %i, and no two differ only by case', async (memberPages, count) => {
    const { site } = await buildFiles(files, { memberPages });
    const paths = filesIn(site).filter((path) => path.includes('-members/'));
    expect(paths.length).toEqual(count);
    expect(new Set(paths.map((path) => path.toLowerCase())).size).toEqual(count);
    expect(auditLinks(site).faults).toEqual([]);
  });
});

test('a class cannot take the place of the front page', async () => {
  const { codes, page, site } = await buildFiles({ 'index.json': docs({ comment: 'Mine.' }) });
  expect(codes).toEqual(['path-clash']);
  expect(auditLinks(site).faults).toEqual([]);
  expect(mainText(page('index-class.html'))).toContain('Mine.');
});

test('overloads that read alike get different anchors', async () => {
  const overload = (bound) => ({ generics: { U: { extends: [bound] } }, params: [{ type: 'U', name: 'u' }] });
  const { page } = await buildFiles({
    'a/Box.json': docs({}, { methods: { clash: [overload('Number'), overload('Runnable')] } }),
  });
  expect([...memberSections(page('a/Box.html')).keys()]).toEqual(['clash(U)', 'clash(java.lang.Runnable)']);
});

test('a class page leads with what it does, names each supertype once, and folds long lists', async () => {
  const heirs = Array.from({ length: 13 }, (_, number) => `class Heir${number} extends Box {}`).join(' ');
  const { page } = await buildFiles({
    'a/Box.java': `package a; /** Holds things. */ public class Box extends Mid implements Runnable {} class Mid extends Top implements Cloneable {} class Top {} ${heirs}`,
  });
  expect(mainText(page('a/Box.html'))).toMatch(
    /class Box public class Box extends Mid implements Runnable Holds things\. Also extends Top Also implements Cloneable Known subclasses Heir0,( Heir\d+,){5} 7 more/,
  );
  expect(page('a/Box.html')).toContain('<svg');
  expect(page('a/Heir1.html')).not.toContain('<svg');
  expect(page('a/Top.html')).toContain('<svg');
});

test('only a class with subtypes has a diagram, and a crowd is counted', async () => {
  const children = Array.from({ length: 30 }, (_, number) => [`a/Child${number}.json`, docs({ extends: 'Base' })]);
  const { page } = await buildFiles({ 'a/Base.json': docs(), 'a/Alone.json': docs(), ...Object.fromEntries(children) });
  expect(page('a/Alone.html')).not.toContain('<svg');
  expect(page('a/Base.html')).toMatch(/<svg.*>Base<.*>Child0<.*>\d+ more</s);
});

test('Java code blocks are coloured, and read the same', async () => {
  const html = (await sample()).page('com/example/orchard/Orchard.html');
  expect(html).toContain('<span class="hljs-keyword">new</span>');
  expect(mainText(html)).toContain('Orchard orchard = new Orchard("North slope", 16, 16);');
});
