import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { fileWith } from '../../support/jars.js';
import { testWith } from '../../support/needs.js';
import { CLI, docgen, docs, folderWith, snapshotOf, writeFiles } from '../../support/project.js';
import { run } from '../../support/tools.js';

describe('the swap of the output', () => {
  const classes = (count, comment) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`docs/a/C${n}.json`, docs({ comment })]));
  const BUILD = ['build', '--no-search'];

  /** Runs a build in which `fs.renameSync` goes through `hook(rename, from, to)`. */
  function buildWithHook(root, hook) {
    const preload = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module';
      const rename = fs.renameSync; let calls = 0; fs.renameSync = (from, to) => { ${hook}; rename(from, to); }; syncBuiltinESMExports();`;
    return run(
      process.execPath,
      ['--import', pathToFileURL(fileWith('hook.mjs', preload)).href, CLI, ...BUILD, '--title', 'Second'],
      { cwd: root },
    );
  }

  function builtOnce() {
    const root = folderWith(classes(1));
    expect(docgen(BUILD, root).status).toBe(0);
    return { root, entries: readdirSync(join(root, 'build')) };
  }

  testWith('posix')('is finished when Ctrl+C comes in the middle of it', () => {
    const { root, entries } = builtOnce();
    const { status } = buildWithHook(root, "if (/old.site$/.test(to)) process.kill(process.pid, 'SIGINT')");
    expect(status).toBe(null);
    expect(readdirSync(join(root, 'build'))).toEqual(entries);
    expect(readFileSync(join(root, 'build/site/index.html'), 'utf8')).toContain('Second');
  });

  test('is tried again while another program holds a folder', () => {
    const { root, entries } = builtOnce();
    const { status } = buildWithHook(
      root,
      "if (/old.site$/.test(to) && calls++ < 3) throw Object.assign(new Error(), { code: 'EPERM', syscall: 'rename' })",
    );
    expect(status).toBe(0);
    expect(readdirSync(join(root, 'build'))).toEqual(entries);
  });

  for (const signal of ['SIGINT', 'SIGTERM'])
    testWith('posix')(`never starts after ${signal}, and leaves no work folder`, async () => {
      const root = folderWith(classes(1500, 'A class.'));
      const build = spawn(process.execPath, [CLI, ...BUILD], { cwd: root });
      while (!existsSync(join(root, 'build')) && build.exitCode === null) await setTimeout(2);
      build.kill(signal);
      await once(build, 'exit');
      expect(build.signalCode).toBe(signal);
      expect(readdirSync(root)).toEqual(['docs']);
    });

  test("leaves a user's file theirs, though a build would have written the same", () => {
    const root = folderWith({
      ...classes(1),
      'build/site/CNAME': 'api.example.net\n',
      'domain.json': { cname: 'api.example.net' },
    });
    expect(docgen([...BUILD, '--config', 'domain.json'], root).status).toBe(0);
    expect(docgen(BUILD, root).status).toBe(0);
    expect(readFileSync(join(root, 'build/site/CNAME'), 'utf8')).toBe('api.example.net\n');
  });
});

describe('the previous output stays whole', () => {
  const many = Object.fromEntries(
    Array.from({ length: 1500 }, (_, n) => [`docs/a/C${n}.json`, docs({ comment: `Class ${n}.` })]),
  );
  const prepared = () => {
    const root = folderWith({ 'docs/a/Box.json': docs() });
    docgen(['build'], root);
    const before = snapshotOf(join(root, 'build'));
    writeFiles(root, many);
    return { root, out: join(root, 'build'), before };
  };

  testWith('posix')('when the disk takes no more', () => {
    const { root, out, before } = prepared();
    const { status, stderr } = run(
      'sh',
      ['-c', 'ulimit -f 200; exec "$@"', 'sh', process.execPath, CLI, 'build', '--no-search'],
      { cwd: root },
    );
    expect({ status, stderr }).toEqual({
      status: 1,
      stderr: expect.stringMatching(/^build\S*: error: Cannot write this: file too large/),
    });
    expect(snapshotOf(out)).toEqual(before);
  });

  test('when the build is killed, and the next one clears the remains', async () => {
    const { root, out, before } = prepared();
    const remains = () => readdirSync(out).filter((name) => name.startsWith('.docgen-work'));
    const child = spawn(process.execPath, [CLI, 'build', '--no-search'], { cwd: root });
    await expect
      .poll(() => remains().some((name) => existsSync(join(out, name, 'new/site'))), { interval: 5, timeout: 120_000 })
      .toBe(true);
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(
      Object.fromEntries(Object.entries(snapshotOf(out)).filter(([path]) => !path.startsWith('.docgen-work'))),
    ).toEqual(before);
    expect(docgen(['build', '--no-search'], root).status).toBe(0);
    expect(remains()).toEqual([]);
    expect(existsSync(join(out, 'site/a/C7.html'))).toBe(true);
  });
});
