import { basename, resolve } from 'node:path';
import { ConfigError } from '../../config/config-error.js';
import { type ModuleKind, runModule } from '../../config/run-module.js';
import { Reporter } from '../../diagnostics/reporter.js';
import { namedFile, readSource } from '../../io/input-files.js';
import type { Transformer } from './transformer.js';

const TRANSFORMER: ModuleKind = {
  name: 'transformer',
  code: 'transformer',
  example: "{ name: 'mine', transform(file) { ... } }",
};

/** Each module exports a transformer, or a list of them. A transformer without a name is named after its file. */
export async function loadTransformers(paths: readonly string[]): Promise<Transformer[]> {
  const transformers: Transformer[] = [];
  for (const path of paths) {
    const reporter = new Reporter();
    const source = readSource(namedFile(path), reporter);
    const exported = [source && (await runModule(resolve(path), source, TRANSFORMER, reporter))].flat();
    if (source && !reporter.hasErrors() && !exported.every(canTransform)) {
      const message = 'The default export of this is no transformer: it needs a function named transform.';
      const hint = `Write: export default ${TRANSFORMER.example};`;
      reporter.error({ code: 'transformer', at: { file: source.name }, message, hint });
    }
    if (reporter.hasErrors()) throw new ConfigError(reporter.diagnostics());
    for (const each of exported.filter(canTransform))
      transformers.push({ name: each.name ?? basename(path), transform: (file) => each.transform(file) });
  }
  return transformers;
}

function canTransform(value: unknown): value is Partial<Transformer> & Pick<Transformer, 'transform'> {
  return typeof value === 'object' && value !== null && 'transform' in value && typeof value.transform === 'function';
}
