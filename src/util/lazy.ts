/** Returns a function that computes the value on its first call, and gives the same value from then on. */
export function lazy<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= compute();
    return value;
  };
}
