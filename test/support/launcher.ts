import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { expect } from 'vitest';
import { compile, entriesOf, fileWith, jarWith } from './jars.js';
import { folderWith, once } from './project.js';
import { digest, serverWith } from './server.js';
import { run } from './tools.js';

const SOURCES = {
  'com/mojang/brigadier/Message.java':
    'package com.mojang.brigadier; public interface Message { default String getString() { return ""; } }',
  'io/netty/Channel.java': 'package io.netty; public class Channel {}',
  'net/minecraft/core/BlockPos.java':
    'package net.minecraft.core; public class BlockPos { public int getX() { return 0; } }',
  'net/minecraft/server/Main.java': 'package net.minecraft.server; public class Main { public static void tick() {} }',
  'net/minecraft/world/level/Level.java': `package net.minecraft.world.level;
    public class Level implements com.mojang.brigadier.Message {
      public boolean setBlock(net.minecraft.core.BlockPos pos, int flags) { return true; }
    }`,
};

const jarOf = (entries) => readFileSync(jarWith(entries));

/** A small game, as it was compiled and as ProGuard leaves it. */
export const game = once(() => {
  const classes = compile(SOURCES, '--release', '8');
  const below = (folder) => entriesOf(classes, '', (path) => path.startsWith(folder));
  const folder = folderWith();
  const rules = `-injars ${jarWith(below('net/'))}
    -libraryjars ${jarWith(below('com/'))}
    -outjars ${join(folder, 'game.jar')}
    -printmapping ${join(folder, 'game.txt')}
    -dontshrink -dontoptimize -dontpreverify -dontwarn -repackageclasses -keepattributes * -keep class net.minecraft.server.Main`;
  const { status, output } = run('proguard', [`@${fileWith('rules.pro', rules)}`]);
  expect(status, output).toBe(0);
  const jar = readFileSync(join(folder, 'game.jar'));
  return {
    jar,
    mappings: readFileSync(join(folder, 'game.txt')),
    plain: jarOf(below('net/')),
    library: jarOf(below('com/')),
    mixed: jarOf({ ...unzipSync(jar), ...below('com/'), ...below('io/') }),
    bundle: jarOf({
      'META-INF/versions.list': '',
      'META-INF/versions/1.21.1/server-1.21.1.jar': jar,
      'META-INF/libraries/netty.jar': jarOf(below('io/')),
    }),
  };
});

/** A server in the launcher's format. `env` makes docgen use it, with an empty cache. */
export async function launcher() {
  const server = await serverWith();
  const offer = (path, content) => {
    const body = Buffer.isBuffer(content) ? content : Buffer.from(JSON.stringify(content));
    server.routes[path] = body;
    return { url: server.url + path, sha1: digest('sha1', body), size: body.length };
  };
  const { jar, mappings, plain, library, mixed, bundle } = game();
  const unwanted = { url: `${server.url}/unwanted.jar`, sha1: '0'.repeat(40), size: 1 };
  const libraries = [
    {
      name: 'com.mojang:brigadier:1',
      downloads: { artifact: { path: '../../../out.jar', ...offer('/brigadier.jar', library) } },
    },
    { name: 'org.lwjgl:lwjgl:3:natives-linux', downloads: { artifact: unwanted } },
    {
      name: 'ca.weblite:bridge:1',
      downloads: { artifact: unwanted },
      rules: [{ action: 'allow', os: { name: 'osx' } }],
    },
    { name: 'net.java:jinput:2', downloads: { classifiers: { 'natives-linux': unwanted } } },
  ];
  const [client, names] = [offer('/client.jar', jar), offer('/client.txt', mappings)];
  const downloads = {
    '26.1': { client: offer('/plain.jar', plain) },
    '1.21.1': { client, client_mappings: names, server: offer('/bundle.jar', bundle), server_mappings: names },
    '1.16.5': { client, client_mappings: names, server: offer('/mixed.jar', mixed), server_mappings: names },
    '1.12.2': { client, server: offer('/mixed.jar', mixed) },
  };
  const versions = Object.entries(downloads).map(([id, files]) => {
    const { url, sha1 } = offer(`/${id}.json`, { id, downloads: files, libraries });
    return { id, type: 'release', url, sha1 };
  });
  server.routes['/manifest.json'] = { latest: { release: '26.1', snapshot: '26.1' }, versions };
  const env = { DOCGEN_MINECRAFT_MANIFEST: `${server.url}/manifest.json`, DOCGEN_CACHE: folderWith() };
  return { ...server, env };
}
