// Prints the gzipped size of the built files, and fails if one has outgrown its ceiling.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inProject } from './lib/project.mjs';

// Neither file meets its target: see docs/performance.md. The ceilings keep them from growing unnoticed.
const FILES = [
  { name: 'jquery.expander.min.js', target: 16_000, ceiling: 27_000 },
  { name: 'jquery.expander.disclosure.min.js', target: 3000, ceiling: 5000 },
];

for (const { name, target, ceiling } of FILES) {
  const size = gzipSync(readFileSync(inProject('dist', name)), { level: 9 }).length;
  console.log(`${name}: ${size} bytes gzipped (target ${target}, ceiling ${ceiling})`);
  if (size > ceiling) process.exitCode = 1;
}
