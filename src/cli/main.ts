#!/usr/bin/env node
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';

// Node takes longer to find and compile several hundred modules than a small check takes. So the build bundles
// `program.ts` into one script, and stores its compiled code, which V8 passes over if another version has made it.
// For the same reason the build makes CommonJS of this file.

const filename = join(__dirname, 'program.js');
const cache = `${filename}.cache`;
const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
if (process.env.DOCGEN_STORE_CODE) process.on('exit', () => writeFileSync(cache, script.createCachedData()));
script.runInThisContext()(require, pathToFileURL(filename).href);
