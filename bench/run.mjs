// Prints the tables of docs/performance.md. --samples=N sets how many fresh pages each median is of,
// --tables=setUp,growth picks tables, and --against=<git revision> compares set-up with that revision's.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { installAndBuild, installMissing } from '../scripts/lib/install.mjs';
import { buildRevision } from './revision.mjs';
import { startSampler } from './sample.mjs';
import * as tables from './tables.mjs';

const ORDER = 'usualPage,setUp,against,element,commands,narrowing,calls,clicks,heights,growth,memory,peers';
const { values: flags } = parseArgs({
  options: {
    samples: { type: 'string', default: '7' },
    tables: { type: 'string', default: ORDER },
    against: { type: 'string' },
  },
});
const samples = Number(flags.samples);
const chosen = flags.tables.split(',');
if (!chosen.every((name) => ORDER.split(',').includes(name))) throw new Error(`--tables takes some of ${ORDER}`);

await installAndBuild();
installMissing('bench');
const revision = flags.against && { name: flags.against, script: buildRevision(flags.against) };
const sampler = await startSampler();

/** The median of each measurement. They take turns, so that a busy spell of the machine falls on all alike. */
async function medians(measurements) {
  const results = measurements.map(() => []);
  for (let sample = 0; sample < samples; sample++) {
    for (const [index, measure] of measurements.entries()) results[index].push(await measure());
  }
  return results.map((values) => values.sort((a, b) => a - b)[Math.floor(samples / 2)]);
}

console.log(`Chromium ${sampler.version}, ${cpus().length} cores of ${cpus()[0].model}, medians of ${samples}`);
for (const name of chosen) await { ...tables }[name]({ sampler, medians, revision });
await sampler.close();
