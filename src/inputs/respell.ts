/** The properties of the model that can hold the name of a class. A method's `name` is told apart by its `kind`. */
const CLASS_NAME_KEYS: ReadonlySet<string> = new Set(['className', 'typeName', 'erasure']);

/**
 * Only a class file can say that `$Gson$Types` is not nested. This gives what other inputs said of such classes the
 * names that the class files settled on.
 */
export function respell(root: object, spellings: ReadonlyMap<string, string>): void {
  const seen = new Set<object>(spellings.size > 0 ? [root] : []);
  for (const holder of seen) {
    const isClass = 'members' in holder || ('kind' in holder && holder.kind === 'class');
    for (const [key, value] of Object.entries(holder)) {
      if (typeof value === 'object' && value !== null) seen.add(value);
      else if (spellings.has(value) && (CLASS_NAME_KEYS.has(key) || (isClass && key === 'name')))
        Object.assign(holder, { [key]: spellings.get(value) });
    }
  }
}
