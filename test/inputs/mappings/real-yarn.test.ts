import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { convert } from '../../../src/index.js';
import { auditLinks } from '../../support/html.js';
import { compileStubsWith } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, folderWith, once, snapshotOf } from '../../support/project.js';
import { corpus, newJdkFile } from '../../support/tools.js';

const YARN = corpus('yarn-1.21.3');

// The tests of Parchment follow the links of the optional pages.
const built = once(() => buildInputs([YARN], { memberPages: 'none', usePages: false }));

/** What has a page or a section: no anonymous or local class, no lambda, and no method that has only an id. */
function countsInFiles() {
  let classes = 0;
  const members = new Set();
  for (const [path, text] of Object.entries(snapshotOf(YARN))) {
    const around = [];
    for (const [, tabs, kind, rest] of text.matchAll(/^(\t*)(CLASS|FIELD|METHOD) (.*)/gm)) {
      const words = rest.split(' ');
      around.length = tabs.length;
      if (kind === 'CLASS') around.push(words[0]);
      if (around.some((name) => /^\d/.test(name))) continue;
      const [name, descriptor] = words.slice(-2);
      if (kind === 'CLASS') classes++;
      // Methods that differ only in their return type are one.
      else if (kind === 'FIELD' || !/^((method|comp)_\d+$|lambda\$)/.test(name))
        members.add(`${path} ${around} ${name} ${descriptor.replace(/\).*/, '')}`);
    }
  }
  return { classes, members: members.size };
}

testWith('corpus')('Yarn builds with true warnings alone, and no dead link', async () => {
  const { faults, summary, site } = await built();
  expect(summary).toMatchObject(countsInFiles());
  // Each names a class that this version lacks or cannot tell from another, or is a slip in a tag.
  expect(faults.map(({ file, code }) => `${basename(file, '.mapping')} ${code}`)).toEqual([
    'BlockEntityType missing-class',
    'EntityModel ambiguous-link',
    'Goal unknown-tag',
    ...['Recipe', 'FilteredMessage', 'LinkedBlockPosHashSet', 'Codecs', 'Codecs'].map(
      (name) => `${name} missing-class`,
    ),
  ]);
  expect(auditLinks(site).faults).toEqual([]);
});

// They mention classes of Java 21.
testWith('corpus', 'newJdk')("Yarn's stubs compile, and pass doclint's check of references", async () => {
  const { status, errors } = compileStubsWith(
    newJdkFile('bin/javac'),
    (await built()).out,
    '-Xdoclint:reference/private',
  );
  expect({ status, errors }).toEqual({ status: 0, errors: [] });
});

testWith('corpus')('Yarn comes back from Tiny v2 byte for byte', async () => {
  const [tiny, back] = [join(folderWith(), 'yarn.tiny'), folderWith()];
  await convert({ inputs: [YARN], to: 'tiny2', out: tiny });
  await convert({ inputs: [tiny], to: 'enigma', out: back });
  // One file's name differs in case from that of its class.
  const byPath = (root) => new Map(Object.entries(snapshotOf(root)).map(([path, text]) => [path.toLowerCase(), text]));
  const [before, after] = [byPath(YARN), byPath(back)];
  after.delete('.docgen-mappings');
  expect(after.size).toEqual(before.size);
  expect([...before.keys()].filter((path) => before.get(path) !== after.get(path))).toEqual([]);
});
