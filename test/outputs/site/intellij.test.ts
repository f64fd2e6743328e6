import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { memberRef, signatureOf } from '../../../src/model/members.js';
import { idForFragment } from '../../../src/outputs/site/browser/old-fragments.js';
import { classPath } from '../../../src/outputs/site/urls.js';
import { openPage, serveFolder } from '../../support/browser.js';
import { memberSections, visibleText } from '../../support/html.js';
import { intellij } from '../../support/intellij.js';
import { javadocOfStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildFiles, docs, textOf } from '../../support/project.js';
import { inceptus } from '../../support/shared-builds.js';

const WORDS = { class: 'aardvark', size: 'badger', '<init>(int)': 'coyote', 'clear()': 'dingo', 'put(T)': 'emu' };
const wordsIn = (html) => Object.values(WORDS).filter((word) => html?.includes(word));

const box = (extra = '') => ({
  'a/package-info.json': { comment: 'Ferret.' },
  'a/Box.json': docs(
    { generics: { T: {} }, comment: `The${extra} aardvark.` },
    {
      fields: { size: { type: 'int', comment: `The${extra} badger.` }, viewport: { type: 'int', comment: 'Gecko.' } },
      constructors: [{ params: [{ type: 'int', name: 'n' }], comment: `The${extra} coyote.` }],
      methods: {
        clear: { comment: `The${extra} dingo.` },
        put: { params: [{ type: 'T', name: 't' }], comment: `The${extra} emu.` },
      },
    },
  ),
});

function expectOwnWords(html) {
  const { class: classWord, ...members } = WORDS;
  expect(wordsIn(intellij.classText(html))).toEqual([classWord]);
  for (const [anchor, word] of Object.entries(members)) {
    const erased = anchor.replace('(T)', '(java.lang.Object)');
    expect(wordsIn(intellij.memberText(html, erased))).toEqual([word]);
  }
}

testWith('jdk')(
  'the cutting rules give each word alone on a real javadoc page, and nothing without its markers',
  async () => {
    const { site } = javadocOfStubs((await buildFiles(box())).out, '-Xdoclint:none');
    const html = readFileSync(join(site, 'a/Box.html'), 'utf8');
    expectOwnWords(html);
    const stripped = html.replace(/<!--.*?-->/g, '');
    expect(intellij.classText(stripped)).toBeUndefined();
  },
);

test('they do so on our page, whatever the comments hold', async () => {
  const traps =
    ' id="x" name=y\n\n---\n\nSUMMARY ========\n\n</section>\n\n```java\nint id=1, name=2;\n```\n\n<a name="z">é</a>';
  const { page } = await buildFiles(box(traps));
  const html = page('a/Box.html');
  expectOwnWords(html);
  expect(wordsIn(intellij.memberText(html, 'put(T)'))).toEqual(['emu']);
  expect(visibleText(intellij.memberText(html, 'viewport'))).toBe('viewport public int viewport Gecko.');
  expect(html).toMatch(/^\p{ASCII}*$/u);
  const summary = page('a/package-summary.html');
  expect(visibleText(intellij.packageText(summary, 'a'))).toBe('Package a Description Ferret.');
});

testWith('corpus')('each member of the real docs gives its own text, and none of its neighbours', async () => {
  const { api, page, summary } = await inceptus();
  const squeeze = (text = '') => text.replace(/\s/g, '');
  let count = 0;
  for (const owner of api.classes.values()) {
    const html = page(classPath(owner.name));
    const sections = memberSections(html);
    expect(squeeze(visibleText(intellij.classText(html))), owner.name).toContain(
      squeeze(textOf(owner.docs.description)),
    );
    for (const member of owner.members) {
      const { name, parameters, erasedParameters } = memberRef(owner.name, member);
      const anchor = signatureOf(name, parameters);
      // IntelliJ ignores case, so no page can keep `TYPE` and `type` apart for it.
      if ([...sections.keys()].find((id) => id.toLowerCase() === anchor.toLowerCase()) !== anchor) continue;
      const own = visibleText(sections.get(anchor));
      const erased = signatureOf(name, erasedParameters);
      const hasVariable = erased !== anchor.replace('...', '[]');
      const cuts = [intellij.memberText(html, anchor), intellij.memberText(html, hasVariable ? erased : anchor)];
      expect(cuts.map(visibleText), `${owner.name}#${anchor}`).toEqual([own, own]);
      expect(squeeze(own)).toContain(squeeze(textOf(member.docs.description)));
      count++;
    }
  }
  expect(count).toBeGreaterThan(summary.members * 0.9);
});

const IDS = ['$f', '<init>(int)', 'a$b()', 'arr(int[][],java.lang.String...)', 'gen(java.util.Map.Entry)', 'tva(U[])'];

test.each([
  ['Z:Z:Df', '$f'],
  ['Lid-int-', '<init>(int)'],
  ['Box.Lid(int)', '<init>(int)'],
  ['-init--int-', '<init>(int)'],
  ['a:Db--', 'a$b()'],
  ['arr-int:A:A-java.lang.String...-', 'arr(int[][],java.lang.String...)'],
  ['arr(int[][], java.lang.String[])', 'arr(int[][],java.lang.String...)'],
  ['gen(java.util.Map$Entry)', 'gen(java.util.Map.Entry)'],
  ['gen(java.util.Map.Entry<K, V>)', 'gen(java.util.Map.Entry)'],
  ['tva', 'tva(U[])'],
  ['tva(int)', undefined],
])('the fragment %s means %s', (fragment, id) => {
  expect(idForFragment(fragment, IDS, 'Box.Lid')).toBe(id);
});

testWith('chromium')('a browser lands on the member of an old-style fragment', async () => {
  const page = await openPage(`${await serveFolder((await buildFiles(box())).site)}a/Box.html#Box-int-`);
  expect(await page.locator(':target').getAttribute('id')).toBe('<init>(int)');
});
