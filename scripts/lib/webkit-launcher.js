// A Karma launcher for WebKitGTK's MiniBrowser, which has no headless mode and so runs under Xvfb.
const { spawn } = require('node:child_process');
const { existsSync, readdirSync } = require('node:fs');

function findMiniBrowser() {
  const candidates = readdirSync('/usr/lib').flatMap((folder) =>
    ['4.1', '4.0'].map((api) => `/usr/lib/${folder}/webkit2gtk-${api}/MiniBrowser`),
  );
  const path = process.env.WEBKIT_BIN ?? candidates.find((candidate) => existsSync(candidate));
  if (!path) throw new Error('No WebKit found. On Debian: apt-get install webkit2gtk-driver xvfb xauth');
  return path;
}

function WebKitLauncher(baseBrowserDecorator) {
  baseBrowserDecorator(this);
  this.name = 'WebKit';
  let child;
  this._start = (url) => {
    // In a process group of its own, so that Xvfb and the web processes end with it.
    child = spawn('xvfb-run', ['-a', '-s', '-screen 0 1280x1024x24', findMiniBrowser(), url], {
      detached: true,
      stdio: 'ignore',
    });
  };
  this.on('kill', (done) => {
    if (child?.exitCode === null) process.kill(-child.pid);
    child = undefined;
    done();
  });
}
WebKitLauncher.$inject = ['baseBrowserDecorator'];

module.exports = { 'launcher:TestWebKit': ['type', WebKitLauncher] };
