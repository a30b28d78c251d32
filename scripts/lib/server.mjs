import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.map': 'application/json',
};

/** Serves a folder on loopback. `intercept` may answer a request itself, and then returns true. */
export async function serve(folder, { port = 0, intercept } = {}) {
  const server = createServer((request, response) => {
    // Parsing resolves every `..`, and the path is not decoded afterwards, so it cannot leave the folder.
    const { pathname } = new URL(request.url.replace(/^\/+/, '/'), 'http://127.0.0.1');
    if (intercept?.(pathname, response)) return;
    const file = join(folder, pathname, pathname.endsWith('/') ? 'index.html' : '');
    readFile(file).then(
      (body) =>
        response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'application/octet-stream' }).end(body),
      () => response.writeHead(404).end('Not found'),
    );
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}
