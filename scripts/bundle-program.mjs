// Bundles the command line into dist/cli/program.js, and writes its source map, licence notices and V8 code cache.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { licenceNotices } from './licence-notices.mjs';

const FOR_NODE = { bundle: true, platform: 'node', format: 'cjs', logLevel: 'warning' };

/** Puts the precompiled validators into the bundle, so that the code cache covers them too. */
const withValidators = {
  name: 'validators',
  setup(bundler) {
    const contents = "export const validatorFor = (schema) => require('./validators/' + schema + '.cjs');";
    bundler.onLoad({ filter: /json.validators\.ts$/ }, () => ({ contents, resolveDir: 'dist' }));
  },
};

rmSync('dist/cli', { recursive: true });
const { metafile } = await build({
  ...FOR_NODE,
  entryPoints: ['src/cli/program.ts'],
  outfile: 'dist/cli/program.js',
  // main.ts runs the bundle as a plain script, which has no `require`, `import()` or `import.meta` of its own.
  banner: { js: "(function (require, bundleUrl) {'use strict';" },
  footer: { js: '})' },
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  lineLimit: 500,
  sourcemap: 'external',
  sourcesContent: false,
  metafile: true,
  // jiti and web-tree-sitter look for files beside their own, and few runs need chokidar.
  external: ['jiti', 'web-tree-sitter', 'chokidar'],
  plugins: [withValidators],
});
writeFileSync('dist/cli/program.js.LICENSE', `${licenceNotices(metafile)}\n`);

writeFileSync('dist/cli/package.json', '{ "type": "commonjs" }\n');
await build({ ...FOR_NODE, entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli/main.js' });
chmodSync('dist/cli/main.js', 0o755);

// The code cache holds the functions that V8 has compiled by the end of a small check.
const env = { ...process.env, DOCGEN_STORE_CODE: 'true' };
execFileSync(process.execPath, ['main.js', 'check', '../../templates/starter/docs'], { cwd: 'dist/cli', env });
