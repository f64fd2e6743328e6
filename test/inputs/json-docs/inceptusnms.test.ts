import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { auditLinks, memberSections } from '../../support/html.js';
import { compileStubs, javadocOfStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { filesIn } from '../../support/project.js';
import { inceptus } from '../../support/shared-builds.js';
import { corpus } from '../../support/tools.js';

const test = testWith('corpus');

test('every class has a page and a stub, and every member that the JSON lists is on its page', async () => {
  const { page, out, summary } = await inceptus();
  const files = filesIn(corpus('inceptusnms')).filter((path) => path.endsWith('.json'));
  expect(files).toHaveLength(156);
  expect(summary.classes).toBe(156);
  let total = 0;
  for (const file of files) {
    const {
      enumerations = [],
      fields = {},
      constructors = [],
      methods = {},
    } = JSON.parse(readFileSync(corpus('inceptusnms', file), 'utf8'));
    const stem = file.replace('{V}', 'v1_20_R2').replace(/\.json$/, '');
    const ids = [...memberSections(page(`${stem.replaceAll('$', '.')}.html`)).keys()];
    const wanted = [
      ...[...enumerations.map(({ name }) => name), ...Object.keys(fields)].map((name) => [name, 1]),
      ['<init>(', constructors.length],
      ...Object.entries(methods).map(([name, overloads]) => [`${name}(`, [overloads].flat().length]),
    ];
    for (const [start, count] of wanted) {
      expect(ids.filter((id) => id.replace(/\(.*/, '(') === start).length, `${file} ${start}`).toBeGreaterThanOrEqual(
        count,
      );
      total += count;
    }
    expect(existsSync(join(out, `stubs/${stem.split('$')[0]}.java`))).toBe(true);
  }
  expect(total).toBe(680 + 149 + 107 + 938);
});

test('no link or fragment is dead or root-absolute, and Pagefind has indexed the site', async () => {
  const { site, page } = await inceptus();
  const { count, faults } = auditLinks(site);
  expect(faults).toEqual([]);
  expect(count).toBeGreaterThan(10_000);
  expect(JSON.parse(page('pagefind/pagefind-entry.json')).languages.en.page_count).toBe(156 + 28 + 1);
});

test('the real mistakes are reported, each at its line', async () => {
  const { places, faults } = await inceptus();
  expect(places).toEqual(
    expect.arrayContaining([
      'Brain.json:35 malformed-type',
      'CompressionDecoder.json:69 unknown-type',
      'ComponentContents.json:44 unknown-type',
      'Brain.json:294 undeclared-type-variable',
      'Direction$Axis.json:56 unknown-key',
      'Mth.json:33 constant-mismatch',
      'BrigadierExceptions.json:319 malformed-link',
      'BrigadierExceptions.json:184 missing-member',
      'TicketType.json:19 wrong-jdk-package',
    ]),
  );
  expect(faults).toHaveLength(31);
});

testWith('corpus', 'jdk')('the stubs of the real docs pass javac and javadoc', async () => {
  const { out } = await inceptus();
  expect(compileStubs(out).errors).toEqual([]);
  expect(javadocOfStubs(out, '-Xdoclint:none')).toMatchObject({ status: 0, errors: [] });
});
