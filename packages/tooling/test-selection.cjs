// Which test files `npm test` runs, and which `npm run test:full` does. Jest calls this as its `filter`.
const { readFileSync } = require('node:fs');

const isFullOnly = (file) => /\.full\.(browser\.)?test\./.test(file);
/** `npm test` runs these on linkedom alone, by the projects in jest.config.js. */
const isWide = (file) => /\.wide\.test\./.test(file);
const isScaled = (file) => /^import \{[^}]*\bscale\b[^}]*\} from/m.test(readFileSync(file, 'utf8'));

const belongs = (file) =>
  process.env.KSCREEN_FULL ? isFullOnly(file) || isWide(file) || isScaled(file) : !isFullOnly(file);

module.exports = (files) => ({ filtered: files.filter(belongs) });
