import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect } from 'vitest';
import { runMigrate } from '../../../src/commands/migrate.js';
import { runRemap } from '../../../src/commands/remap.js';
import { runScaffold } from '../../../src/commands/scaffold.js';
import { TypeWriter } from '../../../src/formats/json-docs/type-writer.js';
import { binaryNameOf, nestedName, outerOf, packageOf, simpleName, sourceName } from '../../../src/java/names.js';
import { classType } from '../../../src/java/types.js';
import { visitNodes } from '../../../src/model/comment.js';
import { memberKey, refKey } from '../../../src/model/members.js';
import { commentsOfHeader, commentsOfMember } from '../../../src/model/traverse.js';
import { testWith } from '../../support/needs.js';
import { checkInputs, filesIn, folderWith, snapshotOf } from '../../support/project.js';
import { libraryJar } from '../../support/tools.js';

const JAR = libraryJar('gson');
/** DOCGEN_CASES=50 makes a longer search. */
const CASES = Number(process.env.DOCGEN_CASES ?? 2);

/** Scaffolds every class, half of them in each form, and gives each text links in several spellings. */
async function documented(api, random) {
  const folder = folderWith();
  const classes = [...api.classes.values()];
  const tops = classes.filter(({ name }) => !outerOf(name));
  for (const isShort of [false, true]) {
    const names = tops.filter((_, n) => n % 2 === Number(isShort)).map(({ name }) => sourceName(name));
    expect(await runScaffold({ inputs: [JAR] }, names, { out: folder, isShort })).toMatchObject({ ok: true });
  }
  const isUnique = (name) => classes.filter((each) => simpleName(each.name) === name).length === 1;
  let count = 0;
  const files = filesIn(folder).map((path) => {
    const types = new TypeWriter(path.slice(0, -'.json'.length).replaceAll('/', '.'), new Map());
    const link = () => {
      const owner = random.pick(classes);
      const isSimple =
        random.chance(0.5) &&
        !/\$.*\./.test(nestedName(owner.name)) &&
        nestedName(owner.name).split('.').every(isUnique);
      const type = isSimple ? nestedName(owner.name) : types.type(classType(owner.name));
      const places = [owner, ...owner.relations.superclasses.flatMap(({ type }) => api.classes.get(type.name) ?? [])];
      const member = random.pick(random.pick(places).members.filter((each) => each.kind !== 'constructor'));
      const target = member
        ? `${type}#${types.key(
            member,
            places.flatMap(({ members }) => members),
          )}`
        : type;
      return random.chance(0.8) ? `@(${target})` : `{@link ${target}}`;
    };
    const text = readFileSync(join(folder, path), 'utf8').replaceAll(
      '""',
      () => `"Text ${count++}${random.chance(0.25) ? `: ${link()}` : ''}."`,
    );
    return [path, random.chance(0.3) ? `\ufeff${text.replaceAll('\n', '\r\n')}` : text];
  });
  expect(count).toBeGreaterThan(1000);
  return Object.fromEntries(files);
}

function randomFrom(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 50_000 });
  let position = 0;
  const next = () => numbers[position++ % numbers.length];
  return { pick: (items) => items[next() % items.length], chance: (share) => next() % 1000 < share * 1000 };
}

/** Gives some names a fresh one, and has others swap or move up in a chain. */
function shuffled(names, fresh, random) {
  const chosen = names.filter(() => random.chance(0.4));
  const result = new Map();
  while (chosen.length > 0) {
    const ring = chosen.splice(0, random.pick([1, 1, 2, 3]));
    const last = ring.length > 1 && random.chance(0.5) ? ring[0] : fresh(ring[0]);
    for (const [n, name] of ring.entries()) result.set(name, ring[n + 1] ?? last);
  }
  return result;
}

function randomNames(api, random) {
  const classes = [...api.classes.values()];
  const packages = [...new Set(classes.map(({ name }) => packageOf(name))), 'org.fresh'];
  const tops = shuffled(
    classes.map(({ name }) => name).filter((name) => !binaryNameOf(name).includes('$')),
    (name) =>
      random.pick([
        `${name}2`,
        name.replace(/[a-z](?=[^.]*$)(?<=[A-Z][^.]*)/, (letter) => letter.toUpperCase()),
        `${random.pick(packages.filter((each) => each !== packageOf(name)))}.${simpleName(name)}`,
      ]),
    random,
  );
  const nested = new Set(classes.filter(() => random.chance(0.2)).map(({ name }) => name));
  const className = (name) =>
    outerOf(name)
      ? `${className(outerOf(name))}$${simpleName(name)}${nested.has(name) ? 'Inner' : ''}`
      : (tops.get(name) ?? name);

  const members = classes.flatMap((owner) => owner.members);
  const isOfJdk = ({ overrides = [] }) => overrides.some(({ member }) => !api.classes.has(member.className));
  const fixed = new Set(['<init>', 'values', 'valueOf', ...members.filter(isOfJdk).map(({ name }) => name)]);
  const free = [...new Set(members.map(({ name }) => name))].filter((name) => !fixed.has(name));
  const memberNames = shuffled(free, (name) => `${name}Anew`, random);
  return { className, memberName: (name) => memberNames.get(name) ?? name };
}

/** The same renames as CSRG for `remap`, and as the config's `renames` in both directions. */
function written(api, { className, memberName }) {
  const internal = (name) => binaryNameOf(name).replaceAll('.', '/');
  const lines = [];
  const [there, back] = [{}, {}];
  for (const { name: owner, members } of api.classes.values()) {
    const [from, to] = [owner, className(owner)];
    lines.push(`${internal(from)} ${internal(to)}`);
    if (from !== to) [there[from], back[to]] = [to, from];
    for (const { name, descriptor } of members.filter(({ name }) => memberName(name) !== name)) {
      lines.push([internal(owner), name, descriptor, memberName(name)].filter(Boolean).join(' '));
      [there[`${from}#${name}`], back[`${to}#${memberName(name)}`]] = [memberName(name), name];
    }
  }
  return { mappings: join(folderWith({ 'names.csrg': lines.join('\n') }), 'names.csrg'), there, back };
}

/** The numbers of the texts of each class and member, and where their links lead, in the given names. */
function textsOf(api, { className, memberName } = { className: (name) => name, memberName: (name) => name }) {
  const types = new Map([...api.classes.keys()].map((name) => [sourceName(name), sourceName(className(name))]));
  const id = (owner, key = '') =>
    `${className(owner)}#${key.replace(/[^(),[\]]+/g, (word, at) => (at === 0 ? memberName(word) : (types.get(word) ?? word)))}`;
  const shown = (comments) => {
    const parts = [];
    visitNodes(
      comments.flatMap(({ nodes }) => nodes),
      ({ type, value, target }) => {
        if (type === 'text') parts.push(...(value.match(/Text \d+/) ?? []));
        if (target)
          parts.push(target.member ? id(target.member.className, refKey(target.member)) : id(target.className));
      },
    );
    return parts.join(' ');
  };
  return Object.fromEntries(
    [...api.classes.values()].flatMap((owner) => [
      [id(owner.name), shown(commentsOfHeader(owner))],
      ...owner.members.map((member) => [id(owner.name, memberKey(member)), shown(commentsOfMember(member))]),
    ]),
  );
}

testWith('libraries')('docs follow random renames of a real jar, and come back as they were', async () => {
  const { api } = await checkInputs([JAR]);
  const docs = await documented(api, randomFrom(fc.readConfigureGlobal().seed));
  const before = await checkInputs([JAR, folderWith(docs)]);
  expect(before.faults).toEqual([]);

  const property = fc.asyncProperty(fc.noShrink(fc.noBias(fc.nat())), async (seed) => {
    const names = randomNames(api, randomFrom(seed));
    const { mappings, there, back } = written(api, names);
    const jar = join(folderWith(), 'renamed.jar');
    const remapped = await runRemap({ input: JAR, output: jar, mappings: [mappings], widenAccess: true });
    expect(remapped.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    const folder = folderWith(docs);
    const first = snapshotOf(folder);
    const migrate = async (renames, old, now) => {
      const { diagnostics, files } = await runMigrate({ renames }, { folders: [folder], old: [old], new: [now] });
      expect(diagnostics.flatMap(({ severity, message }) => (severity === 'info' ? [] : message)).join('\n')).toBe('');
      return files;
    };

    expect((await migrate(there, JAR, jar)).length).toBeGreaterThan(50);
    const after = await checkInputs([jar, folder]);
    // Where `remap` had to widen access, the full form still states the old one.
    expect(after.faults.filter(({ message }) => !message.includes(' is "public'))).toEqual([]);
    expect(textsOf(after.api)).toEqual(textsOf(before.api, names));
    expect(await migrate(there, JAR, jar)).toEqual([]);
    await migrate(back, jar, JAR);
    expect(snapshotOf(folder)).toEqual(first);
  });
  await fc.assert(property, { numRuns: CASES, errorWithCause: true });
});
