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
  expect(summary.classes).toBe(files.length);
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
    }
    expect(existsSync(join(out, `stubs/${stem.split('$')[0]}.java`))).toBe(true);
  }
});

test('no link or fragment is dead or root-absolute, and Pagefind has indexed the site', async () => {
  const { site, page } = await inceptus();
  const { count, faults } = auditLinks(site);
  expect(faults).toEqual([]);
  expect(count).toBeGreaterThan(filesIn(site).length);
  // Each file describes a class, a package or the whole, and so gives one page.
  expect(JSON.parse(page('pagefind/pagefind-entry.json')).languages.en.page_count).toBe(
    filesIn(corpus('inceptusnms')).length,
  );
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
  const marked = ({ file, line, column, length }) =>
    readFileSync(file, 'utf8')
      .split('\n')
      [line - 1].slice(column - 1, column - 1 + length);
  expect(new Set(faults.map((fault) => `${fault.code} ${marked(fault)}`))).toEqual(
    new Set([
      ...['DOUBLE', 'FLOAT', 'INTEGER', 'LONG'].map((type) => `missing-member {this}#${type}_TOO_HIGH`),
      ...['E', 'T', 'U'].map((variable) => `undeclared-type-variable ${variable}`),
      'constant-mismatch -9.223372036854799561E18',
      'constant-mismatch 9.223372036854799561E18',
      'malformed-link `',
      'malformed-type "',
      'unknown-key static',
      'unknown-type object',
      expect.stringMatching(/^unknown-type et\.minecraft\./),
      'wrong-jdk-package java.lang.Comparator',
      'wrong-jdk-package java.util.Enum',
    ]),
  );
});

testWith('corpus', 'jdk')('the stubs of the real docs pass javac and javadoc', async () => {
  const { out } = await inceptus();
  expect(compileStubs(out).errors).toEqual([]);
  expect(javadocOfStubs(out, '-Xdoclint:none')).toMatchObject({ status: 0, errors: [] });
});
