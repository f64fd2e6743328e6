import { expect, test } from 'vitest';
import { attributeValues } from '../../support/html.js';
import { buildFiles, docs, filesIn } from '../../support/project.js';

test('hosting files follow the config', async () => {
  const plain = await buildFiles({ '_x/_Y.json': docs() });
  expect(filesIn(plain.site).filter((path) => /nojekyll|404|CNAME|sitemap/.test(path))).toEqual([
    '.nojekyll',
    '404.html',
  ]);
  const { page } = await buildFiles({ 'a/Ü.json': docs() }, { cname: 'docs.test' });
  expect(page('CNAME')).toBe('docs.test\n');
  expect(attributeValues(page('404.html'), 'href')).toEqual(['data:,', 'https://docs.test/']);
  expect(page('sitemap.xml')).toContain('<loc>https://docs.test/a/%C3%9C.html</loc>');
});
