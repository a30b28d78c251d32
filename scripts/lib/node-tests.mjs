import { readdirSync } from 'node:fs';
import { run } from 'node:test';
import { inProject } from './project.mjs';

/** As QUnit reads a filter: any part of the name, in any case. */
const patternFor = (filter) => new RegExp(filter.replace(/[^\w ]/g, '\\$&'), 'i');

/** Runs a folder's tests with Node's runner, and prints the failures. Gives a `{ name, outcome }` for each test. */
export async function runNodeTests(folder, filter) {
  const pattern = filter && patternFor(filter);
  const files = readdirSync(inProject(folder))
    .filter((name) => name.endsWith('.test.mjs'))
    .map((name) => inProject(folder, name));
  const results = [];
  for await (const { type, data } of run({ files, concurrency: true, testNamePatterns: pattern })) {
    if (type === 'test:stderr') process.stderr.write(data.message);
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    if (type === 'test:pass' && pattern && !pattern.test(data.name)) continue;
    const name = `${folder}: ${data.name.replace(/, (wrapped|in place)$/, '')}`;
    if (type === 'test:fail') console.log(`FAILED ${folder}: ${data.name}\n`, data.details.error.cause);
    results.push({ name, outcome: type === 'test:fail' ? 'failed' : data.skip ? 'skipped' : 'passed' });
  }
  return results;
}
