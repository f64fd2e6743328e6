import fc from 'fast-check';

/** Signs that mean something in one format or another, and numbers at the edge of a range. */
const TOKENS = [
  ...'{}()[]<>@#$/\\.,;:*`"\'&|=-_ \t\n\r\0',
  ...[
    '{@',
    '{@link ',
    '{@code ',
    '@param ',
    '<pre>',
    '<ul><li>',
    '</',
    '&#',
    '\\u',
    '->',
    '..',
    '[[',
    '> ',
    '()V',
    'L;',
  ],
  ...[
    '-1',
    '256',
    '65536',
    '99999999999999999999',
    '1e999',
    '0x',
    'null',
    '__proto__',
    'constructor',
    '<init>',
    '\u{1f4e6}',
  ],
].map((token) => Buffer.from(token));

const EDGE_BYTES = [0, 1, 2, 0x7f, 0x80, 0xfe, 0xff, ...Buffer.from('[L;<>/$.(')];

const place = fc.noBias(fc.nat(2 ** 20));
const length = fc.integer({ min: 1, max: 40 });
const token = fc.constantFrom(...TOKENS);

/** Each replaces `length` bytes at `at`. These keep the size, so that a binary format is read on beyond them. */
const inPlace = fc.oneof(
  fc.record({
    at: place,
    byte: fc.oneof(fc.nat(255), fc.constantFrom(...EDGE_BYTES)),
    length: fc.constantFrom(1, 1, 1, 2, 4),
  }),
  fc.record({ at: place, add: fc.constantFrom(-2, -1, 1, 2), length: fc.constant(1) }),
  fc.record({ at: place, from: place, length: fc.integer({ min: 1, max: 4 }) }),
);

const resizing = fc.oneof(
  fc.record({ at: place, length: fc.oneof(length, fc.constantFrom(1, 2 ** 20)) }),
  fc.record({ at: place, token, length: fc.nat(8), times: fc.constantFrom(1, 1, 1, 1, 3, 3000) }),
  fc.record({ at: place, from: place, copied: length, length: fc.constant(0), times: fc.constantFrom(1, 1, 1, 300) }),
);

export function damages(isBinary) {
  const one = fc.oneof({ arbitrary: inPlace, weight: isBinary ? 8 : 1 }, { arbitrary: resizing, weight: 2 });
  return fc.array(one, { minLength: 1, maxLength: 3 });
}

export const damaged = (content, edits) => edits.reduce(applyEdit, Buffer.from(content));

function applyEdit(bytes, edit) {
  const at = edit.at % (bytes.length + 1);
  const inserted = Array(edit.times ?? 1).fill(replacementOf(bytes, at, edit));
  return Buffer.concat([bytes.subarray(0, at), ...inserted, bytes.subarray(at + edit.length)]);
}

function replacementOf(bytes, at, { byte, add, from, length, copied = length, token = Buffer.alloc(0) }) {
  if (byte !== undefined) return Buffer.alloc(length, byte);
  if (add !== undefined) return Buffer.of((bytes[at] ?? 0) + add);
  return from === undefined ? token : bytes.subarray(from % (bytes.length + 1)).subarray(0, copied);
}
