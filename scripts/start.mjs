// Serves the demo on loopback, on PORT or 8080, or on any free port if that one is taken.
import { installAndBuild } from './lib/install.mjs';
import { inProject } from './lib/project.mjs';
import { serve } from './lib/server.mjs';

await installAndBuild();

function intercept(path, response) {
  if (/^\/(demo|dist)\//.test(path)) return false;
  if (path === '/' || path === '/demo') response.writeHead(302, { location: '/demo/' }).end();
  else response.writeHead(404).end('Not found');
  return true;
}

const { origin } = await serve(inProject(), { port: Number(process.env.PORT ?? 8080), intercept }).catch(() =>
  serve(inProject(), { intercept }),
);
console.log(`The demo is at ${origin}/demo/`);
