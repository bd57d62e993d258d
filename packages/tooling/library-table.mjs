// Runs the list libraries' suite on each host, and writes its results into the table in docs/lists.md.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { format } from 'prettier';
import { root } from './packages.mjs';

const HOSTS = ['linkedom', 'jsdom', 'chromium'];
const TABLE = /(?<=<!-- libraries -->\n)[^]*(?=<!-- end of libraries -->)/;

async function resultsOn(host) {
  const folder = mkdtempSync(path.join(tmpdir(), 'kscreen-libraries-'));
  const file = path.join(folder, 'results.json');
  const jest = createRequire(import.meta.url).resolve('jest/bin/jest');
  try {
    const args = [jest, '--selectProjects', host, '--json', `--outputFile=${file}`, '--', 'suites/lists/libraries'];
    await once(
      spawn(process.execPath, args, {
        cwd: root,
        env: { ...process.env, KSCREEN_FULL: '1' },
        stdio: ['ignore', 'ignore', 'inherit'],
      }),
      'exit',
    );
    return JSON.parse(readFileSync(file, 'utf8')).testResults.flatMap(({ assertionResults }) => assertionResults);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const results = await Promise.all(HOSTS.map(resultsOn));
const libraries = [...new Set(results.flat().map(({ ancestorTitles }) => ancestorTitles[0]))];
const scoreOf = (library, tests) => {
  const own = tests.filter(({ ancestorTitles }) => ancestorTitles[0] === library);
  return `${own.filter(({ status }) => status === 'passed').length} of ${own.length}`;
};
const lines = [
  ['List', ...HOSTS],
  ['---', ...HOSTS.map(() => '---')],
  ...libraries.map((library) => [library, ...results.map((tests) => scoreOf(library, tests))]),
].map((cells) => `| ${cells.join(' | ')} |`);

const page = path.join(root, 'docs/lists.md');
const table = await format(lines.join('\n'), { parser: 'markdown' });
writeFileSync(
  page,
  readFileSync(page, 'utf8').replace(TABLE, () => `\n${table}\n`),
);
process.exitCode = results.every((tests) => tests.length > 0 && tests.every(({ status }) => status === 'passed'))
  ? 0
  : 1;
