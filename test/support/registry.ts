import { readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { folderWith } from './project.js';
import { serverWith } from './server.js';
import { run } from './tools.js';

const json = (path) => JSON.parse(readFileSync(path, 'utf8'));
/** Earlier releases need these to run, and this one only for its tests. */
const NEEDED_BY_RELEASES = ['fflate'];
const archives = new Map();

function archiveOf(folder) {
  const flags = ['-cf', '-', '--exclude', `${basename(folder)}/node_modules`, '-C', dirname(folder), basename(folder)];
  if (!archives.has(folder))
    archives.set(folder, gzipSync(run('tar', flags, { encoding: 'buffer' }).stdout, { level: 0 }));
  return archives.get(folder);
}

/** An npm registry on loopback with the packages that are installed here. Gives the variables that make npm use it alone. */
export async function registry() {
  const { url, routes } = await serverWith();
  // Those for other systems are only listed, which is all that npm asks of them.
  const packages = Object.entries(json('package-lock.json').packages).filter(
    ([folder, { dev }]) => folder !== '' && (!dev || NEEDED_BY_RELEASES.includes(basename(folder))),
  );
  for (const [index, [folder, { integrity, resolved, ...manifest }]] of packages.entries()) {
    const { version, name = folder.replace(/.*node_modules\//, '') } = manifest;
    const path = `/${name.replace('/', '%2f')}`;
    const dist = { tarball: `${url}/${index}.tgz` };
    routes[path] ??= { name, 'dist-tags': { latest: version }, versions: {} };
    routes[path].versions[version] = { ...manifest, name, dist };
    routes[`/${index}.tgz`] = (_, response) => response.end(archiveOf(folder));
  }
  const inherited = Object.keys(process.env).filter((name) => /^npm_/i.test(name));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    npm_config_registry: url,
    npm_config_cache: folderWith(),
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  };
}
