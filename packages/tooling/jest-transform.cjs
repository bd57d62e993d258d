// Strips the types from tests. `npm run typecheck` checks the source's.
const { createHash } = require('node:crypto');
const { transformSync, version } = require('esbuild');

const OPTIONS = {
  format: 'cjs',
  target: 'es2022',
  jsx: 'automatic',
  sourcemap: true,
  // Jest's sandbox refuses a native `import()`.
  supported: { 'dynamic-import': false },
};

module.exports = {
  getCacheKey: (source, file, { instrument }) =>
    createHash('sha1')
      .update(JSON.stringify([version, OPTIONS, instrument, file, source]))
      .digest('hex'),
  process: (source, file) =>
    transformSync(source, { ...OPTIONS, sourcefile: file, loader: file.endsWith('x') ? 'tsx' : 'ts' }),
};
