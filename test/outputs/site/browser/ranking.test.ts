// Queries that are made by rule from the most used types of the real data, and from their members.

import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect } from 'vitest';
import { loadSite } from '../../../../src/commands/load-site.js';
import { memberRef } from '../../../../src/model/members.js';
import { classesIn, typesOfClass } from '../../../../src/model/traverse.js';
import { Site } from '../../../../src/outputs/site/site.js';
import { PATHS } from '../../../../src/outputs/site/urls.js';
import { nameSearchOf } from '../../../support/names.js';
import { testWith } from '../../../support/needs.js';
import { exportOf } from '../../../support/parchment.js';
import { once, snapshotOf } from '../../../support/project.js';
import { corpus } from '../../../support/tools.js';

const TYPES = 60;
const MEMBERS_OF_EACH = 2;
const spaced = (name) => name.replace(/(?<=[a-z\d])(?=[A-Z])|[._]/g, ' ').toLowerCase();

/** Takes turns through the kinds of slip, and through the places for one. */
function slipped(name, turn) {
  const at = (turn * 7) % (name.length - 1);
  const [start, letter, next, rest] = [name.slice(0, at), name[at], name[at + 1], name.slice(at + 2)];
  return start + [next, `q${next}`, next + letter, letter + letter + next][turn % 4] + rest;
}

function* queriesFor(className, owner, turn) {
  const [path, source] = [className.replaceAll('.', '/'), className.replaceAll('$', '.')];
  const name = className.replace(/.*\./, '').replaceAll('$', '.');
  const page = `${path.replaceAll('$', '.')}.html`;
  const ofClass = {
    lower: name.toLowerCase(),
    spaced: spaced(name),
    slip: slipped(name, turn),
    path,
    import: `import ${source};`,
    descriptor: `L${path};`,
  };
  for (const { name: other } of owner?.otherNames ?? []) ofClass.namespace = other;
  for (const [form, query] of Object.entries(ofClass)) yield [`class ${form}`, query, (url) => url === page];

  const named = owner?.members.filter(({ kind }) => kind !== 'constructor') ?? [];
  for (const member of new Set(
    Array.from({ length: MEMBERS_OF_EACH }, (_, count) => named[(turn * 31 + count * 17) % named.length]),
  )) {
    if (!member) continue;
    const isNamed = (url) => url.split('(')[0] === `${page}#${member.name}`;
    const forms = {
      lower: `${name}.${member.name}`.toLowerCase(),
      spaced: spaced(`${name}.${member.name}`),
      slip: slipped(`${name}.${member.name}`, turn),
    };
    if (member.kind === 'method') {
      Object.assign(forms, {
        reference: `${name}::${member.name}`,
        trace: `\tat ${className}.${member.name}(${name}.java:12)`,
      });
      const anchor = `${page}#${member.name}(${memberRef(className, member).parameters})`;
      yield ['member mixin', `L${path};${member.name}${member.descriptor}`, (url) => url === anchor];
    }
    for (const { name: other } of member.otherNames ?? [])
      forms.namespace = `${owner.otherNames?.[0].name ?? name}.${other}`;
    for (const [form, query] of Object.entries(forms)) yield [`member ${form}`, query, isNamed];
  }
}

async function indexed(input) {
  const loaded = await loadSite({ inputs: [corpus(input)] });
  const index = [...new Site(loaded).files()].find(({ path }) => path === PATHS.nameIndex).content();
  return { api: loaded.api, index, search: nameSearchOf({ page: () => index }) };
}

const parchment = once(() => indexed('parchment-1.20.4'));

testWith('corpus')("the index of Parchment's names has at most 40% of the size of its mappings", async () => {
  const mappings = Object.values(snapshotOf(corpus('parchment-1.20.4'))).join('');
  expect(Buffer.byteLength((await parchment()).index)).toBeLessThan(mappings.length * 0.4);
});

testWith('corpus')('the wanted class or member is the first result of at least 98% of sampled names', async () => {
  const { search } = await parchment();
  const classes = exportOf(corpus('parchment-1.20.4')).classes.filter(({ name }) => !/\$\d/.test(name));
  const pageOf = ({ name }) => `${name.replaceAll('$', '.')}.html`;
  const titleOf = ({ name }) => name.split('/').at(-1).replaceAll('$', '.');
  const members = classes.flatMap((owner) =>
    [...owner.fields, ...owner.methods]
      .filter(({ name }) => !/[<$]/.test(name))
      .map(({ name }) => [`${titleOf(owner)}.${name}`, `${pageOf(owner)}#${name}`]),
  );
  const sample = (list) => fc.sample(fc.constantFrom(...list), { numRuns: 300, unbiased: true });
  const queries = [...sample(classes.map((each) => [titleOf(each), pageOf(each)])), ...sample(members)];
  const missed = queries.filter(([query, url]) => search(query)[0]?.url.split('(')[0] !== url);
  expect(missed.length / queries.length, missed.join('\n')).toBeLessThanOrEqual(0.02);
});

for (const [name, load] of Object.entries({ Parchment: parchment, Yarn: () => indexed('yarn-1.21.3') })) {
  testWith('corpus')(`in ${name}, at least 97% of the queries open the wanted page`, async () => {
    const { api, search } = await load();
    const uses = new Map();
    for (const owner of api.classes.values())
      for (const { name } of classesIn(typesOfClass(owner)))
        if (api.packages.has(name.replace(/\.[^.]*$/, ''))) uses.set(name, (uses.get(name) ?? 0) + 1);
    const mostUsed = [...uses].sort((a, b) => b[1] - a[1]).slice(0, TYPES);

    const missed = [];
    let total = 0;
    for (const [turn, [className]] of mostUsed.entries()) {
      for (const [form, query, isWanted] of queriesFor(className, api.classes.get(className), turn)) {
        const url = decodeURIComponent(search(query)[0]?.url ?? '');
        total++;
        if (!isWanted(url)) missed.push(`${form}: ${query} opens ${url}`);
      }
      await setTimeout(0);
    }
    expect(mostUsed).toHaveLength(TYPES);
    expect(missed.length / total, missed.join('\n')).toBeLessThanOrEqual(0.03);
  });
}
