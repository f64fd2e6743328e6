import type { Config } from '../config/config.js';
import { settingsOf } from '../config/settings.js';
import type { Progress } from '../diagnostics/progress.js';
import { Reporter } from '../diagnostics/reporter.js';
import { openClasspath } from '../formats/class-file/classpath.js';
import { FetchedInputs } from '../inputs/fetched/index.js';
import { uninterrupted } from '../io/interrupts.js';
import { combine, sizeOf } from '../outputs/mappings/combine.js';
import type { ConvertOptions, ConvertResult } from '../outputs/mappings/options.js';
import { checkUsage, requireFormat } from '../outputs/mappings/usage.js';
import { failsConversion, render, store } from '../outputs/mappings/write.js';
import { readAsMappings } from './convert-inputs.js';
import { guardFor } from './guard.js';

/**
 * `strictInput` is the config's `strict`. Unlike the flag, it does not fail on what the target format drops. `config`
 * tells which files of the project were read, and must not be the output.
 */
export async function runConvert(
  options: ConvertOptions & { strictInput?: boolean },
  progress?: Progress,
  config: Config = {},
): Promise<ConvertResult> {
  const format = requireFormat(options.to);
  const guard = guardFor(
    settingsOf({ ...config, inputs: options.inputs, classpath: options.jars, from: options.from }),
  );
  checkUsage(options, guard);
  const reporter = new Reporter();
  const inputs = await readAsMappings(options.inputs, options, reporter, progress);
  const { jars = [], offline = false } = options;
  const fetched = new FetchedInputs();
  await fetched.fetch(jars, { offline, reporter, progress, parts: 'classes' });
  const isSound = (): boolean => !failsConversion(reporter, options);
  const mappings = reporter.hasErrors()
    ? undefined
    : combine(inputs, openClasspath(fetched.classpathOf(jars), reporter), options, reporter);
  const rendered = mappings && !reporter.hasErrors() ? render(mappings, format, options.out, reporter) : undefined;
  const files = rendered && isSound() ? await uninterrupted(() => store(rendered, options.out, reporter, guard)) : 0;

  const written = isSound() ? rendered?.held : undefined;
  const summary = { namespaces: written?.namespaces ?? [], ...sizeOf(written), files, ...reporter.counts() };
  return { ok: isSound(), diagnostics: reporter.diagnostics(), summary };
}
