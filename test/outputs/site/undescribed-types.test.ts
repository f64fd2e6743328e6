import { expect, test } from 'vitest';
import { coverageOf } from '../../../src/model/coverage.js';
import { auditLinks, mainText } from '../../support/html.js';
import { nameSearchOf } from '../../support/names.js';
import { mapping } from '../../support/parchment.js';
import { buildFiles, filesIn } from '../../support/project.js';

test('a type that is used and not described has a page of its uses, and counts for nothing else', async () => {
  const result = await buildFiles(
    {
      'a/Box.mapping': mapping(
        'CLASS a/Box',
        '  METHOD fill (La/Sand;La/Box$Lid;Lother/Thing;)V',
        '    COMMENT With {@link a.Sand#pour}.',
      ),
    },
    { search: true },
  );
  const { page, site, out, summary } = result;
  expect(mainText(page('a/Sand.html'))).toMatch(/No input describes this type.*Box\.fill\(Sand/);
  expect(page('a/Box.html')).toContain('<a href="Box.Lid.html"');
  expect(nameSearchOf(result)('sand')[0].url).toBe('a/Sand.html');
  expect(summary.classes).toBe(1);
  expect(filesIn(out).filter((path) => /^stubs|^site\/other/.test(path))).toEqual(['stubs/a/Box.java']);
  expect(coverageOf(result.api).classes.total).toBe(1);
  expect(auditLinks(site).faults).toEqual([]);
});

test('a type that a filter hides gets no such page', async () => {
  const { site } = await buildFiles(
    { 'a/Box.java': 'package a; public class Box { public Secret secret; } class Secret {}' },
    { visibility: 'public' },
  );
  expect(filesIn(site)).not.toContain('a/Secret.html');
});
