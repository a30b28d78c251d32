/**
 * Returns the last index below `count` that passes, or -1 if none does. All passing indexes must come before the others.
 * Each test reads the layout, so the search starts at a guess and takes growing steps, before it turns to bisection.
 */
export function lastPassing(count: number, guess: number, passes: (index: number) => boolean): number {
  let [passing, failing] = [-1, count];
  for (let index = guess, step = 1; failing - passing > 1; step *= 2) {
    if (index <= passing || index >= failing) index = Math.floor((passing + failing) / 2);
    if (passes(index)) [passing, index] = [index, index + step];
    else [failing, index] = [index, index - step];
  }
  return passing;
}
