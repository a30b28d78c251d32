import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from './desktop.mjs';

// Orca logs its words before they reach a synthesiser, so it needs none.
const CUSTOMIZATIONS = `import orca.debug, orca.speech
orca.debug.debugFile.reconfigure(line_buffering=True)
orca.speech.init = lambda: None
`;
const QUIET = {
  enableKeyEcho: false,
  enableBraille: false,
  enableSound: false,
  sayAllOnLoad: false,
  pageSummaryOnLoad: false,
};

/** Starts Orca. Returns a function that waits until it has fallen silent, and gives what it said since the last time. */
export async function startOrca({ home, start }) {
  const folder = join(home, '.local/share/orca');
  const log = join(home, 'orca.log');
  const profiles = { default: { profile: ['Default', 'default'], ...QUIET } };
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'orca-customizations.py'), CUSTOMIZATIONS);
  writeFileSync(
    join(folder, 'user-settings.conf'),
    JSON.stringify({ general: QUIET, profiles, pronunciations: {}, keybindings: {} }),
  );
  writeFileSync(log, '');

  const orca = start('orca', '--debug-file', log);
  await until('Orca', () => orca.exitCode !== null || readFileSync(log, 'utf8').includes('Screen reader on'));
  if (orca.exitCode !== null) throw new Error('Orca ended at once. It allows one instance for each user.');

  let heard = 0;
  return async function listen(silence = 500) {
    for (let size = -1; size !== statSync(log).size; await sleep(silence)) size = statSync(log).size;
    const fresh = readFileSync(log).subarray(heard);
    heard += fresh.length;
    const phrases = [...String(fresh).matchAll(/SPEECH OUTPUT: '(.*?)'(?: voice=\w+)? ?(?:\{|None|$)/gms)];
    return phrases
      .map(([, phrase]) => phrase)
      .join(' ')
      .replace(/\s+/g, ' ');
  };
}
