// Runs the example scenarios and prints their steps. With `--report` it also builds their Allure report as one page.
import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const fromRoot = (file) => fileURLToPath(new URL(`../../../${file}`, import.meta.url));

function node(script, args, env) {
  const options = { cwd: fromRoot(''), env: { ...process.env, ...env }, stdio: 'inherit' };
  if (spawnSync(process.execPath, [fromRoot(script), ...args], options).status !== 0) process.exitCode = 1;
}

function runExamples(args, env) {
  // The filter would leave out either the quick examples or the long ones.
  const all = ['--skipFilter', '--selectProjects', 'examples'];
  node('node_modules/jest/bin/jest.js', [...args, ...all], { KSCREEN_STEPS: 'always', ...env });
}

const args = process.argv.slice(2);
if (args[0] === '--report') {
  const [results, report] = ['allure-results', 'allure-report'].map(fromRoot);
  for (const folder of [results, report]) rmSync(folder, { recursive: true, force: true });
  runExamples(args.slice(1), { KSCREEN_RESULTS: results });
  const options = ['--single-file', '--name', 'kscreen examples', '--output', report];
  node('packages/examples/node_modules/allure/cli.js', ['awesome', results, ...options]);
  // Allure 3.18 starts the page's code before its data has been read, which on a busy machine leaves it blank.
  const page = path.join(report, 'index.html');
  writeFileSync(page, readFileSync(page, 'utf8').replace(/<script\s+src="data:/, '<script defer src="data:'));
  console.log(`Open the report: ${pathToFileURL(page)}`);
} else {
  runExamples(args);
}
