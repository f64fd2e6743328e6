import { spawn } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { expect, onTestFinished } from 'vitest';
import { decodeEntities } from '../support/html.js';
import { launcher } from '../support/launcher.js';
import { testWith } from '../support/needs.js';
import { CLI, filesIn, folderWith, writeFiles } from '../support/project.js';
import { registry } from '../support/registry.js';
import { FIRST_RELEASE, runAsync } from '../support/tools.js';

const read = (...path) => readFileSync(join(...path), 'utf8');
const { version } = JSON.parse(read('package.json'));

/** A user's shell, with docgen installed, and with loopback in place of npm's registry and of GitHub. */
async function shellWith(variables = {}) {
  const github = folderWith();
  const home = folderWith({
    'bin/docgen': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    ignored: '*.tgz\n',
  });
  const settings = `[user]\nname = Test\nemail = test@example.org\n[core]\nexcludesFile = ${home}/ignored`;
  writeFiles(home, { gitconfig: `${settings}\n[url "${github}/"]\ninsteadOf = https://github.com/\n` });
  chmodSync(join(home, 'bin/docgen'), 0o755);
  const env = {
    ...process.env,
    ...(await registry()),
    ...variables,
    PATH: join(home, 'bin') + delimiter + process.env.PATH,
    GIT_CONFIG_GLOBAL: join(home, 'gitconfig'),
  };
  const sh = async (line, cwd) => {
    const { status, output } = await runAsync('sh', ['-c', line], { cwd, env });
    expect(status, `${line}\n${output}`).toBe(0);
    return output;
  };
  const runWorkflow = async (repository) => {
    const clone = folderWith();
    await sh(`git clone -q -b main "${repository}" .`, clone);
    const lines = [...read(clone, '.github/workflows/docs.yml').matchAll(/- run: (.*)/g)].map(([, line]) => line);
    expect(lines.length).toBe(3);
    for (const line of lines) await sh(line, clone);
    return clone;
  };
  return { sh, env, github, runWorkflow };
}

testWith(
  'git',
  'jdk',
  'proguard',
)("the tutorial's commands, as printed, lead to a published site that offers its last step's lines", async () => {
  const { sh, env, github, runWorkflow } = await shellWith((await launcher()).env);
  await sh('git init -q --bare OWNER/REPOSITORY.git', github);
  const tutorial = read('docs/tutorial.md');
  const wording = 'One dimension of a world.';
  let folder = folderWith();
  const blockIn = (language) => new RegExp(`^\`\`\`${language}\\n(.*?)\\n\`\`\``, 'ms').exec(tutorial)[1];
  const writeOnPage = async (line) => {
    const child = spawn('sh', ['-c', `exec ${line}`], { cwd: folder, env, stdio: 'ignore' });
    onTestFinished(() => void child.kill());
    const url = new URL(/<(http:.*?)>/.exec(tutorial)[1]);
    const page = () => fetch(url).then((response) => response.text(), String);
    await expect.poll(page, { timeout: 60_000 }).toContain('data-token');
    const headers = { origin: url.origin, 'x-docgen-token': /data-token="(.*?)"/.exec(await page())[1] };
    const post = (action, more) =>
      fetch(new URL(`/docgen-editor/${action}`, url), {
        method: 'POST',
        headers,
        body: JSON.stringify({ page: url.pathname.slice(1), anchor: '', ...more }),
      }).then((response) => response.json());
    const { version, fields } = await post('open');
    await post('save', { version, texts: { [fields[0].id]: blockIn('text') } });
    expect(await page()).toContain(wording);
    expect(read(folder, /(?<=`)docs\/.*?\.json/.exec(tutorial)[0])).toBe(`${blockIn('json')}\n`);
    child.kill('SIGINT');
  };
  for (const [, block] of tutorial.matchAll(/^```sh\n(.*?)\n```/gms)) {
    for (const line of block.split('\n')) {
      if (line.startsWith('cd ')) folder = join(folder, line.slice(3));
      else await (line === 'docgen serve --edit' ? writeOnPage(line) : sh(line, folder));
    }
  }
  expect(await sh('docgen check --style --strict', folder)).toMatch(/^Checked 3 classes/);

  const clone = await runWorkflow(join(github, 'OWNER/REPOSITORY.git'));
  const page = read(clone, 'build/site/net/minecraft/world/level/Level.html');
  expect(page).toContain(`${wording} Each block in it has a <a href="../../core/BlockPos.html">`);
  const offered = decodeEntities(read(clone, 'build/site/use-in-ide.html'));
  for (const [, lines] of tutorial.matchAll(/^```(?:groovy|properties)\n(.*?)\n```/gms))
    expect(offered).toContain(lines.replace('OWNER.github.io/REPOSITORY', 'THIS-SITE'));
  const archives = filesIn(join(clone, 'build/site')).filter((path) => /SNAPSHOT(-\w+)?\.(jar|zip)$/.test(path));
  expect(archives.map((path) => path.split('SNAPSHOT').pop())).toEqual(['-javadoc.jar', '-sources.jar', '.zip']);
  expect(strFromU8(unzipSync(readFileSync(join(clone, 'build/site', archives[2])))['parchment.json'])).toContain(
    wording,
  );
});

testWith('git', 'history')('a project of the first release builds with the new docgen after an upgrade', async () => {
  const { sh, runWorkflow } = await shellWith();
  const [release, project] = [folderWith(), folderWith()];
  await sh(`git archive ${FIRST_RELEASE} | tar -x -C "${release}"`, '.');
  symlinkSync(resolve('node_modules'), join(release, 'node_modules'));
  await sh('npm run --silent build', release);
  await sh(`node "${release}/dist/cli/main.js" init && npm install && git init -q -b main`, project);
  const workflow = '.github/workflows/docs.yml';
  writeFiles(project, { [workflow]: `# Ours, née theirs\n${read(project, workflow)}` });
  rmSync(join(project, 'docs/com/example/package-info.json'));
  await sh('git add . && git commit -qm Start', project);
  const versionIn = async (folder) => (await sh('node_modules/.bin/docgen --version', folder)).trim();
  expect(await versionIn(project)).toBe('0.1.0');

  expect(await sh('docgen init --upgrade', project)).toContain(`Upgraded from 0.1.0 to docgen ${version}.`);
  expect(await versionIn(project)).toBe(version);
  expect(await sh('git add . && git status --short -- . ":!.docgen"', project)).toBe(
    `M  ${workflow}\nM  package-lock.json\n`,
  );
  expect(read(project, workflow)).toMatch(/^# Ours, née theirs\n.*deploy-pages@v5/s);
  await sh('git commit -qm Upgrade', project);
  expect(await sh('docgen init --upgrade && git status --short', project)).toBe(
    `The project already has docgen ${version}.\n`,
  );

  const clone = await runWorkflow(project);
  expect(await versionIn(clone)).toEqual(version);
  expect(existsSync(join(clone, 'build/site/com/example/Box.html'))).toBe(true);
  await sh('npm ci', clone);
});

testWith('git')('an upgrade that does not install still leaves a lock file that works', async () => {
  const { sh, runWorkflow } = await shellWith();
  const project = folderWith();
  await sh('docgen init', project);
  // The same version with other content, which npm tells apart by its checksum alone.
  await sh(
    'tar xzf docgen.tgz && echo old > package/old && tar czf docgen.tgz package && rm -r package',
    join(project, '.docgen'),
  );
  await sh('npm install && test -e node_modules/docgen/old', project);
  expect(await sh('docgen init --upgrade --no-install', project)).toContain('Run "npm install"');
  await sh('git init -q -b main && git add . && git commit -qm Start', project);
  const clone = await runWorkflow(project);
  expect(existsSync(join(clone, 'build/site/index.html'))).toBe(true);
  expect(existsSync(join(clone, 'node_modules/docgen/old'))).toBe(false);
});
