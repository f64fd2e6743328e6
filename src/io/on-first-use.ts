import { createRequire } from 'node:module';
import { lazy } from '../util/lazy.js';

/**
 * Loads a module synchronously on first use. It is for a slow module that few runs need, where the caller cannot await
 * an import.
 */
export function onFirstUse<Module>(name: string): () => Module {
  return lazy(() => createRequire(import.meta.url)(name) as Module);
}
