import type { DiffOptions, DiffResult } from './commands/diff.js';
import type { Result } from './commands/result.js';
import type { Config } from './config/config.js';
import type { RemapOptions, RemapResult } from './outputs/classes/options.js';
import type { ApplyOptions, ApplyResult } from './outputs/sources/options.js';

export type { DiffOptions, DiffResult } from './commands/diff.js';
export {
  type AccessWidener,
  type ConvertOptions,
  type ConvertResult,
  convert,
  deduplicateNamespaces,
  filterNamespaces,
  joinMappings,
  type Mappings,
  type MappingsResult,
  namesBetween,
  readAccessWidener,
  readMappings,
  recoverFieldDescriptors,
  remapAccessWidener,
  removeRedundancy,
  renameNamespaces,
  reorderNamespaces,
  transformMappings,
  writeAccessWidener,
  writeMappings,
} from './commands/mappings-library.js';
export type { Result, Summary } from './commands/result.js';
export type { Change } from './compare/change.js';
export { type Config, defineConfig } from './config/config.js';
export type { Diagnostic } from './diagnostics/diagnostic.js';
export type { JavaType } from './java/types.js';
export type { Api, ClassDoc, FieldDoc, Member, MethodDoc, PackageDoc } from './model/api.js';
export type { Comment } from './model/comment.js';
export type { RemapOptions, RemapResult } from './outputs/classes/options.js';
export type { ApplyOptions, ApplyResult } from './outputs/sources/options.js';
export type { JavaFile, JavaNode, Transformer } from './outputs/sources/transformer.js';

// The work is imported on first use, so that a config which imports `defineConfig` loads at once.

/**
 * Writes the outputs, or nothing when the result is not `ok`. Paths are relative to the working folder.
 * Faulty input gives diagnostics. A faulty config rejects, with an error whose `diagnostics` say why.
 */
export async function build(config: Config): Promise<Result> {
  const { runBuild } = await import('./commands/build.js');
  return runBuild(config);
}

/** Gives the diagnostics and the model that `build` would, and writes nothing. */
export async function check(config: Config): Promise<Result> {
  const { runCheck } = await import('./commands/check.js');
  return runCheck(config);
}

/** Writes names and docs into a copy of Java sources. Faulty options reject, as a faulty config does. */
export async function apply(options: ApplyOptions): Promise<ApplyResult> {
  const { runApply } = await import('./commands/apply.js');
  return runApply(options);
}

/** What changed from one version of an API to another. Faulty options reject, as a faulty config does. */
export async function diff(options: DiffOptions): Promise<DiffResult> {
  const { runDiff } = await import('./commands/diff.js');
  const { ok, changes, diagnostics } = await runDiff(options);
  return { ok, changes, diagnostics };
}

/** Rewrites a jar or a folder of classes in other names. Faulty options reject, as a faulty config does. */
export async function remapJar(options: RemapOptions): Promise<RemapResult> {
  const { runRemap } = await import('./commands/remap.js');
  return runRemap(options);
}
