import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { unzipSync } from 'fflate';
import { Reporter } from '../dist/diagnostics/reporter.js';
import { openContainers, supertypesOfFile } from '../dist/formats/class-file/classpath.js';
import { readAllClasses } from '../dist/formats/class-file/containers.js';
import { canOverride } from '../dist/formats/class-file/model.js';
import { CLI, inTurn, jdkFile, measure, printTable, scratchFolder } from './measure.mjs';

const RUNS = 11;
/** The JVM calls these by name, as it does the methods of Object. */
const KEPT = /^(<.*|values|\$deserializeLambda\$|clone|finalize|toString|hashCode|equals)$/;

/** A new name for each class but Object, for each field, and for each method where it is first declared. */
function mappingsFor(jmod) {
  const files = openContainers(jmod, new Reporter()).flatMap(readAllClasses);
  const byName = new Map(files.map((file) => [file.name, file]));
  const lines = files
    .filter(({ name }) => name !== 'java/lang/Object' && !name.endsWith('-info'))
    .flatMap((file) => {
      const above = supertypesOfFile(file, (name) => byName.get(name)).flatMap(({ doc }) =>
        doc.methods.filter(canOverride),
      );
      const isRoot = ({ name, descriptor }) =>
        !KEPT.test(name) && !above.some((each) => each.name === name && each.descriptor === descriptor);
      const line =
        (kind) =>
        ({ name, descriptor }) =>
          `\t${kind}\t${descriptor}\t${name}\t${name}_r`;
      return [
        `c\t${file.name}\t${file.name.replace(/[^/]*$/, 'R$&')}`,
        ...file.fields.map(line('f')),
        ...file.methods.filter(isRoot).map(line('m')),
      ];
    });
  return { text: `tiny\t2\t0\tofficial\tnamed\n${lines.join('\n')}\n`, classes: files.length, names: lines.length };
}

export async function benchRemap() {
  const asm = ['asm', 'asm-commons'].map((name) => join(process.env.DOCGEN_JARS ?? '/usr/share/java', `${name}.jar`));
  if (!asm.every((path) => existsSync(path))) {
    console.error(
      'This benchmark needs asm.jar and asm-commons.jar in /usr/share/java, or in the folder that DOCGEN_JARS names.',
    );
    process.exit(1);
  }
  const [jmod, folder] = [jdkFile('jmods/java.base.jmod'), scratchFolder()];
  const [mappings, ours, theirs] = ['names.tiny', 'docgen.jar', 'asm.jar'].map((name) => join(folder, name));
  const { text, classes, names } = mappingsFor(jmod);
  writeFileSync(mappings, text);
  const classpath = [...asm, folder].join(delimiter);
  await measure('javac', ['-cp', classpath, '-d', folder, 'bench/AsmRemap.java']);

  const [peer, docgen] = await inTurn(
    RUNS,
    () => measure('java', ['-cp', classpath, 'AsmRemap', jmod, theirs, mappings]),
    () => measure(process.execPath, [CLI, 'remap', jmod, ours, '--mappings', mappings], folder),
  );
  const pathsIn = (jar) =>
    Object.keys(unzipSync(readFileSync(jar)))
      .filter((path) => path.endsWith('.class'))
      .sort()
      .join();
  if (pathsIn(ours) !== pathsIn(theirs)) throw new Error('The two jars have different classes.');

  printTable(`java.base: ${classes} classes, ${names} new names, the median of ${RUNS} runs`, [
    ['', 'Seconds', 'Peak MB', 'Jar MB', 'Times faster'],
    ["ASM's ClassRemapper", peer.seconds, peer.memory, statSync(theirs).size / 2 ** 20],
    ['docgen remap', docgen.seconds, docgen.memory, statSync(ours).size / 2 ** 20, peer.seconds / docgen.seconds],
  ]);
}
