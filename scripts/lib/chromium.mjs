import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { inProject, npm } from './project.mjs';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].map((name) =>
    join(process.env[name] ?? '', 'Google/Chrome/Application/chrome.exe'),
  ),
];
// Later versions need Node 22.
const PACKAGED_CHROMIUM = '@sparticuz/chromium@147.0.0';
const ADVICE = 'Install Chrome or Chromium (on Debian: apt-get install chromium), or set CHROME_BIN to its path.';

/** The path of a Chromium: CHROME_BIN, an installed one, or on Linux one from the npm registry. */
export async function findChromium() {
  const { CHROME_BIN, PATH = '' } = process.env;
  if (CHROME_BIN) return CHROME_BIN;
  const onPath = COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command)));
  const installed = [...onPath, ...APPLICATIONS].find((path) => existsSync(path));
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64') throw new Error(`No browser found. ${ADVICE}`);

  try {
    return await fetchChromium();
  } catch (cause) {
    throw new Error(`No browser found, and ${PACKAGED_CHROMIUM} could not be used. ${ADVICE}`, { cause });
  }
}

async function fetchChromium() {
  const folder = inProject('node_modules/.cache/chromium');
  if (!existsSync(join(folder, 'node_modules/@sparticuz/chromium'))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{}');
    npm(['install', '--ignore-scripts', PACKAGED_CHROMIUM], { cwd: folder, stdio: 'inherit' });
  }
  const packaged = createRequire(join(folder, 'package.json'))('@sparticuz/chromium');
  const path = await (packaged.default ?? packaged).executablePath();
  execFileSync(path, ['--version']);
  return path;
}

export async function launchChromium(flags = []) {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: await findChromium(), args: ['--disable-quic', ...flags] });
}
