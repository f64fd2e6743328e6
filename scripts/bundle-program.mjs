// Bundles the command line into one script, and stores what V8 has compiled of it by the end of a small check.
import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const FOR_NODE = { bundle: true, platform: 'node', format: 'cjs', logLevel: 'warning' };

const withValidators = {
  name: 'validators',
  setup(bundler) {
    const contents = "export const validatorFor = (schema) => require('./validators/' + schema + '.cjs');";
    bundler.onLoad({ filter: /json.validators\.ts$/ }, () => ({ contents, resolveDir: 'dist' }));
  },
};

const { outputFiles } = await build({
  ...FOR_NODE,
  entryPoints: ['src/cli/program.ts'],
  write: false,
  mainFields: ['module', 'main'],
  minifyWhitespace: true,
  lineLimit: 500,
  // A plain script cannot import.
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'bundleUrl' },
  // The first two look for files beside their own, and few runs need the last.
  external: ['jiti', 'web-tree-sitter', 'chokidar'],
  plugins: [withValidators],
});
// V8 reads text faster, and keeps it in half the room, where each character is one byte.
const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
const code = outputFiles[0].text.replace(/[\u0080-\uffff]/g, escaped);

rmSync('dist/cli', { recursive: true });
mkdirSync('dist/cli');
writeFileSync('dist/cli/program.js', `(function (require, bundleUrl) {'use strict';${code}})`);
writeFileSync('dist/cli/package.json', '{ "type": "commonjs" }\n');
await build({ ...FOR_NODE, entryPoints: ['src/cli/main.ts'], outfile: 'dist/cli/main.js' });
chmodSync('dist/cli/main.js', 0o755);

const env = { ...process.env, DOCGEN_STORE_CODE: 'true' };
execFileSync(process.execPath, ['main.js', 'check', '../../templates/starter/docs'], { cwd: 'dist/cli', env });
