import { createRequire } from 'node:module';

/** For a module that takes a while to load, that few runs need, and that is needed where nothing can wait for an import. */
export function onFirstUse<Module>(name: string): () => Module {
  let loaded: Module | undefined;
  return () => {
    loaded ??= createRequire(import.meta.url)(name) as Module;
    return loaded;
  };
}
