import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { listenOn } from '../../support/browser.js';
import { compile, entriesOf, jarWith } from '../../support/jars.js';
import { sourceList } from '../../support/java.js';
import { startJdtls } from '../../support/jdtls.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, folderWith, once } from '../../support/project.js';
import { run } from '../../support/tools.js';

const SOURCES = {
  'shop/Range.java': `package shop;
    @java.lang.annotation.Documented public @interface Range { int from(); int to(); }`,
  'shop/Shelf.java': `package shop;
    /** Holds wares. */
    public interface Shelf<W> {
      /** Takes a ware. */ W take(W like, int depth);
      /** Holds labels. */
      class Rail { /** Makes a rail. */ public Rail(int length) {} }
    }`,
  'shop/Till.java': `package shop;
    import java.util.*;
    /** Counts money. */
    public class Till implements Shelf<String> {
      /** The most coins. */ public static final int LIMIT = 9;
      /** Its size. */ public int größe;
      /** Opens a till. */ public Till(String owner, long opening) {}
      /** Adds coins. */ public void add(String label, int count) {}
      /** Sorts coins. */ public <C extends Comparable<C>> void sort(Map<String, List<C>> piles, C pivot, int... sizes) {}
      /** Gives change. */ public void change(@Range(from = 1, to = 99) int cents, boolean isExact) {}
      /** Rounds down. @deprecated It loses cents. */ @Deprecated(since = "2") public void round(double amount) {}
      /** Weighs coins. */ public void wäge(int höhe, int 幅) {}
      /** Prints a receipt. */
      public void print(StringBuilder firstLineOfTheReceipt, StringBuilder secondLineOfTheReceipt, Runnable whenDone) {}
      /** Takes a note. */ public String take(String value, int drawer) { return value; }
      /** One sale. */
      public record Sale(int price) { /** Records a sale. */ public Sale {} }
    }`,
  'shop/Abacus.java': `package shop;
    /** Counts by beads.
     * @deprecated Use a till. */
    @Deprecated public class Abacus {}`,
};

const TILL = 'shop.Till it = null; it';
/** Each use of the library, with the comment and the parameters that the sources give. */
const USES = [
  ['shop.^Till it;', 'Counts money.'],
  ['shop.^Shelf it;', 'Holds wares.'],
  ['shop.Shelf.^Rail it;', 'Holds labels.'],
  ['shop.Till.^Sale it;', 'One sale.'],
  ['shop.^Abacus it;', 'Counts by beads.'],
  ['int it = shop.Till.^LIMIT;', 'The most coins.'],
  [`${TILL}.^größe = 1;`, 'Its size.'],
  ['new shop.^Till("", 0L);', 'Opens a till.', 'owner opening'],
  ['new shop.Shelf.^Rail(1);', 'Makes a rail.', 'length'],
  ['new shop.Till.^Sale(1);', 'Records a sale.', 'price'],
  ['shop.Shelf<String> it = null; it.^take("", 1);', 'Takes a ware.', 'like depth'],
  [`${TILL}.^take("", 1);`, 'Takes a note.', 'value drawer'],
  [`${TILL}.^add("", 1);`, 'Adds coins.', 'label count'],
  [`${TILL}.^sort(null, "", 1);`, 'Sorts coins.', 'piles pivot sizes'],
  [`${TILL}.^change(1, true);`, 'Gives change.', 'cents isExact'],
  [`${TILL}.^round(1.5);`, 'Rounds down.', 'amount'],
  [`${TILL}.^wäge(1, 2);`, 'Weighs coins.', 'höhe 幅'],
  [`${TILL}.^print(null, null, null);`, 'Prints a receipt.', 'firstLineOfTheReceipt secondLineOfTheReceipt whenDone'],
].map(([line, comment, names = '']) => ({ line, comment, names }));
const useOf = (name) => USES.find(({ line }) => line.includes(`^${name}`)).line;

const stops = [];
afterAll(() => Promise.all(stops.map((stop) => stop())));

const server = once(async () => {
  // Without debugging information, so that every name has to come from the docs.
  const library = jarWith(entriesOf(compile(SOURCES, '-g:none')));
  const sources = folderWith(SOURCES);
  const { out, site } = await buildInputs([sources], { jars: true });
  const bare = await buildInputs([library], { jars: true });
  const control = folderWith();
  run('javadoc', ['-quiet', '-encoding', 'utf8', '-Xdoclint:none', '-d', control, sourceList(sources)]);
  const served = await listenOn(site);
  const ways = {
    jar: { javadoc: join(out, 'api-javadoc.jar') },
    address: { javadoc: served.url },
    stubs: { sources: join(out, 'api-sources.jar') },
    guessed: { javadoc: join(bare.out, 'api-javadoc.jar') },
    control: { javadoc: jarWith(entriesOf(control)) },
  };
  const lines = USES.map(({ line }) => line);
  const jdtls = await startJdtls(
    Object.fromEntries(Object.entries(ways).map(([name, docs]) => [name, { library, docs, lines }])),
  );
  stops.push(jdtls.stop, served.close);
  // Where a method is the first to need a page, the server sometimes misses that it has come, and waits out its timeout.
  const classes = lines.filter((line) => line.endsWith(' it;'));
  for (const way of Object.keys(ways)) for (const line of classes) await jdtls.hover(way, line);
  return jdtls;
});

/** Of `void shop.Till.sort(Map<String, List<C>> piles, C pivot)`, with whatever else has got into them. */
function namesIn(header) {
  const list = /\((.*)\)/s.exec(header)?.[1] ?? '';
  return [...list.replace(/<[^/]*>|@\w+\(.*?\)/g, '').matchAll(/(\S+?)(?:,|$)/g)].map(([, name]) => name).join(' ');
}

async function seenWith(way) {
  const seen = [];
  for (const { line } of USES) {
    const { header, text } = await (await server()).hover(way, line);
    const comment = USES.map((use) => use.comment).filter((each) => text.includes(each));
    seen.push({ line, comment: comment.join(' '), names: namesIn(header) });
  }
  return seen;
}

const inEclipse = testWith('jdk', 'jdtls');

for (const way of ['jar', 'address', 'stubs'])
  inEclipse(`with our ${way} attached, each hover has its own comment and the right names`, async () => {
    expect(await seenWith(way)).toEqual(USES);
  });

inEclipse("javadoc's jar gives the same for a plain method, and other names where an annotation misleads", async () => {
  const seen = await seenWith('control');
  const at = (name) => USES.findIndex(({ line }) => line === useOf(name));
  expect(seen[at('add')]).toEqual(USES[at('add')]);
  expect(seen[at('change')].names).not.toBe(USES[at('change')].names);
});

inEclipse('signature help and completion have the names, guessed ones too', async () => {
  const jdtls = await server();
  for (const [way, label] of [
    ['jar', 'add(String label, int count) : void'],
    ['guessed', 'add(String text, int value) : void'],
  ]) {
    expect(await jdtls.signatureHelp(way, useOf('add'))).toEqual([label]);
    expect(await jdtls.completion(way, useOf('add'))).toContain(label);
  }
  expect((await jdtls.hover('guessed', useOf('add'))).text).toContain(' text, int value)');
  const guessed = (await seenWith('guessed')).map(({ names }) => names);
  expect(guessed.join(' ')).toMatch(/^[\w ]+$/);
  expect(guessed.join(' ')).not.toMatch(/\barg\d/);
});

inEclipse('a signature has no backticks, and a deprecated class has its note', async () => {
  const jdtls = await server();
  expect((await jdtls.hover('jar', useOf('sort'))).text).not.toContain('`');
  expect((await jdtls.hover('jar', useOf('Abacus'))).text).toMatch(/^\*\*Deprecated\.\*\*\s+Use a till\./);
});
