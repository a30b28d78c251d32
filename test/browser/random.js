import fc from 'fast-check';
import { isInPlace, isThorough, sleep } from './helpers.js';

const { cases, seed } = window.__karma__.config;

/** Runs a property on seeded cases, in batches that let the browser breathe. A slow one runs a `share` of them. */
export async function check(assert, property, share = 1) {
  const BATCH = (isThorough || cases ? 250 : 50) * share;
  for (let done = 0; done < (cases || BATCH); done += BATCH) {
    const { failed, counterexample, errorInstance } = await fc.check(property, {
      numRuns: BATCH,
      seed: (seed || 1) + done + Number(isInPlace()),
    });
    assert.false(failed, `${errorInstance?.message}\n${fc.stringify(counterexample)}\n${errorInstance?.stack}`);
    if (failed) break;
    await sleep(0);
  }
}
