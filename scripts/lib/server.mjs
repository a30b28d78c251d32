import { createServer } from 'node:http';

/** Serves a folder on loopback. `intercept` may answer a request itself, and then returns true. */
export async function serve(folder, { port = 0, intercept } = {}) {
  // It is imported late, because a script may have installed it only a moment ago.
  const { default: sirv } = await import('sirv');
  const sendFile = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    // Parsing resolves every `..`, so that the path which `intercept` allows is the one that is served.
    const { pathname } = new URL(request.url.replace(/^\/+/, '/'), 'http://127.0.0.1');
    if (/%2f|%5c/i.test(pathname)) response.writeHead(404).end();
    else if (!intercept?.(pathname, response)) sendFile(Object.assign(request, { url: pathname }), response);
  });
  await new Promise((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, close };
}
