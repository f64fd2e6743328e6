import type { OutputConfiguration } from 'commander';
import { Command, CommanderError } from 'commander';
import { nodeFault, packageManifest } from '../io/package-files.js';
import { applyCommand } from './apply.js';
import { buildCommand } from './build.js';
import { checkCommand } from './check.js';
import { convertCommand } from './convert.js';
import { diffCommand } from './diff.js';
import { fmtCommand } from './fmt.js';
import { initCommand } from './init.js';
import { withJavadocHint } from './javadoc-flags.js';
import { migrateCommand } from './migrate.js';
import { remapCommand } from './remap.js';
import { EXIT } from './report.js';
import { scaffoldCommand } from './scaffold.js';
import { serveCommand } from './serve.js';

const { version, description } = packageManifest();
const fault = nodeFault();
if (fault) {
  process.stderr.write(`error: ${fault}\n`);
  process.exit(EXIT.wrongUsage);
}

const program = new Command('docgen').description(description).version(version);
const output: OutputConfiguration = { outputError: (message, write) => write(withJavadocHint(message)) };
program.enablePositionalOptions().exitOverride().configureOutput(output);
for (const command of [
  buildCommand(),
  checkCommand(),
  fmtCommand(),
  serveCommand(),
  initCommand(),
  scaffoldCommand(),
  convertCommand(),
  applyCommand(),
  diffCommand(),
  remapCommand(),
  migrateCommand(),
]) {
  program.addCommand(
    command
      .exitOverride()
      .configureOutput(output)
      .showHelpAfterError(`Run "docgen ${command.name()} --help" for its flags.`),
  );
}

// A program such as `head` may close the pipe before the output ends.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

// Exiting at once skips freeing a large heap, which would only keep the user waiting. All output is written by then.
process.on('beforeExit', () => process.exit());

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) throw error;
  process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.wrongUsage;
});
