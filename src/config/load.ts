import { dirname, resolve } from 'node:path';
import { Reporter } from '../diagnostics/reporter.js';
import { resolveInput } from '../io/downloads/addresses.js';
import { namedFile, readSource } from '../io/input-files.js';
import { toValue } from '../io/json/nodes.js';
import { parseJson } from '../io/json/parse.js';
import type { SourceFile } from '../io/source-file.js';
import type { Config } from './config.js';
import { ConfigError } from './config-error.js';
import { type ModuleKind, runModule } from './run-module.js';
import { assertConfig } from './validate.js';

const CONFIG_MODULE: ModuleKind = { name: 'config', code: 'invalid-config', example: 'defineConfig({ ... })' };

/** Reads and checks a config file. Its paths come back absolute. */
export async function loadConfig(path: string): Promise<Config> {
  const absolutePath = resolve(path);
  const reporter = new Reporter();
  const source = readSource(namedFile(path), reporter);
  const value = source && (await evaluate(absolutePath, source, reporter));
  if (!source || reporter.hasErrors()) throw new ConfigError(reporter.diagnostics());
  assertConfig(value, source);
  const { theme } = value;
  const beside = (relative: string): string => resolve(dirname(absolutePath), relative);
  const input = (written: string): string => resolveInput(written, dirname(absolutePath));
  return {
    ...value,
    inputs: (value.inputs ?? ['docs']).map(input),
    output: beside(value.output ?? 'build'),
    classpath: value.classpath?.map(input),
    markdown: value.markdown?.map(input),
    snippetPath: value.snippetPath?.map(beside),
    history: value.history?.map((each) => ({
      ...each,
      inputs: each.inputs.map(input),
      classpath: each.classpath?.map(input),
    })),
    theme: theme && {
      ...theme,
      partials: theme.partials && beside(theme.partials),
      css: theme.css?.map(beside),
      logo: theme.logo && beside(theme.logo),
    },
  };
}

async function evaluate(path: string, source: SourceFile, reporter: Reporter): Promise<unknown> {
  if (/\.json$/i.test(path)) {
    const root = parseJson(source, reporter);
    return root && toValue(root);
  }
  return runModule(path, source, CONFIG_MODULE, reporter);
}
