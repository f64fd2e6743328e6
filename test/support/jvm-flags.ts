import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The JVM's optimising compiler and parallel collector cost more than they save in a run of a few seconds. */
export const SHORT_RUN = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

const forLauncher = (flags) => flags.map((flag) => `-J${flag}`);

/** An archive of javac's own classes, which halves its start-up. The first compilation of a test run makes it. */
function javacArchive() {
  const archive = join(process.env.DOCGEN_TEST_SCRATCH, 'javac.jsa');
  if (!existsSync(archive)) {
    const cwd = mkdtempSync(join(process.env.DOCGEN_TEST_SCRATCH, 'javac-'));
    writeFileSync(join(cwd, 'A.java'), 'class A<T> { Runnable r = () -> String.valueOf("a" + this); }');
    spawnSync('javac', [...forLauncher([...SHORT_RUN, '-XX:ArchiveClassesAtExit=draft.jsa']), 'A.java'], { cwd });
    // Not every JDK can write one.
    if (!existsSync(join(cwd, 'draft.jsa'))) return undefined;
    renameSync(join(cwd, 'draft.jsa'), archive);
  }
  return archive;
}

/** The flags that make a tool of the JDK cheaper to run. Other commands get none. */
export function jvmFlagsFor(command) {
  const tool = basename(command);
  if (tool === 'java') return SHORT_RUN;
  if (!['javac', 'javadoc', 'javap', 'jar'].includes(tool)) return [];
  // The archive fits only the JDK that wrote it, which is that of the PATH.
  const archive = ['javac', 'javadoc'].includes(command) && javacArchive();
  return forLauncher(archive ? [...SHORT_RUN, `-XX:SharedArchiveFile=${archive}`] : SHORT_RUN);
}
