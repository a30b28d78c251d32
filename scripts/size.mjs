// Prints the gzipped size of the built files, and fails if one has outgrown its ceiling.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inProject } from './lib/project.mjs';

// The ceilings keep the files from growing unnoticed.
const FILES = [
  { name: 'jquery.expander.min.js', ceiling: 29_160 },
  { name: 'core.min.mjs', ceiling: 23_500 },
  { name: 'jquery.expander.disclosure.min.js', ceiling: 5000 },
];

for (const { name, ceiling } of FILES) {
  const size = gzipSync(readFileSync(inProject('dist', name)), { level: 9 }).length;
  console.log(`${name}: ${size} bytes gzipped (ceiling ${ceiling})`);
  if (size > ceiling) process.exitCode = 1;
}
