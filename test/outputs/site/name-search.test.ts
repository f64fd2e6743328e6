import { expect, test } from 'vitest';
import { NameSearch } from '../../../src/outputs/site/browser/name-search.js';

const classes = [
  'BlockState',
  'Other.Block',
  'Block',
  'Level',
  'LevelChunk',
  'ServerPlayerEntityHook',
  'ServerPlayerEntity',
  'Stack',
];
const member = (owner, title, kind = 'method') => [
  classes.indexOf(owner),
  title.split(/\W/)[0],
  kind,
  `#${title}`,
  title,
  '',
];
const names = new NameSearch({
  packages: [
    ['game.world', 'world', ''],
    ['game.block', 'block', ''],
  ],
  classes: classes.map((name) => [Number(name.includes('Block')), name, 'class', name, '']),
  members: [
    member('LevelChunk', 'getBlockState(Pos pos)'),
    member('Level', 'getBlockState(Pos pos)'),
    member('Level', 'getBlockState(int x)'),
    member('Level', 'block', 'field'),
    member('Block', 'Block()', 'constructor'),
    member('Stack', 'MAX_STACK_SIZE', 'field'),
  ],
});
const find = (query, filter) => names.search(query, { kind: '', packageName: '', ...filter }, 10).map(({ url }) => url);

test('exact names come first, top-level before nested, then prefixes', () => {
  expect(find('Block').slice(0, 5)).toEqual(['Block', 'Other.Block', 'Level#block', 'block', 'BlockState']);
});

test.each([
  ['SPE', 'ServerPlayerEntity'],
  ['getBS', 'LevelChunk#getBlockState(Pos pos)'],
  ['MSS', 'Stack#MAX_STACK_SIZE'],
  ['STACK_SIZE', 'Stack#MAX_STACK_SIZE'],
  ['Level.getBlockState', 'Level#getBlockState(Pos pos)'],
  ['Level#getBlockState(int', 'Level#getBlockState(int x)'],
  ['Other$Block', 'Other.Block'],
  ['game.world.Level', 'Level'],
  ['game/block/Block', 'Block'],
  ['block state', 'BlockState'],
  ['Block(', 'Block#Block()'],
  ['Stack.', 'Stack#MAX_STACK_SIZE'],
])('%s finds %s', (query, url) => {
  expect(find(query)[0]).toBe(url);
});

test('a name that is nowhere finds nothing', () => {
  expect([find('Level.noSuchThing'), find('  ')]).toEqual([[], []]);
});

test('filters by kind and by package', () => {
  expect(find('block', { kind: 'field' })).toEqual(['Level#block']);
  expect(find('block', { kind: 'type', packageName: 'game.world' })).toEqual([]);
});
