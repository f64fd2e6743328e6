import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/**
 * The branch that the repository around a folder publishes from: the default one of its remote, or else the one that is
 * checked out. It is undefined outside a repository, or without git.
 */
export function branchAt(folder: string): string | undefined {
  let cwd = resolve(folder);
  while (!existsSync(cwd) && cwd !== dirname(cwd)) cwd = dirname(cwd);
  const targetOf = (reference: string): string | undefined => {
    const { status, stdout } = spawnSync('git', ['symbolic-ref', '--quiet', reference], { cwd, encoding: 'utf8' });
    return status === 0 ? stdout.trim().replace(/^refs\/(heads|remotes\/origin)\//, '') : undefined;
  };
  return targetOf('refs/remotes/origin/HEAD') ?? targetOf('HEAD');
}
