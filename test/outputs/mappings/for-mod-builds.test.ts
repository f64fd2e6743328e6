import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { apply, build } from '../../../src/index.js';
import { openPage, serveFolder } from '../../support/browser.js';
import { decodeEntities, mainText } from '../../support/html.js';
import { SHORT_RUN } from '../../support/jvm-flags.js';
import { testWith } from '../../support/needs.js';
import { buildFiles, buildInputs, checkFiles, docs, filesIn, folderWith, writeFiles } from '../../support/project.js';
import { digest } from '../../support/server.js';
import { gradlePath, runAsync } from '../../support/tools.js';

const maven = { groupId: 'org.farm', artifactId: 'Farm.Docs', version: '1-SNAPSHOT' };
const CONFIG = { jars: true, maven };
const STEM = 'maven-repository/org/farm/Farm.Docs/1-SNAPSHOT/Farm.Docs-1-SNAPSHOT';

const SOURCE = `package farm;
public class Barn {
  public void store(int p0, long p1) {}
  private void sweep(int p0) {}
}
`;
const barn = (comment = 'Keeps **hay** dry.') => ({
  'farm/Barn.json': docs(
    { comment },
    {
      methods: {
        store: {
          comment: 'Fills a @(farm.Barn).',
          params: [
            { type: 'int', name: 'bales', comment: 'How many.' },
            { type: 'long', name: 'day' },
          ],
        },
      },
    },
  ),
});
const UPSTREAM = {
  'parchment.json': {
    version: '1.1.0',
    classes: [
      {
        name: 'farm/Barn',
        javadoc: ['Replaced.'],
        methods: [{ name: 'sweep', descriptor: '(I)V', javadoc: ['Cleans.'], parameters: [{ index: 1, name: 'bay' }] }],
      },
      {
        name: 'farm/Barn$1',
        methods: [{ name: 'lambda$run$0', descriptor: '(I)V', parameters: [{ index: 0, name: 'n' }] }],
      },
    ],
  },
};
const OBFUSCATION = {
  'game.txt': 'farm.Barn -> qqa:\n    void store(int,long) -> qqb\n    void sweep(int) -> qqc\nfarm.Silo -> qqd:\n',
};
const INTERMEDIARY = {
  'ids.tiny': `tiny\t2\t0\tofficial\tintermediary
c\tqqa\tnet/minecraft/class_1
\tm\t(IJ)V\tqqb\tmethod_7
c\tqqd\tnet/minecraft/class_2
`,
};

const entry = (archive, path) => strFromU8(unzipSync(readFileSync(archive))[path]);
const loomMappings = ({ site }) => {
  const jar = join(site, `${STEM}-loom.jar`);
  return existsSync(jar) ? entry(jar, JSON.parse(entry(jar, 'fabric.mod.json')).custom['loom:provided_javadoc']) : '';
};

test("the zip has our docs over upstream's, and no obfuscated name", async () => {
  const { site } = await buildFiles({ ...barn(), ...UPSTREAM, ...OBFUSCATION }, { ...CONFIG, visibility: 'public' });
  const zip = join(site, `${STEM}.zip`);
  const json = entry(zip, 'parchment.json');
  expect(JSON.parse(json).classes.map(({ name }) => name)).toEqual(['farm/Barn', 'farm/Barn$1']);
  expect(json).not.toContain('qq');
  expect(readFileSync(`${zip}.sha1`, 'utf8')).toBe(digest('sha1', readFileSync(zip)));

  const out = join(folderWith(), 'out');
  await apply({ docs: { inputs: [zip] }, sources: folderWith({ 'farm/Barn.java': SOURCE }), output: out });
  const applied = readFileSync(join(out, 'farm/Barn.java'), 'utf8');
  expect(applied).toContain('Keeps <strong>hay</strong> dry.');
  expect(applied).toMatch(/@param bales How many\.\s+\*\/\s+public void store\(int bales, long day\)/);
  expect(applied).toMatch(/Cleans\.\s+\*\/\s+private void sweep\(int bay\)/);
});

test('private members keep their docs under a filter, and what is hidden or excluded stays out', async () => {
  const files = {
    'farm/Barn.java': SOURCE,
    'farm/Key.java': 'package farm; /** Locked.\n@hidden */ public class Key {}',
  };
  const written = folderWith({
    'docs.mapping': 'CLASS farm/Barn\n\tMETHOD sweep (I)V\n\t\tCOMMENT Swept.\n',
    'vault/Safe.json': docs({ comment: 'Locked.' }),
  });
  const built = await buildInputs([folderWith(files), written], {
    ...CONFIG,
    visibility: 'public',
    exclude: ['vault'],
  });
  for (const text of [entry(join(built.site, `${STEM}.zip`), 'parchment.json'), loomMappings(built)]) {
    expect(text).toContain('Swept.');
    expect(text).not.toContain('Locked.');
  }
});

test('for code that is not obfuscated, the jar has Markdown in the official namespace, and reads back', async () => {
  const code = { 'src/farm/Barn.java': SOURCE.replace('p0, long p1', 'bales, long day') };
  const built = await buildInputs([folderWith(code), folderWith(barn())], CONFIG);
  const jar = join(built.site, `${STEM}-loom.jar`);
  expect(JSON.parse(entry(jar, 'fabric.mod.json'))).toMatchObject({ schemaVersion: 1, id: 'docs-org-farm-farm-docs' });
  expect(loomMappings(built)).toBe(`tiny\t2\t0\tofficial
\tmarkdown
c\tfarm/Barn
\tc\tKeeps **hay** dry.
\tm\t(IJ)V\tstore
\t\tc\tFills a {@link farm.Barn}.\\n\\n@param bales How many.
`);
  const again = await buildInputs([folderWith(code), jar]);
  expect(again.faults).toEqual([]);
  expect(mainText(again.page('farm/Barn.html'))).toContain('Fills a Barn. Parameters bales \u2013 How many.');
});

test("for the obfuscated game, it has javadoc under Intermediary's ids, an override's too", async () => {
  const store = {
    comment: 'Pours.',
    params: [
      { type: 'int', name: 'a' },
      { type: 'long', name: 'b' },
    ],
  };
  const fill = { comment: 'Joins.', params: [{ type: 'farm.Barn', name: 'barn' }] };
  const silo = { 'farm/Silo.json': docs({ extends: 'farm.Barn' }, { methods: { store, fill } }) };
  const built = await buildFiles({ ...barn(), ...silo, ...OBFUSCATION, ...INTERMEDIARY }, CONFIG);
  expect(loomMappings(built)).toBe(`tiny\t2\t0\tintermediary
c\tnet/minecraft/class_1
\tc\tKeeps <strong>hay</strong> dry.
\tm\t(IJ)V\tmethod_7
\t\tc\tFills a {@link farm.Barn}.\\n\\n@param bales How many.
c\tnet/minecraft/class_2
\tm\t(IJ)V\tmethod_7
\t\tc\tPours.
\tm\t(Lnet/minecraft/class_1;)V\tfill
\t\tc\tJoins.
`);
});

const GAME_SOURCE = { 'net/minecraft/Util.java': 'package net.minecraft; /** Helps. */ public class Util {}' };

test.each([
  ['JSON docs alone', barn(), {}],
  ['Parchment alone', UPSTREAM, {}],
  ["Mojang's mappings", { ...barn(), ...OBFUSCATION }, {}],
  ['an old game in readable names', GAME_SOURCE, { version: '1.21.1' }],
])('%s gives no jar for Loom, and says so', async (_, files, config) => {
  const built = await buildFiles(files, { ...CONFIG, ...config });
  expect(loomMappings(built)).toBe('');
  expect(built.page('use-in-ide.html')).not.toContain(':loom');
  for (const { diagnostics } of [built, await checkFiles(files, { ...CONFIG, ...config })])
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: 'no-loom-jar', severity: 'info' }));
});

test("a snapshot's metadata names a build that exists, and another one after an edit", async () => {
  const project = folderWith();
  const buildNamed = async (comment) => {
    writeFiles(project, barn(comment));
    const { page, site } = await buildInputs([project], CONFIG);
    const [, build] = /<extension>zip<.*?<value>(.*?)</.exec(page(`${dirname(STEM)}/maven-metadata.xml`));
    expect(entry(join(site, dirname(STEM), `Farm.Docs-${build}.zip`), 'parchment.json')).toContain(comment);
    return build;
  };
  const first = await buildNamed('First.');
  expect(first).toMatch(/^1-\d{8}\.\d{6}-\d+$/);
  expect(await buildNamed('First.')).toBe(first);
  expect(await buildNamed('Second.')).not.toBe(first);
});

testWith('chromium')('without a url in the config, the lines get the address that the page has', async () => {
  const address = await serveFolder((await buildFiles(barn(), CONFIG)).site);
  const page = await openPage(`${address}use-in-ide.html`);
  expect(await page.locator('pre', { hasText: 'mvn' }).textContent()).toBe(
    `mvn dependency:get "-DremoteRepositories=${address}maven-repository/" "-Dartifact=org.farm:Farm.Docs:1-SNAPSHOT:jar:javadoc"`,
  );
});

testWith('gradle')("Gradle fetches each file by the page's lines, and the new ones after a push", async () => {
  const [project, output] = [folderWith(), folderWith()];
  const url = await serveFolder(join(output, 'site'));
  const publish = async (comment) => {
    writeFiles(project, barn(comment));
    await build({ ...CONFIG, inputs: [folderWith(GAME_SOURCE), project], version: '26.1', search: false, url, output });
  };
  await publish('First.');
  const page = readFileSync(join(output, 'site/use-in-ide.html'), 'utf8');
  const blocks = [...page.matchAll(/<pre.*?<code>(.*?)<\/code>/gs)].map(([, text]) => decodeEntities(text));
  const blockWith = (word) => blocks.find((text) => text.includes(word));
  // Loom and ModDevGradle cannot be installed here. These lines stand in for the configurations that they resolve.
  const reader = folderWith({
    hosts: '127.0.0.1 localhost\n',
    'settings.gradle': '',
    'gradle.properties': blockWith('parchmentArtifact'),
    'build.gradle': `configurations { compileOnly; localRuntime; parchment }
      dependencies { parchment project.property('neoForge.parchment.parchmentArtifact') }
      ${blockWith('localRuntime')}
      ${blockWith('fetchDocs')}
      fetchDocs { from configurations.localRuntime, configurations.parchment }`,
  });
  const fetchDocs = async (...flags) => {
    const env = {
      ...process.env,
      GRADLE_USER_HOME: join(reader, 'home'),
      JAVA_TOOL_OPTIONS: ['-Djdk.net.hosts.file=hosts', ...SHORT_RUN].join(' '),
    };
    const { status, output } = await runAsync(gradlePath(), ['--no-daemon', 'fetchDocs', ...flags], {
      cwd: reader,
      env,
    });
    expect(status, output).toBe(0);
    const fetched = (ending) => join(reader, `docs-jars/Farm.Docs-1-SNAPSHOT${ending}`);
    return entry(fetched('.zip'), 'parchment.json') + entry(fetched('-loom.jar'), 'mappings/mappings.tiny');
  };
  expect((await fetchDocs()).match(/First/g)).toHaveLength(2);
  expect(filesIn(join(reader, 'docs-jars'))).toContain('Farm.Docs-1-SNAPSHOT-javadoc.jar');
  await publish('Second.');
  expect((await fetchDocs('--refresh-dependencies')).match(/First|Second/g)).toEqual(['Second', 'Second']);
});
