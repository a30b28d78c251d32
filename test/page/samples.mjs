// The code samples of the manual, exactly as it prints them.
import { readFileSync } from 'node:fs';
import { inProject } from '../../scripts/lib/project.mjs';

export const samplesOf = (path) =>
  Array.from(
    readFileSync(inProject(path), 'utf8').matchAll(/```(js|jsx|vue|html|css)\n(.*?)```/gs),
    ([, language, code]) => ({ language, code }),
  );

export const sampleWith = (path, clue) => samplesOf(path).find(({ code }) => code.includes(clue)).code;
