// docgen beside javadoc, both on the sources of java.base. Needs a JDK with its src.zip.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { javaBaseSources } from './java-base.mjs';
import { CLI, inTurn, measure, megabytesIn, printTable, scratchFolder } from './measure.mjs';

const MODULE = 'java.base';
const RUNS = 3;
/** javadoc refuses the JDK's own tags until it is told of them. */
const TAGS = ['apiNote', 'implSpec', 'implNote', 'jls', 'jvms', 'revised', 'spec', 'moduleGraph', 'toolGuide'];

export async function benchSources() {
  const scratch = scratchFolder();
  for (const [path, bytes] of javaBaseSources()) {
    mkdirSync(dirname(join(scratch, 'src', path)), { recursive: true });
    writeFileSync(join(scratch, 'src', path), bytes);
  }
  const flags = [
    '-use',
    '-splitindex',
    '-quiet',
    '-Xdoclint:none',
    '--ignore-source-errors',
    ...TAGS.flatMap((tag) => ['-tag', `${tag}:a:${tag}`]),
  ];
  const module = ['--module-source-path', 'src', '--module', MODULE];
  const build = [CLI, 'build', `src/${MODULE}`, '--protected', '--no-stubs', '--no-jars', '--quiet'];
  const [javadoc, docgen] = await inTurn(
    RUNS,
    (round) => measure('javadoc', [...flags, ...module, '-d', `javadoc-${round}`], scratch),
    (round) => measure(process.execPath, [...build, '--out', `docgen-${round}`], scratch),
  );
  const size = (tool) => megabytesIn(join(scratch, `${tool}-0`));
  printTable(`All of ${MODULE} from source (medians of ${RUNS} runs in turn)`, [
    ['', 'seconds', 'peak MB', 'output MB', 'times faster', 'share of memory'],
    ['javadoc -use -splitindex', javadoc.seconds, javadoc.memory, size('javadoc')],
    [
      'docgen build, the site with search',
      docgen.seconds,
      docgen.memory,
      size('docgen'),
      javadoc.seconds / docgen.seconds,
      docgen.memory / javadoc.memory,
    ],
  ]);
}
