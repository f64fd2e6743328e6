import { createRequire } from 'node:module';

/**
 * Loads a module synchronously on first use. It is for a slow module that few runs need, where the caller cannot await
 * an import.
 */
export function onFirstUse<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as Module;
    return loaded;
  };
}
