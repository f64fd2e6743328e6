import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readMappings } from '../../src/index.js';
import { renameDescriptor, toInternalName } from '../../src/java/descriptors.js';
import { fileWith, outline } from '../support/jars.js';
import { testWith } from '../support/needs.js';
import { obfuscate } from '../support/programs.js';
import { checkInputs, once } from '../support/project.js';
import { libraryJar } from '../support/tools.js';

const test = testWith('jdkSources', 'libraries', 'proguard');
const plain = once(() => checkInputs([libraryJar('guava')]));

const obfuscated = once(async () => {
  const { jar, mapping } = obfuscate([libraryJar('guava')], '-dontpreverify -keep class com.google.common.base.Ascii');
  const { classes } = (await readMappings(mapping)).mappings;
  const official = new Map(classes.map(({ names }) => [names[0], names[1]]));
  return { jar, mapping, classes, official: (name) => official.get(name) ?? name };
});

// ProGuard reorders interfaces, members and annotations, and its mapping does not say how.
function outlines({ api }) {
  const sorted = (each) => ({
    ...each,
    annotations: each.annotations.toSorted((a, b) => a.type.name.localeCompare(b.type.name)),
    parameters: each.parameters?.map(sorted),
  });
  return [...api.classes.values()].flatMap((doc) => {
    const interfaces = doc.interfaces.toSorted((a, b) => a.name.localeCompare(b.name));
    const lines = outline({ ...sorted(doc), interfaces, members: doc.members.map(sorted) }, { names: false });
    return lines.map((line) => `${doc.name}: ${line}`).sort();
  });
}

async function expectPlain(inputs) {
  const restored = await checkInputs([(await obfuscated()).jar, ...inputs]);
  const [made, wanted] = [new Set(outlines(restored)), new Set(outlines(await plain()))];
  expect(wanted.size).toBeGreaterThan(15_000);
  expect([...made].filter((line) => !wanted.has(line))).toEqual([]);
  expect([...wanted].filter((line) => !made.has(line))).toEqual([]);
  expect(restored.faults).toEqual([]);
}

test('guava comes back whole with the one file of ProGuard', async () => {
  const { jar, mapping } = await obfuscated();
  expect((await checkInputs([jar])).api.classes.has('com.google.common.base.Joiner')).toBe(false);
  expect(readFileSync(mapping, 'utf8')).toMatch(/ compareTo\(com.google.*\) -> [a-z]\n/);
  await expectPlain([mapping]);
});

test('guava comes back whole with two chained Tiny files that name no override and no bridge', async () => {
  const { classes, official } = await obfuscated();
  const declared = new Map(
    [...(await plain()).api.classes.values()].map((doc) => [toInternalName(doc.name), doc.members]),
  );
  const ids = new Map(classes.map(({ names }, index) => [names[0], `net/example/class_${index}`]));
  const idOf = (name) => {
    const [outer, ...inner] = name.split('$');
    const segment = (part, depth) =>
      /^\d/.test(part)
        ? part
        : ids
            .get([outer, ...inner.slice(0, depth + 1)].join('$'))
            .split('/')
            .at(-1);
    return ids.has(name) ? [ids.get(outer), ...inner.map(segment)].join('$') : name;
  };
  const [first, second] = [['tiny\t2\t0\tofficial\tintermediary'], ['tiny\t2\t0\tintermediary\tnamed']];
  let count = 0;
  for (const {
    names: [name],
    fields,
    methods,
  } of classes) {
    first.push(`c\t${official(name)}\t${idOf(name)}`);
    second.push(`c\t${idOf(name)}\t${name}`);
    const isRoot = ({ names, descriptor }) =>
      declared
        .get(name)
        ?.some(
          (each) =>
            each.name === names[0] &&
            each.descriptor === descriptor &&
            each.kind === 'method' &&
            each.overrides.length === 0,
        );
    for (const { names, descriptor } of [...fields, ...methods.filter(isRoot)]) {
      const kind = descriptor.startsWith('(') ? 'method' : 'field';
      const id = `${kind}_${count++}`;
      first.push(`\t${kind[0]}\t${renameDescriptor(descriptor, official)}\t${names[1]}\t${id}`);
      second.push(`\t${kind[0]}\t${renameDescriptor(descriptor, idOf)}\t${id}\t${names[0]}`);
    }
  }
  await expectPlain([fileWith('intermediary.tiny', first.join('\n')), fileWith('named.tiny', second.join('\n'))]);
});

test('guava comes back whole with a pair of CSRG files', async () => {
  const { classes } = await obfuscated();
  const members = classes.flatMap(({ names: [owner], fields, methods }) => [
    ...fields.map(({ names }) => `${owner} ${names[1]} ${names[0]}`),
    ...methods.map(({ names, descriptor }) => `${owner} ${names[1]} ${descriptor} ${names[0]}`),
  ]);
  const classLines = classes.map(({ names }) => `${names[1]} ${names[0]}`);
  await expectPlain([fileWith('members.csrg', members.join('\n')), fileWith('classes.csrg', classLines.join('\n'))]);
});
