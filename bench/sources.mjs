// docgen beside javadoc, both on the sources of java.base. Needs a JDK with its src.zip.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { CLI, jdkFile, measure, megabytesIn, printTable, scratchFolder } from './measure.mjs';

const MODULE = 'java.base';
/** javadoc refuses the JDK's own tags until it is told of them. */
const TAGS = ['apiNote', 'implSpec', 'implNote', 'jls', 'jvms', 'revised', 'spec', 'moduleGraph', 'toolGuide'];

export async function benchSources() {
  const scratch = scratchFolder();
  const filter = ({ name }) => name.startsWith(`${MODULE}/`) && name.endsWith('.java');
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(jdkFile('lib/src.zip')), { filter }))) {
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
  const javadoc = await measure(
    'javadoc',
    [...flags, '--module-source-path', 'src', '--module', MODULE, '-d', 'javadoc'],
    scratch,
  );
  const build = [CLI, 'build', `src/${MODULE}`, '--protected', '--no-stubs', '--no-jars', '--quiet', '--out', 'docgen'];
  const docgen = await measure(process.execPath, build, scratch);
  const size = (folder) => megabytesIn(join(scratch, folder));
  printTable(`All of ${MODULE} from source (one run each)`, [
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
