const cleanups = [];

/** Test files share their process and this folder's modules, so a helper's own `afterAll` would serve only the first file. */
export function afterThisFile(cleanup) {
  cleanups.push(cleanup);
}

export async function runCleanups() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
}
