import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { onTestFinished } from 'vitest';

export const digest = (algorithm, content) => createHash(algorithm).update(content).digest('hex');

/** A server on loopback for the current test. A route is a body, or a function that answers. `asked` lists the requests. */
export async function serverWith(routes = {}, tls = undefined) {
  const asked = [];
  const answer = (request, response) => {
    asked.push(request.url);
    const route = routes[request.url.replace(/\?.*/, '')];
    if (typeof route === 'function') return route(request, response);
    if (route === undefined) return response.writeHead(404).end();
    return response.end(typeof route === 'string' || route instanceof Uint8Array ? route : JSON.stringify(route));
  };
  const server = tls ? createSecureServer(tls, answer) : createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(close);
  return { url: `http${tls ? 's' : ''}://127.0.0.1:${server.address().port}`, routes, asked, server, close };
}
