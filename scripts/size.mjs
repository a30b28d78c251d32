// Prints the gzipped size of the built files, and fails if one has outgrown its ceiling.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inProject } from './lib/project.mjs';

// The ceilings only keep the files from growing unnoticed. If one is in the way of clear code, raise it.
const FILES = [
  { name: 'jquery.expander.min.js', ceiling: 39_000 },
  { name: 'core.min.mjs', ceiling: 33_000 },
  { name: 'jquery.expander.disclosure.min.js', ceiling: 6100 },
  { name: 'read-more.min.js', ceiling: 22_500 },
];

for (const { name, ceiling } of FILES) {
  const size = gzipSync(readFileSync(inProject('dist', name)), { level: 9 }).length;
  const room = size > ceiling ? `${size - ceiling} over` : `${ceiling - size} of room under`;
  console.log(`${name}: ${size} bytes gzipped, ${room} its ceiling of ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}
