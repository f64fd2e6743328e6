// How time and memory grow with the input. Linear growth gives ratios near the factor; quadratic, near its square.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { CLI, corpus, filesBelow, measure, printTable, scratchFolder } from './measure.mjs';

const times = (count, make) => Array.from({ length: count }, (_, number) => make(number));
const described = (header, rest) =>
  JSON.stringify({ class: { type: 'class', comment: 'A class.', ...header }, ...rest });
const taking = (type) => ({ params: [{ type, name: 'value', comment: 'The value.' }], comment: 'Does it.' });

/** Each copy has packages of its own, and its links point into them. */
function* parchmentCopies(copies) {
  const folder = corpus('parchment-1.20.4');
  for (const file of filesBelow(folder).filter((path) => path.endsWith('.mapping'))) {
    const text = readFileSync(file, 'utf8');
    for (let copy = 0; copy < copies; copy++) {
      yield [`${copy}/${relative(folder, file)}`, text.replace(/(net|com)([./])(minecraft|mojang)/g, `$1$2$3${copy}`)];
    }
  }
}

const SHAPES = [
  ['Parchment, 1 and 10 times', 1, parchmentCopies],
  [
    'one class, 1,000 and 10,000 members',
    1000,
    (size) => [
      [
        'a/Big.json',
        described(
          {},
          {
            methods: Object.fromEntries(
              times(size, (n) => [`m${n}`, { ...taking('int'), comment: `As @(#m${n >> 1}).` }]),
            ),
          },
        ),
      ],
    ],
  ],
  [
    'a chain of subclasses, 100 and 1,000 deep',
    100,
    (size) =>
      times(size, (n) => [
        `a/C${n}.json`,
        described(n > 0 ? { extends: `C${n - 1}` } : {}, { methods: { [`own${n}`]: taking('int'), shared: {} } }),
      ]),
  ],
  [
    'one type used by 1,000 and 10,000 classes',
    1000,
    (size) => [
      ['a/Base.json', described()],
      ...times(size, (n) => [
        `p${n % 50}/C${n}.json`,
        described({ extends: 'a.Base' }, { methods: { use: taking('a.Base') } }),
      ]),
    ],
  ],
];

export async function benchScale() {
  const scratch = scratchFolder();
  const build = async (files) => {
    const root = join(scratch, 'case');
    for (const [path, text] of files) {
      mkdirSync(dirname(join(root, 'docs', path)), { recursive: true });
      writeFileSync(join(root, 'docs', path), text);
    }
    const result = await measure(process.execPath, [CLI, 'build', '--quiet'], root);
    rmSync(root, { recursive: true });
    return result;
  };
  const rows = [['', 'seconds', 'at 10x', 'ratio', 'peak MB', 'at 10x', 'ratio']];
  for (const [name, size, filesOf] of SHAPES) {
    const small = await build(filesOf(size));
    const large = await build(filesOf(size * 10));
    rows.push([
      name,
      small.seconds,
      large.seconds,
      large.seconds / small.seconds,
      small.memory,
      large.memory,
      large.memory / small.memory,
    ]);
  }
  printTable('The whole build at ten times the size (one run each)', rows);
}
