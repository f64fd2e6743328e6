import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { createTar } from 'nanotar';
import { describe, expect, test } from 'vitest';
import { convert, readMappings } from '../../../src/index.js';
import { compile, entriesOf, fileWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { mapping } from '../../support/parchment.js';
import { checkFiles, checkInputs, folderWith, once } from '../../support/project.js';

const zip = (entries) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([path, content]) => [path, Buffer.from(content)])));
const TINY = 'tiny\t2\t0\tofficial\tnamed\nc\ta\tq/Crate\n\tf\tI\tb\tdepth\n';
const ENIGMA = mapping('CLASS a q/Crate', '  FIELD b depth I');
const obfuscated = once(() => compile({ 'a.java': 'public class a { public int b; public a c(a x) { return x; } }' }));

describe('packed mappings', () => {
  describe.each([
    ['names.tiny.gz', gzipSync(TINY)],
    ['client.txt.gz', gzipSync('q.Crate -> a:\n    int depth -> b\n')],
    [
      'parchment.json.gz',
      gzipSync(
        JSON.stringify({
          version: '1.1.0',
          classes: [{ name: 'q/Crate', fields: [{ name: 'depth', descriptor: 'I' }] }],
        }),
      ),
    ],
    [
      'config.zip',
      zip({
        'config.json': '{"spec": 4}',
        'config/joined.tsrg': 'a q/Crate\n\tb depth\n',
        'config/static.txt': 'func_1_a\n',
      }),
    ],
    ['repository.zip', zip({ 'names-main/mappings/q/Crate.mapping': ENIGMA, 'names-main/README.md': 'Names.' })],
    ['names-v2.jar', zip({ 'mappings/mappings.tiny': TINY, 'extras/older.tiny': TINY.replace('depth', 'old') })],
    ['names.tar.gz', gzipSync(createTar([{ name: 'q/Crate.mapping', data: ENIGMA }]))],
  ])('in %s', (name, content) => {
    test.each(['named', 'in a folder'])('are read when %s', async (how) => {
      const folder = folderWith({ [name]: content });
      const path = how === 'named' ? join(folder, name) : folder;
      const { keys, diagnostics } = await checkInputs([path]);
      const named =
        name === 'names-v2.jar' ? [{ code: 'skipped-file', file: expect.stringMatching(/older.tiny$/) }] : [];
      expect({ keys: keys('q.Crate'), diagnostics }).toMatchObject({ keys: ['depth'], diagnostics: named });
      expect((await readMappings(path)).mappings.classes).toHaveLength(1);
    });
  });

  test('have their faults reported inside the archive', async () => {
    const { faults } = await checkFiles({
      'a.zip': zip({ 'x/a.tiny': `${TINY}\tf\n` }),
      'b.tiny.gz': gzipSync(TINY).subarray(0, 20),
    });
    expect(faults.map(({ file, line, code }) => `${file.replace(/.*case-\w+\//, '')}:${line} ${code}`)).toEqual([
      'a.zip!/x/a.tiny:4 malformed-line',
      'b.tiny.gz:undefined unreadable-archive',
    ]);
  });

  testWith('jdk')('beside classes name them if they are in the usual place, and are named otherwise', async () => {
    const classes = entriesOf(obfuscated());
    expect(
      (await checkFiles({ 'a.jar': zip({ ...classes, 'mappings/mappings.tiny': TINY }) })).keys('q.Crate'),
    ).toContain('depth');
    const { api, diagnostics } = await checkFiles({ 'a.jar': zip({ ...classes, 'META-INF/reobf.tiny': TINY }) });
    expect([...api.classes.keys()]).toEqual(['a']);
    expect(diagnostics.map(({ code }) => code)).toEqual(['skipped-file']);
  });
});

describe("Spigot's pair of files", () => {
  const pair = {
    'cl.csrg': 'a q/Crate\nz q/Tray\n',
    'members.csrg': 'q/Crate b depth\nq/Crate c (Lq/Crate;)Lq/Crate; stack\n',
  };

  testWith('jdk')('names a jar in either order, and from a folder or an archive', async () => {
    const folder = folderWith(pair);
    const paths = Object.keys(pair).map((name) => join(folder, name));
    for (const inputs of [paths, paths.toReversed(), [folder], [fileWith('pair.zip', zip(pair))]]) {
      const { keys, faults } = await checkInputs([obfuscated(), ...inputs]);
      expect(keys('q.Crate')).toEqual(['depth', '<init>()', 'stack(q.Crate)']);
      expect(faults).toEqual([]);
    }
  });

  test('converts to one file', async () => {
    const out = join(folderWith(), 'out.tsrg');
    await convert({ inputs: [folderWith(pair)], to: 'tsrg', out });
    expect(readFileSync(out, 'utf8')).toBe('a q/Crate\n\tb depth\n\tc (La;)La; stack\nz q/Tray\n');
  });
});
