// `npm test` adds the files and the browser: see scripts/lib/karma.mjs.
const CHROMIUM_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--window-size=1200,900',
  // Chromium's sandbox does not start as root.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

module.exports = (config) => {
  config.set({
    frameworks: ['qunit'],
    plugins: [
      'karma-qunit',
      'karma-chrome-launcher',
      'karma-firefox-launcher',
      'karma-sourcemap-loader',
      'karma-coverage',
      require('./scripts/lib/webkit-launcher.js'),
    ],
    customLaunchers: {
      TestChromium: { base: 'ChromeHeadless', flags: CHROMIUM_FLAGS },
      TestFirefox: { base: 'FirefoxHeadless' },
    },
    listenAddress: '127.0.0.1',
    hostname: '127.0.0.1',
    coverageReporter: {
      type: 'text',
      skipFull: true,
      maxCols: 120,
      // Some tests load the plugin in an iframe, under a policy that forbids `new Function`.
      instrumenterOptions: {
        istanbul: { coverageGlobalScope: 'window.__karma__ ? window : parent', coverageGlobalScopeFunc: false },
      },
    },
    // Leaves a stack with the lines of src/ and test/.
    formatError: (text) => text.replace(/^.*(node_modules\/qunit|<anonymous>\)).*\n/gm, '').replace(/ <- [^)\n]*/g, ''),
    logLevel: config.LOG_WARN,
    // Long synchronous tests must not look like a browser that has gone.
    browserNoActivityTimeout: 3_600_000,
    pingTimeout: 600_000,
  });
};
