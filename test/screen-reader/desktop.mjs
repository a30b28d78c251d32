// A desktop of its own: a display, a session bus and a window manager, with a throw-away home folder.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PACKAGES = {
  orca: 'orca at-spi2-core',
  Xvfb: 'xvfb',
  xdotool: 'xdotool',
  'dbus-daemon': 'dbus-x11',
  openbox: 'openbox',
  'firefox-esr': 'firefox-esr',
  chromium: 'chromium',
};

export function requireTools() {
  const missing = Object.keys(PACKAGES).filter(
    (command) => spawnSync('sh', ['-c', `command -v ${command}`]).status !== 0,
  );
  if (!missing.length) return;
  const packages = missing.map((command) => PACKAGES[command]).join(' ');
  throw new Error(`This test needs Linux with ${missing.join(', ')}. On Debian: apt-get install ${packages}`);
}

export async function until(what, isDone, seconds = 60) {
  for (const end = Date.now() + seconds * 1000; !isDone(); await sleep(50)) {
    if (Date.now() > end) throw new Error(`Gave up waiting for ${what}`);
  }
}

export async function startDesktop() {
  const home = mkdtempSync(join(tmpdir(), 'expander-desktop-'));
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };
  const children = new Set();

  function start(command, ...args) {
    // In a process group of its own, so that what it starts ends with it.
    const child = spawn(command, args, { env, detached: true, stdio: ['ignore', 'pipe', 'ignore'] });
    children.add(child);
    child.on('exit', () => children.delete(child)).stdout.resume();
    return child;
  }
  async function stop(child) {
    if (!children.has(child)) return;
    process.kill(-child.pid, 'SIGKILL');
    await once(child, 'exit');
  }
  const firstLine = async (child) => String(await once(child.stdout, 'data')).trim();

  env.DISPLAY = `:${await firstLine(start('Xvfb', '-displayfd', '1', '-screen', '0', '900x600x24', '-nolisten', 'tcp', '-noreset'))}`;
  env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
    start('dbus-daemon', '--session', '--nofork', '--print-address', `--address=unix:path=${home}/bus`),
  );
  start('openbox');
  // Away from the text, which Orca would follow it over.
  spawnSync('xdotool', ['mousemove', '899', '400'], { env });

  async function close() {
    for (const child of [...children].reverse()) await stop(child);
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  // An Orca that is left running would keep the next one from starting.
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void close().then(() => process.exit(1)));

  return { home, start, stop, close, press: (key) => void spawnSync('xdotool', ['key', key], { env }) };
}
