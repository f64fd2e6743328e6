import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { createTar } from 'nanotar';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { build, check } from '../../src/index.js';
import { zipOf } from '../../src/io/archives/jar-writer.js';
import { splitClasspath } from '../../src/io/downloads/addresses.js';
import { jarWith } from '../support/jars.js';
import { game, launcher } from '../support/launcher.js';
import { testWith } from '../support/needs.js';
import {
  buildInputs,
  CLI,
  checkInputs,
  docgenAsync,
  docs,
  filesIn,
  folderWith,
  snapshotOf,
} from '../support/project.js';
import { digest, serverWith } from '../support/server.js';
import { run } from '../support/tools.js';

const TINY = 'tiny\t2\t0\tofficial\tnamed\nc\ta\tcom/example/Box\n\tc\tSee {@link Nothing#here}.\n';
const BOX = ['com.example.Box'];
const classesOf = ({ api }) => [...api.classes.keys()];
const errorsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message);
const cached = () => filesIn(process.env.DOCGEN_CACHE);
const status = (code, headers) => (_, response) => response.writeHead(code, headers).end();
const breakOff = (_, response) =>
  response.writeHead(200, { 'content-length': 999 }).write('tiny', () => response.destroy());
const ZIP = zipOf({ 'Box.java': 'class Box { int width, height; }' });
const encoded = (coding, body) => (_, response) => response.writeHead(200, { 'content-encoding': coding }).end(body);
const every100ms = (socket, send) => {
  const timer = setInterval(send, 100);
  socket.on('close', () => clearInterval(timer));
};
const drip = (request, response) => every100ms(request.socket, () => response.write('t'));
const dripHeaders = ({ socket }) => {
  socket.write('HTTP/1.1 200 OK\r\nx-slow: ');
  every100ms(socket, () => socket.write('a'));
};
const inTurn =
  (...answers) =>
  (request, response) =>
    (answers.shift() ?? (() => response.end(TINY)))(request, response);

beforeEach(() => void vi.stubEnv('DOCGEN_CACHE', folderWith()));
afterEach(() => void vi.unstubAllEnvs());

describe('a URL', () => {
  test('is fetched once, and is then there offline', async () => {
    const { url, asked } = await serverWith({ '/names.tiny': TINY });
    const inputs = [`${url}/names.tiny`];
    expect(errorsOf(await check({ inputs, offline: true }))).toEqual([
      `Cannot fetch ${inputs[0]}: it is not in the cache, and this run is offline.`,
    ]);
    for (const offline of [false, false, true]) expect(classesOf(await check({ inputs, offline }))).toEqual(BOX);
    expect(asked).toEqual(['/names.tiny']);
  });

  test('is fetched anew when its copy is damaged, or its pin changes', async () => {
    const { url, routes, asked } = await serverWith({ '/names': TINY });
    const pinned = () => check({ inputs: [`${url}/names#sha256=${digest('sha256', routes['/names']).toUpperCase()}`] });
    await pinned();
    writeFileSync(join(process.env.DOCGEN_CACHE, cached()[0]), TINY.replace('Box', 'Bad'));
    expect(classesOf(await pinned())).toEqual(BOX);
    routes['/names'] = TINY.replace('Box', 'Lid');
    expect(classesOf(await pinned())).toEqual(['com.example.Lid']);
    expect(asked).toHaveLength(3);
  });

  test('is named in messages and on no edit link, and no server chooses its path', async () => {
    const { url } = await serverWith({
      '/names.tiny': status(302, { location: '/..%2f..%2fevil.jar' }),
      '/..%2f..%2fevil.jar': (_, response) =>
        response.writeHead(200, { 'content-disposition': 'attachment; filename=evil' }).end(TINY),
    });
    const { faults, page } = await buildInputs([`${url}/names.tiny`], { repository: 'https://github.com/a/b' });
    expect(faults.map(({ file, line }) => `${file}:${line}`)).toEqual([`${url}/names.tiny:3`]);
    expect(page('com/example/Box.html')).not.toContain('Edit this page');
    expect(cached()).toEqual([expect.stringMatching(/^files\/[\da-f]{32}\/[\da-f]{32}\/names\.tiny$/)]);
  });

  test('is tried again after a reset, a 429, a 503 or a body that breaks off', async () => {
    const reset = (request) => request.socket.destroy();
    const { url } = await serverWith({
      '/a.tiny': inTurn(reset, status(429, { 'retry-after': 1 })),
      '/b.tiny': inTurn(status(503), breakOff),
    });
    expect(errorsOf(await check({ inputs: [`${url}/a.tiny`, `${url}/b.tiny`] }))).toEqual([]);
  });

  test.each([
    ['the server answered 404 Not Found.', status(404), 1],
    ['the server answered 500 Internal Server Error (tried 4 times).', status(500), 4],
    ['the connection broke off before the end of the file (tried 4 times).', breakOff, 4],
    ['timed out, after 1 s without an answer (tried 2 times).', () => {}, 2, '', '1'],
    ['timed out, after 2 s without a byte (tried 2 times).', (_, response) => response.write('tiny'), 2, '', '2'],
    [
      'its size is over the limit of 512 MB.',
      (_, response) => response.writeHead(200, { 'content-length': 2 ** 30 }).write('x'),
      1,
    ],
    ['timed out: for 1.5 s the server sent less than the limit of 1 kB a second.', drip, 1, '', '0.5'],
    ['timed out, after 0.5 s without an answer (tried 2 times).', dripHeaders, 2, '', '0.5'],
    ['its content encoding gzip is damaged or cut off.', encoded('gzip', gzipSync(TINY).subarray(0, 30)), 1],
    ['the server sent it in the content encoding zstd, which docgen cannot undo.', encoded('zstd', 'x'), 1],
    ['the server sent an archive that cannot be read: it is cut off, or is no zip file.', ZIP.subarray(0, 50), 1],
    ['the server sent an archive that cannot be read: it is damaged.', Buffer.from(ZIP).fill(0, 42, 46), 1],
    ['it redirects more than 10 times.', status(302, { location: '/file' }), 11],
    ['it redirects to something that is no web address.', status(302, { location: 'file:///names.tiny' }), 1],
    ['the server sent a web page, and not the file itself.', '<!DOCTYPE html><p>Sign in', 1],
    [
      `its sha256 checksum is ${digest('sha256', TINY)}, and should be ${'0'.repeat(64)}.`,
      TINY,
      1,
      `#sha256=${'0'.repeat(64)}`,
    ],
    ['what follows "#" is no sha256 checksum.', TINY, 0, '#sha256=12'],
  ])('leaves the cache and the output whole when %s', async (cause, route, requests, pin = '', timeout = '') => {
    vi.stubEnv('DOCGEN_TIMEOUT', timeout);
    const { url, asked } = await serverWith({ '/file': route });
    const own = folderWith({ 'a/Box.json': docs() });
    const { out } = await buildInputs([own]);
    const before = snapshotOf(out);
    const result = await build({ inputs: [own, `${url}/file${pin}`], output: out });
    expect(result.ok).toBe(false);
    expect(errorsOf(result)).toEqual([`Cannot fetch ${url}/file: ${cause}`]);
    expect(asked.length).toEqual(requests);
    expect(cached()).toEqual([]);
    expect(snapshotOf(out)).toEqual(before);
  });

  test.each([
    ['gzip', gzipSync],
    ['X-Gzip', gzipSync],
    ['deflate', deflateSync],
    ['deflate', deflateRawSync],
    ['br', brotliCompressSync],
    ['gzip, br', (text) => brotliCompressSync(gzipSync(text))],
    ['UTF-8', (text) => text],
  ])('in the content encoding %s is cached as the file itself', async (coding, encode) => {
    const { url } = await serverWith({ '/a.tiny': encoded(coding, encode(TINY)) });
    for (const pin of ['', `#sha256=${digest('sha256', TINY)}`])
      expect(classesOf(await check({ inputs: [`${url}/a.tiny${pin}`] }))).toEqual(BOX);
    expect(Object.values(snapshotOf(process.env.DOCGEN_CACHE))).toEqual([TINY, TINY]);
  });

  test.each([
    ['only labelled as gzip', (file) => file],
    ['compressed again', gzipSync],
  ])('of a .tar.gz that is %s keeps its bytes', async (_, encode) => {
    const file = gzipSync(createTar([{ name: 'names.tiny', data: TINY }]));
    const { url } = await serverWith({ '/a.tar.gz': encoded('gzip', encode(file)) });
    for (const pin of ['', `#sha256=${digest('sha256', file)}`])
      expect(classesOf(await check({ inputs: [`${url}/a.tar.gz${pin}`] }))).toEqual(BOX);
    expect(new Set(Object.values(snapshotOf(process.env.DOCGEN_CACHE)))).toEqual(new Set([file.toString('latin1')]));
  });

  test('that is slow is named in a log, and what a killed run left of it is cleared', async () => {
    const { url } = await serverWith({ '/a.tiny': drip, '/b.tiny': TINY });
    const child = spawn(process.execPath, [CLI, 'check', `${url}/a.tiny?token=hunter2`], { cwd: folderWith() });
    onTestFinished(() => void child.kill());
    const [said] = await once(child.stderr, 'data');
    expect(String(said)).toBe(`Downloading ${url}/a.tiny?token=*** (0.0 MB so far): 0 of 1\n`);
    const partial = () => cached().filter((path) => path.startsWith('unfinished/'));
    await expect.poll(partial, { timeout: 60_000 }).toHaveLength(1);
    await check({ inputs: [`${url}/b.tiny`] });
    expect(partial()).toHaveLength(1);
    child.kill('SIGKILL');
    await once(child, 'exit');
    await check({ inputs: [`${url}/b.tiny`] });
    expect(partial()).toEqual([]);
  });

  test.each([
    ['names.tiny', `${TINY}\tm\t(I`],
    ['names', '{"error": "Try again later."}'],
    ['names.tiny.gz', gzipSync(TINY).subarray(0, 30)],
  ])('whose file %s proves unreadable is asked for again', async (name, body) => {
    const { url, routes } = await serverWith({ [`/${name}`]: body });
    expect((await check({ inputs: [`${url}/${name}`] })).ok).toBe(false);
    expect(cached()).toEqual([]);
    routes[`/${name}`] = TINY;
    expect(classesOf(await check({ inputs: [`${url}/${name}`] }))).toEqual(BOX);
  });

  test('that never ends is cut off at the limit', async () => {
    const chunk = Buffer.alloc(2 ** 22);
    const endless = (_, response) => response.on('drain', () => response.write(chunk)).write(chunk);
    const { url } = await serverWith({ '/file': endless });
    expect(errorsOf(await check({ inputs: [`${url}/file`] }))).toEqual([expect.stringContaining('over the limit')]);
    expect(cached()).toEqual([]);
  });

  test('without a server, or without a usable cache, says so', async () => {
    const { url, close } = await serverWith();
    close();
    expect(errorsOf(await check({ inputs: [`${url}/a`] }))).toEqual([`Cannot fetch ${url}/a: connection refused.`]);
    vi.stubEnv('DOCGEN_CACHE', join(folderWith({ file: '' }), 'file'));
    expect(errorsOf(await check({ inputs: [`${url}/a`] }))).toEqual([
      expect.stringMatching(/the cache at .*file cannot be used/),
    ]);
  });

  test('sends its password to its own server alone, and prints no secret', async () => {
    const seen = [];
    const noting = (answer) => (request, response) =>
      seen.push(request.headers.authorization) && answer(request, response);
    const other = await serverWith({ '/signed': noting(status(403)) });
    const { url } = await serverWith({
      '/a': noting(status(302, { location: `${other.url}/signed?key=hunter2` })),
      '/b.tiny': TINY,
    });
    const secret = (path) => `${url.replace('//', '//hunter2:hunter2@')}${path}?token=hunter2&hunter2`;
    const root = folderWith();
    const runs = [
      ['check', secret('/a')],
      ['check', 'http://me:hunter2/x@[/'],
      ['fmt', secret('/a')],
      ['build', secret('/b.tiny'), '--no-jars'],
    ];
    const outputs = [];
    for (const args of runs) outputs.push((await docgenAsync(args, root)).output);
    expect(seen).toEqual([`Basic ${btoa('hunter2:hunter2')}`, undefined]);
    expect(outputs[0]).toContain(
      `Cannot fetch ${url}/a?token=***&***: it redirects to ${other.url}/signed?key=***, which answered 403`,
    );
    expect(outputs[3]).toContain('Built 1 class');
    expect(JSON.stringify([outputs, snapshotOf(root), cached()])).not.toContain('hunter2');
  });

  test('goes through the proxy, unless NO_PROXY names its host', async () => {
    const direct = await serverWith({ '/b.tiny': TINY });
    const proxy = await serverWith({ [`${direct.url}/a.tiny`]: TINY });
    vi.stubEnv('http_proxy', proxy.url);
    expect(classesOf(await check({ inputs: [`${direct.url}/a.tiny`] }))).toEqual(BOX);
    vi.stubEnv('NO_PROXY', '127.0.0.1');
    expect(classesOf(await check({ inputs: [`${direct.url}/b.tiny`] }))).toEqual(BOX);
    expect(proxy.asked).toEqual([`${direct.url}/a.tiny`]);
    expect(direct.asked).toEqual(['/b.tiny']);
  });

  test('gives its login to a proxy without a scheme, which an error names without that login', async () => {
    const proxy = await serverWith();
    const logins = [];
    proxy.server.on('connect', ({ headers }, socket) => {
      logins.push(atob(headers['proxy-authorization'].slice('Basic '.length)));
      socket.end('HTTP/1.1 407 No\r\n\r\n');
    });
    const file = `${proxy.url.replace('http', 'https')}/a.tiny`;
    vi.stubEnv('ALL_PROXY', proxy.url.replace('http://', 'me:12#/%40%@'));
    const failsWith = async (cause) =>
      expect(errorsOf(await check({ inputs: [file] }))).toEqual([
        `Cannot fetch ${file}: ${cause}, through the proxy ${proxy.url} that ALL_PROXY names.`,
      ]);
    await failsWith('the request for a tunnel was answered 407 Proxy Authentication Required');
    expect(logins).toEqual(['me:12#/@%']);
    proxy.close();
    await failsWith('connection refused');
  });

  testWith('openssl')(
    'with https needs a trusted certificate, is tunnelled, and does not fall back to http',
    async () => {
      const root = folderWith();
      const flags =
        'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key -out cert';
      run('openssl', flags.split(' '), { cwd: root });
      const plain = await serverWith({ '/a.tiny': TINY });
      const tls = { key: readFileSync(join(root, 'key')), cert: readFileSync(join(root, 'cert')) };
      const { url, server } = await serverWith(
        { '/a.tiny': TINY, '/down': status(302, { location: `${plain.url}/a.tiny` }) },
        tls,
      );
      const tunnels = [];
      plain.server.on('connect', (request, socket) => {
        tunnels.push(request.url);
        socket.on('error', () => {}).write('HTTP/1.1 200 OK\r\n\r\n');
        socket.pipe(connect(server.address().port, '127.0.0.1').on('error', () => {})).pipe(socket);
      });
      const trusting = { NODE_EXTRA_CA_CERTS: join(root, 'cert') };
      const outputOf = async (path, env) => (await docgenAsync(['check', url + path], root, env)).output;
      expect(await outputOf('/a.tiny')).toMatch(/Cannot fetch .*self-signed certificate/);
      expect(await outputOf('/down', trusting)).toContain('it redirects from https to http');
      expect(await outputOf('/a.tiny', { ...trusting, HTTPS_PROXY: plain.url })).toContain('Checked 1 class');
      expect(tunnels).toEqual([url.slice('https://'.length)]);
    },
  );

  test('is fetched beside others, four at a time, by builds that share a cache', async () => {
    const waiting = [];
    const hold = (_, response) => {
      // Each build is answered only once it has as many requests open as it may.
      if (waiting.push(response) % 8 === 0) for (const each of waiting.slice(-8)) each.end(TINY);
    };
    const paths = [...'abcdefgh'].map((name) => `/${name}.tiny`);
    const { url } = await serverWith(Object.fromEntries(paths.map((path) => [path, hold])));
    const args = ['check', ...paths.map((path) => url + path)];
    const runs = await Promise.all([docgenAsync(args, folderWith()), docgenAsync(args, folderWith())]);
    expect(runs.map((each) => each.status)).toEqual([0, 0]);
    expect(cached()).toHaveLength(8);
    expect(waiting).toHaveLength(16);
  });

  test('keeps its colons in a classpath', () => {
    const entries = [
      'a.jar',
      'http://me:pw@host:81/b.jar',
      'minecraft:1.21.1',
      `https://host/c#sha256=${'0'.repeat(64)}`,
      'minecraft',
      'libs',
    ];
    expect(splitClasspath([entries.join(':'), 'http://host:81/get?id=a:b'])).toEqual([
      ...entries,
      'http://host:81/get?id=a:b',
    ]);
  });
});

describe('the game', () => {
  const withGame = testWith('jdk', 'proguard');
  const [POS, MAIN, LEVEL] = ['core.BlockPos', 'server.Main', 'world.level.Level'].map(
    (name) => `net.minecraft.${name}`,
  );
  const inherited = ({ api }, name) => {
    const { superclasses, interfaces } = api.classes.get(name).relations;
    return [...superclasses, ...interfaces].flatMap(({ members }) => members.map((member) => member.name));
  };
  async function start() {
    const server = await launcher();
    for (const [name, value] of Object.entries(server.env)) vi.stubEnv(name, value);
    return server;
  }

  withGame('comes in readable names with its libraries, and is asked for once', async () => {
    const { asked } = await start();
    for (const offline of [false, false, true]) {
      const result = await checkInputs(['minecraft:1.21.1'], { offline });
      expect(result.faults).toEqual([]);
      expect(classesOf(result)).toEqual([POS, MAIN, LEVEL]);
      expect(result.keys(LEVEL)).toContain(`setBlock(${POS},int)`);
      expect(inherited(result, LEVEL)).toContain('getString');
    }
    expect(asked.toSorted()).toEqual([
      '/1.21.1.json',
      '/brigadier.jar',
      '/client.jar',
      '/client.txt',
      '/manifest.json',
    ]);
  });

  withGame('as a server has pages for its own classes alone', async () => {
    await start();
    const classesIn = async (version) => classesOf(await check({ inputs: [`minecraft-server:${version}`] }));
    expect(await classesIn('1.21.1')).toEqual([POS, MAIN, LEVEL]);
    expect(await classesIn('1.16.5')).toEqual([POS, MAIN, LEVEL]);
    expect(await classesIn('1.12.2')).toEqual(['a', 'b', MAIN]);
    expect(errorsOf(await check({ inputs: ['minecraft-server:26.1'] }))).toEqual([
      'Minecraft 26.1 has no server jar to download.',
    ]);
  });

  withGame('is warned of only where it stays obfuscated', async () => {
    await start();
    const warnings = async (...inputs) => (await checkInputs(inputs)).codes;
    const names = folderWith({ 'names.tiny': 'tiny\t2\t0\tofficial\tnamed\nc\ta\tcom/example/Box\n' });
    expect(await warnings('minecraft:1.12.2')).toEqual(['obfuscated-game']);
    expect(await warnings('minecraft-server:1.12.2')).toEqual(['obfuscated-game']);
    expect(await warnings('minecraft:1.12.2', names)).toEqual([]);
    expect(await warnings('minecraft:1.21.1')).toEqual([]);
    expect(await warnings('minecraft:26.1')).toEqual([]);
  });

  withGame('as latest is named, follows the manifest, and outlasts the network', async () => {
    const { routes, close } = await start();
    const said = async (config) =>
      (await check({ inputs: ['minecraft:latest'], ...config })).diagnostics
        .filter(({ code }) => code !== 'downloaded')
        .map(({ message }) => message);
    expect((await buildInputs(['minecraft:latest'])).page('index.html')).toContain('<span class="site-version">26.1<');
    routes['/manifest.json'].latest.release = '1.21.1';
    const notice = 'minecraft:latest is version 1.21.1.';
    expect(await said()).toEqual([notice]);
    close();
    expect(await said({ offline: true })).toEqual([notice]);
    expect(await said()).toEqual([
      expect.stringContaining('connection refused. The copy in the cache is used.'),
      notice,
    ]);
  });

  withGame('in an unknown version gets the nearest, from a fresh manifest', async () => {
    const { routes } = await start();
    const { faults } = await checkInputs(['minecraft:1.21.2']);
    expect(faults).toMatchObject([{ code: 'unknown-version', hint: expect.stringMatching(/^Did you mean "1.21.1"/) }]);
    const { versions } = routes['/manifest.json'];
    versions.push({ ...versions[0], id: '1.21.2' });
    expect(classesOf(await check({ inputs: ['minecraft:1.21.2'] }))).toEqual([POS, MAIN, LEVEL]);
  });

  withGame('is held to each size and checksum', async () => {
    const { routes, url } = await start();
    const faults = {
      '/client.jar': [(body) => Buffer.concat([body, body]), 'its size is over'],
      '/client.txt': [(body) => body.subarray(1), 'its size is'],
      '/brigadier.jar': [(body) => body.toReversed(), 'its sha1 checksum is'],
      '/1.21.1.json': [() => '{}', 'its sha1 checksum is'],
      '/manifest.json': [() => '<html>', 'it is no list of versions'],
    };
    for (const [path, [spoil, cause]] of Object.entries(faults)) {
      const sound = routes[path];
      routes[path] = spoil(sound);
      vi.stubEnv('DOCGEN_CACHE', folderWith());
      expect(errorsOf(await check({ inputs: ['minecraft:1.21.1'] }))).toEqual([
        expect.stringContaining(`${url}${path}: ${cause}`),
      ]);
      routes[path] = sound;
      expect((await check({ inputs: ['minecraft:1.21.1'] })).ok).toBe(true);
    }
  });

  withGame('has its sizes and checksums after a content encoding is undone', async () => {
    const { routes } = await start();
    for (const [path, body] of Object.entries(routes)) {
      const bytes = typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body);
      routes[path] = encoded('gzip', gzipSync(bytes, { level: 0 }));
    }
    expect(classesOf(await check({ inputs: ['minecraft:1.21.1'] }))).toEqual([POS, MAIN, LEVEL]);
  });

  withGame("on the classpath has Mojang's names and no pages", async () => {
    await start();
    const mod = folderWith({ 'my/Dream.java': `package my; public class Dream extends ${LEVEL} {}` });
    const result = await checkInputs([mod], { classpath: ['minecraft:1.21.1'] });
    expect(classesOf(result)).toEqual(['my.Dream']);
    expect(inherited(result, 'my.Dream')).toEqual(expect.arrayContaining(['setBlock', 'getString']));
  });

  withGame("takes Yarn's names where Yarn comes later", async () => {
    await start();
    const official = (name) => new RegExp(`^${name} -> (.*):`, 'm').exec(game().mappings)[1];
    const rows = [`${official(LEVEL)}\tclass_1\tnet/minecraft/World`, `${official(POS)}\tclass_2\tnet/minecraft/Pos`];
    const yarn = jarWith({
      'mappings/mappings.tiny': `tiny\t2\t0\tofficial\tintermediary\tnamed\nc\t${rows.join('\nc\t')}\n`,
    });
    const { api } = await check({ inputs: ['minecraft:1.21.1', yarn, folderWith({ 'overview.md': 'Hello.' })] });
    expect(api.classes.get('net.minecraft.World').otherNames.map(({ name }) => name)).toContain(LEVEL);
  });

  withGame('and URLs serve convert, apply, scaffold and fmt', async () => {
    const { url, routes, asked } = await start();
    const source = `package net.minecraft.core; public class BlockPos { int x; }`;
    routes['/sources.jar'] = readFileSync(jarWith({ 'net/minecraft/core/BlockPos.java': source }));
    routes['/docs.tiny'] = 'tiny\t2\t0\tnamed\nc\tnet/minecraft/core/BlockPos\n\tc\tA place.\n';
    routes['/rules.cfg'] = `public ${POS} x\n`;
    const root = folderWith({ 'site.config.json': { inputs: ['minecraft:1.21.1', 'notes'] } });
    const succeed = async (line) => expect(await docgenAsync(line.split(' '), root)).toMatchObject({ status: 0 });
    await succeed('convert minecraft:1.21.1 --to tiny2 --out game.tiny');
    expect(asked).toEqual(['/manifest.json', '/1.21.1.json', '/client.txt']);
    await succeed(
      `apply ${url}/sources.jar out/ --docs ${url}/docs.tiny --access-transformer ${url}/rules.cfg --classpath minecraft:1.21.1`,
    );
    await succeed('scaffold --class Level --offline');
    await succeed('scaffold --class BlockPos');
    expect(await docgenAsync(['fmt', '--check'], root, { DOCGEN_MINECRAFT_MANIFEST: 'unset' })).toMatchObject({
      status: 0,
    });
    expect(snapshotOf(root)).toMatchObject({
      'game.tiny': expect.stringContaining('net/minecraft/world/level/Level'),
      'out/net/minecraft/core/BlockPos.java': expect.stringMatching(/A place\..*public int x/s),
      'notes/net/minecraft/world/level/Level.json': expect.stringContaining('"setBlock"'),
      'notes/net/minecraft/core/BlockPos.json': expect.stringContaining('"getX"'),
    });
  });
});
