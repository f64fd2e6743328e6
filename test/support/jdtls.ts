// Drives Eclipse's language server, whose engine Eclipse and VS Code share, without any network beyond loopback.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { SHORT_RUN } from './jvm-flags.js';
import { folderWith, writeFiles } from './project.js';
import { jdtlsHome } from './tools.js';

const SETTINGS = {
  java: {
    import: { maven: { enabled: false }, gradle: { enabled: false, wrapper: { enabled: false } } },
    maven: { downloadSources: false },
    eclipse: { downloadSources: false },
    autobuild: { enabled: false },
    telemetry: { enabled: false },
    signatureHelp: { enabled: true },
  },
};

/** Marks the place in a line of code that the server is asked about. */
const CURSOR = '^';

/** `docs` is `{ javadoc }`, with a jar or a URL, or `{ sources }`, with a jar. */
function projectFiles(name, { library, docs, lines }) {
  const javadoc = docs.javadoc?.startsWith('http:') ? docs.javadoc : `jar:${pathToFileURL(docs.javadoc ?? '')}!/`;
  const attached = docs.sources
    ? ` sourcepath="${docs.sources}">`
    : `><attributes><attribute name="javadoc_location" value="${javadoc}"/></attributes>`;
  const preferences = {
    'compiler.source': 17,
    'compiler.compliance': 17,
    'compiler.codegen.targetPlatform': 17,
    // It would wait 50 ms for a page, and then make names up.
    timeoutForParameterNameFromAttachedJavadoc: 60_000,
  };
  const methods = lines.map((line, index) => `void m${index}() { ${line} }`);
  return {
    // The server keeps what is attached by the path of the jar, so each project has a copy.
    'library.jar': readFileSync(library),
    '.project': `<projectDescription><name>${name}</name><natures><nature>org.eclipse.jdt.core.javanature</nature></natures></projectDescription>`,
    '.classpath': `<classpath><classpathentry kind="lib" path="library.jar"${attached}</classpathentry>
      <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
      <classpathentry kind="src" path="src"/><classpathentry kind="output" path="bin"/></classpath>`,
    '.settings/org.eclipse.jdt.core.prefs': Object.entries(preferences)
      .map(([key, value]) => `org.eclipse.jdt.core.${key}=${value}\n`)
      .join(''),
    'src/User.java': ['class User {', ...methods, '}'].join('\n').replaceAll(CURSOR, ''),
  };
}

function launch() {
  const { home, java } = jdtlsHome();
  const work = folderWith({ hosts: '127.0.0.1 localhost\n' });
  const launcher = readdirSync(join(home, 'plugins')).find((name) => name.startsWith('org.eclipse.equinox.launcher_'));
  const system = { darwin: 'mac', win32: 'win' }[process.platform] ?? 'linux';
  const properties = {
    // With this file, Java can look up no other host.
    'jdk.net.hosts.file': join(work, 'hosts'),
    'user.home': work,
    'file.encoding': 'UTF-8',
    'eclipse.application': 'org.eclipse.jdt.ls.core.id1',
    'eclipse.product': 'org.eclipse.jdt.ls.core.product',
    'osgi.bundles.defaultStartLevel': 4,
    'osgi.configuration.cascaded': true,
    'osgi.sharedConfiguration.area': join(home, `config_${system}`),
    'osgi.sharedConfiguration.area.readOnly': true,
  };
  const args = [
    ...Object.entries(properties).map(([key, value]) => `-D${key}=${value}`),
    ...[...SHORT_RUN, '--add-modules=ALL-SYSTEM'],
    ...['-jar', join(home, 'plugins', launcher), '-configuration', join(work, 'config'), '-data', join(work, 'data')],
  ];
  return spawn(java, args, { stdio: ['pipe', 'pipe', 'ignore'], env: { PATH: process.env.PATH, LC_ALL: 'C.UTF-8' } });
}

/**
 * Opens one project for each entry, `{ library, docs, lines }`. A line is a Java statement that uses the library, with
 * `^` before the name that it is about.
 */
export async function startJdtls(projects) {
  const root = folderWith();
  for (const [name, project] of Object.entries(projects)) writeFiles(join(root, name), projectFiles(name, project));
  const child = launch();
  const ended = once(child, 'exit');
  const connection = createMessageConnection(child.stdout, child.stdin);
  const isReady = new Promise((resolve) =>
    connection.onNotification('language/status', ({ type }) => type === 'ServiceReady' && resolve()),
  );
  connection.onRequest(() => null);
  connection.onClose(() => connection.dispose());
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(root).href,
    capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } },
    initializationOptions: { settings: SETTINGS },
  });
  await connection.sendNotification('initialized', {});
  await Promise.race([isReady, ended]);

  /** `past` moves the cursor beyond the name. */
  const ask = (request, name, line, past = '') => {
    const index = projects[name].lines.indexOf(line);
    const start = line.indexOf(CURSOR);
    const offset = past === '' ? start : line.indexOf('(', start) - CURSOR.length + (past === 'parenthesis' ? 1 : 0);
    return connection.sendRequest(`textDocument/${request}`, {
      textDocument: { uri: pathToFileURL(join(root, name, 'src/User.java')).href },
      position: { line: index + 1, character: `void m${index}() { `.length + offset },
    });
  };
  return {
    /** The declaration that the server shows above a hover, and the Markdown below it. */
    async hover(name, line) {
      const parts = [(await ask('hover', name, line))?.contents ?? []].flat();
      const texts = parts.filter((part) => typeof part === 'string' && !part.startsWith('Source: '));
      return { header: parts.find((part) => part.value)?.value ?? '', text: texts.join('\n') };
    },
    signatureHelp: async (name, line) =>
      (await ask('signatureHelp', name, line, 'parenthesis')).signatures.map(({ label }) => label),
    completion: async (name, line) => (await ask('completion', name, line, 'name')).items.map(({ label }) => label),
    async stop() {
      child.kill('SIGKILL');
      await ended;
    },
  };
}
