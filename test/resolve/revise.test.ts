import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { expect } from 'vitest';
import { loadSite } from '../../src/commands/load-site.js';
import { SiteLoader } from '../../src/commands/site-loader.js';
import { Site } from '../../src/outputs/site/site.js';
import { anyEdit, EditedProject } from '../support/edited-project.js';
import { testWith } from '../support/needs.js';
import { writeFiles } from '../support/project.js';

/** A file system's clock may move only every few milliseconds, and the watcher waits for longer. */
const nextTick = () => setTimeout(12);

/** `loadSite` without a cache, and then `Site`, is what a build runs before it writes. */
async function expectSameAsBuild({ preview, diagnostics, api }, config) {
  const fresh = await loadSite(config);
  expect(diagnostics).toEqual(fresh.reporter.diagnostics());
  expect(api).toEqual(fresh.api);
  expect(preview === undefined).toBe(fresh.reporter.hasErrors());
  if (!preview) return;
  const textOf = (content) => Buffer.from(content).toString('latin1');
  for (const { path, content } of new Site(fresh).files())
    expect(textOf(await preview.read(path)), path).toBe(textOf(content()));
}

testWith('jdk')('after any edits, the preview has the pages and diagnostics of a fresh build', async () => {
  const inputs = fc.subarray(['jar', 'src', 'renames.tiny', 'rules.accesswidener', 'modes.unpick']);
  const filters = fc.constantFrom({}, { visibility: 'protected' }, { deprecated: false }, { exclude: ['b'] });
  const counts = { loads: 0, partial: 0 };
  await fc.assert(
    fc.asyncProperty(inputs, filters, fc.array(anyEdit, { minLength: 12 }), async (more, filter, edits) => {
      const project = new EditedProject();
      const config = project.config(more, { ...filter, search: false, stubs: false, jars: false });
      const loader = new SiteLoader();
      let state = await loader.load(config);
      for (const edit of edits) {
        await nextTick();
        project.apply(edit);
        const earlier = state.api;
        state = await loader.load(config);
        await expectSameAsBuild(state, config);
        counts.loads++;
        if ([...state.api.classes.values()].some((doc) => doc === earlier.classes.get(doc.name))) counts.partial++;
      }
    }),
    { numRuns: 12, endOnFailure: true },
  );
  expect(counts.partial).toBeGreaterThan(counts.loads / 10);
});

testWith('jdk')(
  'a changed comment redoes its class and those that take the text, and leaves the earlier site',
  async () => {
    const project = new EditedProject();
    const config = project.config(['jar', 'renames.tiny', 'modes.unpick'], {});
    project.apply({ kind: 'methodText', format: 'mapping', name: 'b/Crate', method: 'size', text: undefined });
    project.apply({ kind: 'dropFile', format: 'mapping', name: 'a/Box' });
    project.apply({ kind: 'dropFile', format: 'json', name: 'a/Box' });
    const loader = new SiteLoader();
    const before = await loader.load(config);
    await nextTick();
    project.apply({ kind: 'methodText', format: 'json', name: 'a/Base', method: 'size', text: 'New wording.' });
    const after = await loader.load(config);

    const redone = [...after.api.classes].filter(([name, doc]) => doc !== before.api.classes.get(name));
    expect(redone.map(([name]) => name)).toEqual(['a.Base', 'b.Crate']);
    expect(await after.preview.read('b/Crate.html')).toContain('New wording.');
    expect(await before.preview.read('b/Crate.html')).not.toContain('New wording.');
  },
);

testWith('jdk')("a class's first comment redoes that class alone", async () => {
  const project = new EditedProject();
  const config = project.config(['jar'], { search: false, stubs: false, jars: false });
  project.apply({ kind: 'dropFile', format: 'json', name: 'b/Pair' });
  const loader = new SiteLoader();
  const before = await loader.load(config);
  writeFiles(project.root, { 'docs/b/Pair.json': { class: 'At last.' } });
  const after = await loader.load(config);

  expect(
    [...after.api.classes.keys()].filter((name) => after.api.classes.get(name) !== before.api.classes.get(name)),
  ).toEqual(['b.Pair']);
  await expectSameAsBuild(after, config);
});
