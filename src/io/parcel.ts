/** Many contents in one buffer, which another thread can take over without a copy. */
export interface Parcel {
  buffer: ArrayBuffer;
  lengths: number[];
}

export function parcelOf(contents: readonly Uint8Array[]): Parcel {
  const lengths = contents.map(({ length }) => length);
  const bytes = Buffer.allocUnsafeSlow(lengths.reduce((sum, length) => sum + length, 0));
  let offset = 0;
  for (const content of contents) {
    bytes.set(content, offset);
    offset += content.length;
  }
  return { buffer: bytes.buffer, lengths };
}

export function contentsOf({ buffer, lengths }: Parcel): Buffer[] {
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return Buffer.from(buffer, end - length, length);
  });
}
