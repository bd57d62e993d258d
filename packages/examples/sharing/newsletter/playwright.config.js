const { launchOptions } = require('../../../tooling/chromium.cjs');

module.exports = { testDir: 'test', timeout: 60_000, use: { launchOptions: launchOptions() } };
