/** Many byte arrays in one buffer, which can be transferred to another thread without a copy. */
export interface ByteBatch {
  buffer: ArrayBuffer;
  lengths: number[];
}

export function toByteBatch(contents: readonly Uint8Array[]): ByteBatch {
  const lengths = contents.map(({ length }) => length);
  const bytes = Buffer.allocUnsafeSlow(lengths.reduce((sum, length) => sum + length, 0));
  let offset = 0;
  for (const content of contents) {
    bytes.set(content, offset);
    offset += content.length;
  }
  return { buffer: bytes.buffer, lengths };
}

export function fromByteBatch({ buffer, lengths }: ByteBatch): Buffer[] {
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return Buffer.from(buffer, end - length, length);
  });
}
