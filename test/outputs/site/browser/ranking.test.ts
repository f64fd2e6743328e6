// Queries that are made by rule from the most used types of the real data, and from their members.
import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { loadSite } from '../../../../src/commands/load-site.js';
import { memberRef } from '../../../../src/model/members.js';
import { classesIn, typesOfClass } from '../../../../src/model/traverse.js';
import { Site } from '../../../../src/outputs/site/site.js';
import { PATHS } from '../../../../src/outputs/site/urls.js';
import { nameSearchOf } from '../../../support/names.js';
import { testWith } from '../../../support/needs.js';
import { corpus } from '../../../support/tools.js';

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

for (const input of ['parchment-1.20.4', 'yarn-1.21.3']) {
  testWith('corpus')(`in ${input}, at least 97% of the queries open the wanted page`, async () => {
    const loaded = await loadSite({ inputs: [corpus(input)] });
    const { api } = loaded;
    const index = [...new Site(loaded).files()].find(({ path }) => path === PATHS.nameIndex).content();
    if (input.startsWith('parchment')) expect(Buffer.byteLength(index)).toBeLessThan(1_900_000);
    const search = nameSearchOf({ page: () => index });
    const uses = new Map();
    for (const owner of api.classes.values())
      for (const { name } of classesIn(typesOfClass(owner)))
        if (api.packages.has(name.replace(/\.[^.]*$/, ''))) uses.set(name, (uses.get(name) ?? 0) + 1);
    const mostUsed = [...uses].sort((a, b) => b[1] - a[1]).slice(0, 200);

    const [counts, missed] = [{}, []];
    for (const [turn, [className]] of mostUsed.entries()) {
      for (const [form, query, isWanted] of queriesFor(className, api.classes.get(className), turn)) {
        const url = decodeURIComponent(search(query)[0]?.url ?? '');
        counts[form] = (counts[form] ?? 0) + 1;
        if (!isWanted(url)) missed.push(`${form}: ${query} opens ${url}`);
      }
      await setTimeout(0);
    }
    const total = Object.values(counts).reduce((sum, count) => sum + count);
    expect(total).toBeGreaterThan(2500);
    expect(missed.length / total, missed.join('\n')).toBeLessThanOrEqual(0.03);
  });
}
