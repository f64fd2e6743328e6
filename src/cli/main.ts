#!/usr/bin/env node
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { Script } from 'node:vm';

// Node takes longer to find and compile several hundred modules than a small check takes. So the build bundles
// `program.ts` into one script and stores V8's code cache for it, which another version of V8 ignores.
// This file is built as CommonJS, which also starts faster.

const bundle = join(__dirname, 'program.js');
/** The script's name in stack traces. The code cache stores it, so it must not depend on where docgen was built. */
const SCRIPT_NAME = 'dist/cli/program.js';

process.on('uncaughtException', (error) => {
  process.stderr.write(`${withSourcePositions(inspect(error))}\n\nNode.js ${process.version}\n`);
  process.exit(1);
});

const cache = `${bundle}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(bundle, 'utf8'), { filename: SCRIPT_NAME, cachedData });
if (process.env.DOCGEN_STORE_CODE) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(require, pathToFileURL(bundle).href);

/**
 * Replaces each position in the bundle by its source file, line and column. Node's own support for source maps would
 * read the map at every start.
 */
function withSourcePositions(trace: string): string {
  if (!existsSync(`${bundle}.map`)) return trace;
  const { SourceMap } = require('node:module') as typeof import('node:module');
  const map = new SourceMap(JSON.parse(readFileSync(`${bundle}.map`, 'utf8')));
  return trace.replace(new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, 'g'), (inBundle, line: string, column: string) => {
    // A stack trace counts from 1, and a source map from 0.
    const entry = map.findEntry(Number(line) - 1, Number(column) - 1);
    if (!('originalSource' in entry)) return inBundle;
    const file = entry.originalSource.replace(/^(\.\.\/)+/, '');
    return `${file}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  });
}
