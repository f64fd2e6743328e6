// npm run bench [-- javadoc | sources | scale | interactive | serve | start | history | apply | remap ...]
import { availableParallelism, cpus } from 'node:os';
import { benchApply } from './apply.mjs';
import { benchHistory } from './history.mjs';
import { benchInteractive } from './interactive.mjs';
import { benchJavadoc } from './javadoc.mjs';
import { benchRemap } from './remap.mjs';
import { benchScale } from './scale.mjs';
import { benchServe } from './serve.mjs';
import { benchSources } from './sources.mjs';
import { benchStart } from './start.mjs';

const BENCHMARKS = new Map([
  ['javadoc', benchJavadoc],
  ['sources', benchSources],
  ['start', benchStart],
  ['scale', benchScale],
  ['interactive', benchInteractive],
  ['serve', benchServe],
  ['history', benchHistory],
  ['apply', benchApply],
  ['remap', benchRemap],
]);

const names =
  process.argv.length > 2 ? process.argv.slice(2) : ['javadoc', 'sources', 'history', 'apply', 'serve', 'start'];
if (!names.every((name) => BENCHMARKS.has(name))) {
  console.error(`The benchmarks are: ${[...BENCHMARKS.keys()].join(', ')}`);
  process.exit(2);
}
console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of names) await BENCHMARKS.get(name)();
