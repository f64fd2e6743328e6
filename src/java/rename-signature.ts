/** Renames the classes in a generic signature. One that is malformed stays as it is. */
export function renameSignature(signature: string, rename: (className: string) => string): string {
  let position = 0;
  const next = (): string => signature.charAt(position);
  const takeUntil = (stops: string): string => {
    const start = position;
    while (!stops.includes(next())) position++;
    if (next() === '') throw new RangeError('The signature is cut off.');
    return signature.slice(start, position);
  };
  const takeOne = (): string => takeUntil(next()) + signature.charAt(position++);
  const typeArguments = (): string => {
    let text = next() === '<' ? takeOne() : '';
    while (text !== '' && next() !== '>') text += token();
    return text && text + takeOne();
  };
  const classType = (): string => {
    let name = takeUntil('<.;');
    let renamed = rename(name);
    let text = renamed + typeArguments();
    while (takeOne() === '.') {
      const outer = `${renamed}$`;
      name += `$${takeUntil('<.;')}`;
      renamed = rename(name);
      // The dot stands for a `$`, so it cannot lead to a class that has left the name of its outer class behind.
      text = (renamed.startsWith(outer) ? `${text}.${renamed.slice(outer.length)}` : renamed) + typeArguments();
    }
    return `${text};`;
  };
  const token = (): string => {
    if (next() === 'T') return takeUntil(';') + takeOne();
    return next() === 'L' ? takeOne() + classType() : takeOne();
  };
  try {
    let text = next() === '<' ? takeOne() : '';
    while (text !== '' && next() !== '>') {
      text += takeUntil(':');
      while (next() === ':' || text.endsWith(':') || text.endsWith('[')) text += token();
    }
    while (position < signature.length) text += token();
    return text;
  } catch (error) {
    if (error instanceof RangeError) return signature;
    throw error;
  }
}
