/** One spelling for all the ways in which javadoc and the IDEs have written a member's fragment. */
function canonical(fragment: string, className: string): string {
  let text = fragment.replace(/\s|(?<=\w)<.*?>+(?=[,)[.]|$)/g, '').replace(/^-init-/, '<init>');
  // Java 8: `put-int:A-java.lang.String-`, with `:D` for `$`, and `Z:Z` before a name that starts with no letter.
  text = text.replace(/^Z:Z/, '').replace(/:D/g, '$').replace(/:A/g, '[]');
  text = text.replace(/^([^-(]+)-(.*)-$/, (_, name: string, types: string) => `${name}(${types.replace(/-/g, ',')})`);
  if (text.startsWith(`${className}(`)) text = `<init>${text.slice(className.length)}`;
  return text.replace(/\(.*/, (types) => types.replace(/\$/g, '.').replace(/\.\.\./g, '[]'));
}

/** The id that an old-style fragment means. A bare name means the first overload. */
export function idForFragment(fragment: string, ids: readonly string[], nestedName: string): string | undefined {
  const wanted = [nestedName, nestedName.replace(/.*\./, '')].map((name) => canonical(fragment, name));
  const isWanted = (id: string): boolean => wanted.includes(canonical(id, '<init>'));
  return ids.find(isWanted) ?? ids.find((id) => wanted.some((name) => id.startsWith(`${name}(`)));
}
