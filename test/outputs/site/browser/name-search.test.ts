import { expect, test } from 'vitest';
import { nameSearchOf } from '../../../support/names.js';
import { buildInputs, folderWith, once } from '../../../support/project.js';

const SOURCES = {
  'block.Block': 'class Block { public Block() {} public static class Properties {} }',
  'block.BlockState': 'class BlockState {}',
  'block.BlockEntity': 'class BlockEntity {}',
  'block.Other':
    'class Other { public static class Block {} public static class Entity {} /** @deprecated Gone. */ public void tick() {} }',
  'world.Pos': 'class Pos { public void tick() {} }',
  'world.Level': `class Level { public game.block.Block block; public game.block.Block other() { return null; }
    public game.block.BlockState getBlockState(Pos pos) { return null; } public game.block.BlockState getBlockState(int x) { return null; }
    public void setBlock(Pos pos, long[] flags) {} public void setBlock(Pos pos, int flags) {} /** Moves on. */ public void tick() {}
    public java.util.Optional<game.block.BlockState> find(Pos pos) { return null; } }`,
  'world.ServerLevel': 'class ServerLevel extends Level {}',
  'world.LevelChunk':
    'class LevelChunk { public game.block.BlockState getBlockState(Pos pos, boolean load) { return null; } public static <T> T at(Level level, Pos pos, T... more) { return null; } }',
  'world.ServerPlayerEntityHook': 'class ServerPlayerEntityHook {}',
  'world.ServerPlayerEntity': 'class ServerPlayerEntity {}',
  'world.Stack': 'class Stack { public static int MAX_STACK_SIZE; }',
  'world.Side': 'enum Side { UP(1); Side(int step) {} Side(long step) {} }',
};
const MAPPINGS = `tiny 2 0 intermediary named
c class_1 game/world/Level
 m (Lclass_2;I)V method_7 setBlock
 m (Lclass_2;[J)V method_8 setBlock
c class_2 game/world/Pos\n`.replaceAll(' ', '\t');

const search = once(async () => {
  const files = Object.entries(SOURCES).map(([name, text]) => [
    `game/${name.replace('.', '/')}.java`,
    `package game.${name.split('.')[0]}; public ${text}`,
  ]);
  return nameSearchOf(
    await buildInputs([folderWith(Object.fromEntries(files)), folderWith({ 'a.tiny': MAPPINGS })], {
      search: true,
      stubs: false,
    }),
  );
});
const find = async (query, filter) =>
  (await search())(query, filter).map(({ url }) =>
    decodeURIComponent(url).replace(/^game\/(?:\w+\/(?!package))?|\.html|game\.\w+\./g, ''),
  );

test('types come before members and packages, used ones first, and lower case says nothing', async () => {
  expect((await find('block')).slice(0, 5)).toEqual([
    'Block',
    'Other.Block',
    'Level#block',
    'block/package-summary',
    'BlockState',
  ]);
  expect(await find('tick')).toEqual(['Level#tick()', 'Pos#tick()', 'Other#tick()']);
});

const SET_INT = 'Level#setBlock(Pos,int)';
const SET_LONGS = 'Level#setBlock(Pos,long[])';

test.each([
  ['SPE', 'ServerPlayerEntity'],
  ['getBS', 'Level#getBlockState(Pos)'],
  ['MSS', 'Stack#MAX_STACK_SIZE'],
  ['STACK_SIZE', 'Stack#MAX_STACK_SIZE'],
  ['max stack size', 'Stack#MAX_STACK_SIZE'],
  ['Level#getBlockState(int', 'Level#getBlockState(int)'],
  ['Level.setBlock(Pos pos, int flags)', SET_INT],
  ['Other$Block', 'Other.Block'],
  ['Other.Entity', 'Other.Entity'],
  ['game/block/Block', 'Block'],
  ['block entity', 'BlockEntity'],
  ['entity block', 'BlockEntity'],
  ['block properties', 'Block.Properties'],
  ['level chunk get block state', 'LevelChunk#getBlockState(Pos,boolean)'],
  ['Block(', 'Block#<init>()'],
  ['Block::new', 'Block#<init>()'],
  ['Stack.', 'Stack#MAX_STACK_SIZE'],
  ['ServerLevel.tick', 'Level#tick()'],
  ['blokc', 'Block'],
  ['Postick', 'Pos#tick()'],
  ['LevelChnk.getBlockStste', 'LevelChunk#getBlockState(Pos,boolean)'],
  ['serverplauer', 'ServerPlayerEntity'],
  ['Pos::tick', 'Pos#tick()'],
  ['import game.world.Pos;', 'Pos'],
  ['import game.world.*;', 'world/package-summary'],
  ['import static game.world.Stack.MAX_STACK_SIZE;', 'Stack#MAX_STACK_SIZE'],
  ['src/main/java/game/world/Pos.java', 'Pos'],
  ['{@link Pos#tick() ticks}', 'Pos#tick()'],
  ['\tat TRANSFORMER/game@1.2/game.world.Pos.tick(Pos.java:12) ~[game.jar:?]', 'Pos#tick()'],
  ['at game.world.Pos.lambda$tick$3(SourceFile:4)', 'Pos#tick()'],
  ['at game.world.Pos$1.run(Pos.java:4)', 'Pos'],
  ['at game.world.Pos.unlisted(Pos.java:4)', 'Pos'],
  ['at game.block.Block.<init>(Block.java:4)', 'Block#<init>()'],
  ["java.lang.NoSuchMethodError: 'void game.world.Level.setBlock(game.world.Pos, int)'", SET_INT],
  ['Lgame/world/Level;setBlock(Lgame/world/Pos;I)V', SET_INT],
  ['target = "Lgame/world/Level;setBlock(Lgame/world/Pos;[J)V"', SET_LONGS],
  ['setBlock(Lgame/world/Pos;I)V', SET_INT],
  ['Lgame/world/Side;<init>(Ljava/lang/String;IJ)V', 'Side#<init>(long)'],
  ['Lgame/world/Level;block:Lgame/block/Block;', 'Level#block'],
  ['Lgame/block/Other$Block;', 'Other.Block'],
  ['accessible method game/world/Level setBlock (Lgame/world/Pos;I)V', SET_INT],
  ['accessible field game/world/Level block Lgame/block/Block;', 'Level#block'],
  ['accessible class game/world/Pos', 'Pos'],
  ['public-f game.world.Level block', 'Level#block'],
  ['public game.world.Level setBlock(Lgame/world/Pos;I)V', SET_INT],
  ['class_2', 'Pos'],
  ['at class_1.method_7(class_1.java:1)', SET_INT],
  ['Lclass_1;setBlock(Lclass_2;I)V', SET_INT],
])('%s finds %s', async (query, url) => {
  expect((await find(query))[0]).toBe(url);
});

test('a signature finds methods in any order, with the owner as a parameter, and those that need least first', async () => {
  expect(await find('Pos -> BlockState')).toEqual([
    'Level#getBlockState(Pos)',
    'LevelChunk#getBlockState(Pos,boolean)',
    'Level#find(Pos)',
  ]);
  expect(await find('-> block')).toEqual(['Block#<init>()', 'Level#other()', 'Other.Block#<init>()']);
  expect(await find('Pos, Level ->')).toEqual(await find('level pos ->'));
  expect((await find('Pos, Level ->')).toSorted()).toEqual([
    'Level#find(Pos)',
    'Level#getBlockState(Pos)',
    SET_INT,
    SET_LONGS,
    'LevelChunk#at(Level,Pos,T...)',
  ]);
  expect(await find('-> Optional<BlockState>')).toEqual(['Level#find(Pos)']);
  expect(await find('Pos, Pos ->')).toEqual([]);
});

test('a name that is nowhere finds nothing', async () => {
  for (const query of ['Level.noSuchThing', '  ', '->', '(', '.', 'method_9'])
    expect(await find(query), query).toEqual([]);
});

test('filters by kind and by package', async () => {
  expect(await find('block', { kind: 'field' })).toEqual(['Level#block']);
  expect(await find('block', { kind: 'type', packageName: 'game.world' })).toEqual([]);
});
