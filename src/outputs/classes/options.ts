import type { Config } from '../../config/config.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Mappings } from '../../formats/mappings/model.js';

/** Paths are relative to the working folder. */
export interface RemapOptions
  extends Pick<Config, 'classpath' | 'from' | 'variables' | 'aliases' | 'plainNames' | 'strict' | 'offline'> {
  /** A jar, a jmod or a folder of classes. */
  input: string;
  output: string;
  /** Mappings and docs, as `build` takes them, or mappings that have been read. */
  mappings: readonly (string | Mappings)[];
  /** Default: the namespace that fits the input. */
  fromNamespace?: string;
  /** Default: the readable one. */
  toNamespace?: string;
  /** Make public what classes could no longer reach from their new packages. Default: false, and that is an error. */
  widenAccess?: boolean;
}

export interface RemapResult {
  /** Nothing has been written unless this is true. */
  ok: boolean;
  diagnostics: Diagnostic[];
  summary: {
    classes: number;
    /** Class files whose bytes have changed. */
    changed: number;
    errors: number;
    warnings: number;
  };
}
