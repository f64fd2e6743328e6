import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { convert } from '../../../src/index.js';
import { auditLinks } from '../../support/html.js';
import { compileStubsWith } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { buildInputs, folderWith, once, snapshotOf } from '../../support/project.js';
import { corpus, newJdkFile } from '../../support/tools.js';

const YARN = corpus('yarn-1.21.3');

const built = once(() => buildInputs([YARN]));

testWith('corpus')('Yarn builds with true warnings alone, and no dead link', async () => {
  const { faults, summary, site } = await built();
  expect(summary).toMatchObject({ classes: 8006, members: 67_512 - 9060 });
  // Each names a class that this version lacks or cannot tell from another, or is a slip in a tag.
  expect(faults.map(({ file, code }) => `${basename(file, '.mapping')} ${code}`)).toEqual([
    'BlockEntityType missing-class',
    'EntityModel ambiguous-link',
    'Goal unknown-tag',
    ...[
      'AxolotlBrain',
      'AxolotlBrain',
      'AxolotlBrain',
      'WolfEntity',
      'Recipe',
      'FilteredMessage',
      'LinkedBlockPosHashSet',
      'Codecs',
      'Codecs',
    ].map((name) => `${name} missing-class`),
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
