const { spawnSync } = require('node:child_process');

/** Runs a folder's Playwright Test project from inside Jest, and gives its JSON report. */
function runPlaywrightTest(cwd, output, variables = {}, reporter = 'json') {
  // Playwright Test refuses to start where it sees Jest's variable.
  const env = { ...process.env, JEST_WORKER_ID: undefined, ...variables };
  const cli = require.resolve('@playwright/test/cli', { paths: [cwd] });
  const { stdout } = spawnSync(process.execPath, [cli, 'test', `--reporter=${reporter}`, `--output=${output}`], {
    cwd,
    env,
  });
  return JSON.parse(String(stdout));
}

module.exports = { runPlaywrightTest };
