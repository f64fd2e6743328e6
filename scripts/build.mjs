// Compiles the package into dist/: the Node code with tsc, the browser's script and styles with esbuild.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
// Type errors are the job of `npm run typecheck`; leaving them out makes every install faster.
execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' });

await build({
  entryPoints: ['templates/styles/site.css', 'templates/styles/editor.css'],
  outdir: 'dist/outputs/site/browser',
  bundle: true,
  logLevel: 'warning',
});

// The browser code imports no package (test/architecture.test.ts checks that), so it needs no licence notices.
await build({
  entryPoints: {
    site: 'src/outputs/site/browser/main.ts',
    live: 'src/outputs/site/browser/live.ts',
    editor: 'src/outputs/site/browser/editor/main.ts',
  },
  outdir: 'dist/outputs/site/browser',
  bundle: true,
  minify: true,
  // A classic script, because browsers refuse to load modules from file:// pages.
  format: 'iife',
  target: 'es2020',
  logLevel: 'warning',
});
