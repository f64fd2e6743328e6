import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { classPath } from '../../../src/outputs/site/urls.js';
import { attributeValues, memberSections } from '../../support/html.js';
import { compileStubs, javadocOfStubs } from '../../support/java.js';
import { testWith } from '../../support/needs.js';
import { filesIn, folderWith } from '../../support/project.js';
import { sample } from '../../support/shared-builds.js';
import { run } from '../../support/tools.js';

const anchorsIn = (section) => attributeValues(section.slice(0, section.indexOf('</h3>')), 'id');

testWith('jdk')('the stubs of the sample compile, pass doclint, and give javadoc our pages and anchors', async () => {
  const { out, api, page } = await sample();
  expect(compileStubs(out).errors).toEqual([]);
  const { site, output, status } = javadocOfStubs(out, '-Xdoclint:syntax,html,reference');
  expect({ status, output }).toEqual({ status: 0, output: '' });
  const pages = filesIn(site).filter((path) => /\/[A-Z][\w.]*\.html$/.test(path));
  expect(pages).toEqual([...api.classes.keys()].map(classPath).sort());
  const anchors = (html) => [...memberSections(html).values()].flatMap(anchorsIn).sort();
  for (const path of pages) expect(anchors(page(path)), path).toEqual(anchors(readFileSync(join(site, path), 'utf8')));
});

testWith('jdk')('links that javadoc makes with -linkoffline all reach a file and an id', async () => {
  const { out, site, api, page } = await sample();
  expect(page('package-list')).toBe(page('element-list'));
  const references = [...api.classes.keys()].flatMap((name) => {
    const owner = name.replaceAll('$', '.');
    const sections = [...memberSections(page(classPath(name))).values()].filter((html) =>
      html.includes('"keyword">public'),
    );
    const members = sections.map((html) => anchorsIn(html).at(-1).replace('<init>', owner.split('.').pop()));
    return [owner, ...members.map((member) => `${owner}#${member}`)];
  });
  const user = folderWith({
    'User.java': `/** ${references.map((each) => `{@link ${each}}`).join('\n')} */ public class User {}`,
  });
  const classpath = ['-classpath', compileStubs(out).classes];
  const result = run('javadoc', [
    '-quiet',
    '-Xdoclint:none',
    ...classpath,
    '-linkoffline',
    'https://docs.test/',
    site,
    '-d',
    user,
    join(user, 'User.java'),
  ]);
  expect(result.output).toBe('');
  const links = attributeValues(readFileSync(join(user, 'User.html'), 'utf8'), 'href').filter((href) =>
    href.startsWith('https://docs.test/'),
  );
  expect(links).toHaveLength(references.length);
  expect(references.length).toBeGreaterThan(100);
  for (const { pathname, hash } of links.map((href) => new URL(href))) {
    const ids = attributeValues(page(pathname.slice(1)), 'id');
    if (hash) expect(ids).toContain(decodeURIComponent(hash.slice(1)));
  }
});
