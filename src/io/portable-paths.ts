/** Windows treats a file or folder with such a name as a device, whatever its ending. */
export function isDeviceName(name: string): boolean {
  return /^(con|prn|aux|nul|(com|lpt)[1-9\u00b9\u00b2\u00b3])(\.|$)/i.test(name);
}

/** The longest name of a file or folder that common file systems take, in bytes. */
export const MAX_NAME_BYTES = 255;

/** A name for a file or folder that every system takes, made from any text. */
export function portableName(text: string): string {
  const name = text.slice(-100).replace(/[^\w.+$-]|^\.|\.$/g, '_');
  return name === '' || isDeviceName(name) ? `_${name}` : name;
}
