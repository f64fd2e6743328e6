import type { Config } from '../../config/config.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { FormatName } from '../../formats/mappings/format-names.js';

export { FORMAT_NAMES, type FormatName } from '../../formats/mappings/format-names.js';

/** The steps run in the order of these keys. `variables` and `aliases` are for JSON docs. */
export interface ConvertOptions extends Pick<Config, 'variables' | 'aliases' | 'strict' | 'offline'> {
  /** Mapping files, and folders of mappings or JSON docs. */
  inputs: string[];
  from?: FormatName;
  /**
   * Either a map from old namespace names to new ones, for all inputs, or for each input a list of its new namespace
   * names.
   */
  rename?: Record<string, string> | string[][];
  /** The namespace to join the inputs on. By default, the first that they share. */
  join?: string;
  /** Jars or folders of class files, which supply missing field descriptors. */
  jars?: string[];
  /** Leaves out what the class files show to be needless. */
  removeRedundant?: boolean;
  filter?: string[];
  reorder?: string[];
  deduplicate?: boolean;
  to: FormatName;
  out: string;
}

export interface ConvertResult {
  /** False after an error, and under `strict` after a warning too. Nothing was written then. */
  ok: boolean;
  diagnostics: Diagnostic[];
  /** What was written. */
  summary: { namespaces: string[]; classes: number; members: number; files: number; errors: number; warnings: number };
}
