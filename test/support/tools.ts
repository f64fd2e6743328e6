import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { jvmFlagsFor, SHORT_RUN } from './jvm-flags.js';

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const files = names.flatMap((name) => folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]));
  return files.find((file) => existsSync(file));
}

export const chromiumPath = () => process.env.CHROMIUM ?? onPath('chromium', 'chromium-browser', 'google-chrome');

export const gradlePath = () => onPath('gradle');

/** The folder that holds the `plugins` of jdtls, and the Java to run it with, which is conda's own where it has one. */
export function jdtlsHome() {
  const launcher = onPath('jdtls');
  const prefix = launcher && resolve(launcher, '../..');
  const folders = launcher ? [join(prefix, 'libexec/jdtls'), resolve(realpathSync(launcher), '../..')] : [];
  const home = folders.find((folder) => existsSync(join(folder, 'plugins')));
  return home && { home, java: [join(prefix, 'bin/java'), onPath('java')].find((file) => existsSync(file)) };
}

export const corpus = (...path) => resolve(process.env.DOCGEN_CORPUS ?? '', ...path);

export function run(command, args, options = {}) {
  const { status, stdout, stderr } = spawnSync(command, [...jvmFlagsFor(command), ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr, output: `${stdout}${stderr}` };
}

export const runProguard = (args, options = {}) =>
  run('proguard', args, { env: { ...process.env, JAVA_TOOL_OPTIONS: SHORT_RUN.join(' ') }, ...options });

/** For a command that talks to a server in this process. */
export function runAsync(command, args, options = {}) {
  const child = spawn(command, [...jvmFlagsFor(command), ...args], { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const texts = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].on('data', (chunk) => {
      texts[name] += chunk;
    });
  }
  return new Promise((resolve) =>
    child.on('close', (status) => resolve({ status, ...texts, output: texts.stdout + texts.stderr })),
  );
}

/** The commit of the first release. */
export const FIRST_RELEASE = 'ec79d30';

function hasJdk() {
  return (
    Boolean(onPath('javac') && onPath('javadoc')) &&
    Number(/javac (\d+)/.exec(run(onPath('javac'), ['-version']).output)?.[1]) >= 17
  );
}

/** A file of the JDK whose javac is on the PATH, such as `jmods/java.base.jmod` or `lib/src.zip`. */
export const jdkFile = (path) => resolve(realpathSync(onPath('javac')), '../..', path);

/** A file of a JDK 25 or later: that of the PATH, or one that is installed beside it. */
export function newJdkFile(path) {
  const beside = dirname(jdkFile('.'));
  const versionOf = (home) =>
    existsSync(join(home, 'bin/javadoc')) && existsSync(join(home, 'release'))
      ? Number(/JAVA_VERSION="(\d+)/.exec(readFileSync(join(home, 'release'), 'utf8'))?.[1])
      : 0;
  const home = readdirSync(beside)
    .map((name) => join(beside, name))
    .find((each) => versionOf(each) >= 25);
  return home && join(home, path);
}

/** One of `guava`, `commons-lang3` and `gson`, where Debian installs it. */
export const libraryJar = (name) => join(process.env.DOCGEN_JARS ?? '/usr/share/java', `${name}.jar`);

const NEEDS = {
  jdkSources: [
    () => hasJdk() && ['jmods/java.base.jmod', 'lib/src.zip'].every((path) => existsSync(jdkFile(path))),
    'needs a JDK with its jmods and its src.zip',
  ],
  libraries: [
    () => ['guava', 'commons-lang3', 'gson'].every((name) => existsSync(libraryJar(name))),
    'needs guava.jar, commons-lang3.jar and gson.jar in /usr/share/java, or in the folder that DOCGEN_JARS names',
  ],
  otherLanguages: [
    () => ['kotlin-stdlib', 'scala-library'].every((name) => existsSync(libraryJar(name))),
    'needs kotlin-stdlib.jar and scala-library.jar beside the other jars',
  ],
  lombok: [
    () => hasJdk() && existsSync(libraryJar('lombok')),
    'needs a JDK that it runs on, and lombok.jar beside the other jars',
  ],
  proguard: [() => onPath('proguard'), 'needs proguard on the PATH'],
  newJdk: [
    () => hasJdk() && newJdkFile('.'),
    'needs a JDK 25 or later, on the PATH or installed beside the one that is',
  ],
  git: [() => ['git', 'npm', 'tar', 'sh'].every((name) => onPath(name)), 'needs git, npm, tar and sh on the PATH'],
  jdtls: [jdtlsHome, "needs jdtls, Eclipse's language server, on the PATH"],
  gradle: [gradlePath, 'needs gradle on the PATH'],
  actionlint: [() => onPath('actionlint'), 'needs actionlint on the PATH'],
  posix: [() => process.platform !== 'win32', 'needs the signals and the shell of Linux or macOS'],
  openssl: [() => onPath('openssl'), 'needs openssl on the PATH'],
  history: [() => run('git', ['cat-file', '-e', FIRST_RELEASE]).status === 0, "needs the repository's history"],
  jdk: [hasJdk, 'needs a JDK, 17 or later, on the PATH'],
  chromium: [chromiumPath, 'needs Chromium on the PATH, or its path in CHROMIUM'],
  corpus: [() => existsSync(corpus('inceptusnms')), 'needs the real data in the folder that DOCGEN_CORPUS names'],
};

const reasons = new Map();

export function missingReason(need) {
  if (!reasons.has(need)) reasons.set(need, NEEDS[need][0]() ? undefined : NEEDS[need][1]);
  return reasons.get(need);
}

export const allNeeds = Object.keys(NEEDS);
