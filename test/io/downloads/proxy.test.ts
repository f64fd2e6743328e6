import { expect, test } from 'vitest';
import { proxyFor } from '../../../src/io/downloads/proxy.js';

// These only choose a proxy. Nothing is contacted.
const FILE = new URL('https://files.example.test/a.jar');

test.each([
  [{ HTTPS_PROXY: 'gate.test:3128' }, 'http://gate.test:3128'],
  [{ HTTPS_PROXY: 'gate.test' }, 'http://gate.test:1080'],
  [{ HTTPS_PROXY: 'HTTPS://me:p@ss@gate.test:3128/' }, 'https://gate.test:3128'],
  [{ HTTPS_PROXY: '[::1]:3128' }, 'http://[::1]:3128'],
  [{ https_proxy: 'lower.test:1', HTTPS_PROXY: 'upper.test:1' }, 'http://lower.test:1'],
  [{ HTTPS_PROXY: 'own.test:1', all_proxy: 'all.test:1' }, 'http://own.test:1'],
  [{ https_proxy: '', ALL_PROXY: 'all.test:1' }, 'http://all.test:1'],
  [{ http_proxy: 'plain.test:1' }, undefined],
])('with %o, the proxy is %s', (environment, origin) => {
  expect(proxyFor(FILE, environment)?.origin).toBe(origin);
});

test.each([
  ['*', 'files.example.test', true],
  ['other.test, EXAMPLE.test', 'files.example.test', true],
  ['.example.test', 'example.test', true],
  ['*.example.test', 'files.example.test.', true],
  ['ample.test,', 'example.test', false],
  ['example.test:443', 'example.test', true],
  ['example.test:8443', 'example.test', false],
  ['127.0.0.0/8', '127.0.0.9', true],
  ['127.0.0.0/30', '127.0.0.9', false],
  ['127.0.0.0/99,0.0.9', '127.0.0.9', false],
  ['::1', '[::1]', true],
  ['[::1]:443', '[::1]', true],
])('whether NO_PROXY=%s covers %s is %s', (list, host, isDirect) => {
  const proxy = proxyFor(new URL(`https://${host}/`), { ALL_PROXY: 'gate.test:1', NO_PROXY: list });
  expect(proxy === undefined).toBe(isDirect);
});

test('a proxy that cannot be used is named, without its login', () => {
  expect(() => proxyFor(FILE, { all_proxy: 'socks5://me:hunter2@gate.test:9' })).toThrow(
    /^the proxy socks5:\/\/gate.test:9 in all_proxy is no http or https proxy$/,
  );
  expect(() => proxyFor(FILE, { all_proxy: 'me:hunter2' })).toThrow(/^the proxy in all_proxy is not a valid URL$/);
});
