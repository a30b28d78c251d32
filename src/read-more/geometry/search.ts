/**
 * The last index below `count` that passes, where all that pass come first. -1 if none does.
 * Each test measures, so the search spreads out from a guess before it halves.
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
