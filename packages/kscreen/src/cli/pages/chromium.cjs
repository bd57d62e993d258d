// Finds the browser. It is plain JavaScript, because the Jest configuration needs it before anything is built.
const { existsSync } = require('node:fs');
const path = require('node:path');

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The path in KSCREEN_CHROMIUM, else the first Chromium on PATH, else undefined. */
function findChromium() {
  const setting = process.env.KSCREEN_CHROMIUM;
  if (setting) {
    if (!existsSync(setting)) throw new Error(`KSCREEN_CHROMIUM names ${setting}, which does not exist.`);
    return setting;
  }
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find((file) => existsSync(file));
}

/** Options for Playwright's `chromium.launch`. Chromium cannot use its sandbox as root, and keeps it otherwise. */
function launchOptions() {
  return { executablePath: findChromium(), chromiumSandbox: process.getuid?.() !== 0, args: ['--disable-quic'] };
}

module.exports = { findChromium, launchOptions };
