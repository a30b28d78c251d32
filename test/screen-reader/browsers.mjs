// Each gives the command that opens a URL in a new profile, with accessibility on and no way to look up other hosts.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FIREFOX_PREFERENCES = {
  'accessibility.force_disabled': -1,
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  // Each of these would put a page or a dialog in front of ours.
  'termsofuse.bypassNotification': true,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
};

export const BROWSERS = {
  Firefox(home, url) {
    const profile = join(home, 'firefox');
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    mkdirSync(profile);
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return ['firefox-esr', '--no-remote', '--profile', profile, url];
  },
  Chromium: (home, url) => [
    'chromium',
    `--user-data-dir=${join(home, 'chromium')}`,
    '--force-renderer-accessibility',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ...'no-first-run test-type disable-gpu disable-quic disable-background-networking disable-component-update disable-sync start-maximized password-store=basic'
      .split(' ')
      .map((flag) => `--${flag}`),
    // Chromium's sandbox does not start as root.
    ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
    url,
  ],
};
