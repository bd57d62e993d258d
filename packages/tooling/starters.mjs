// Keeps the manual and the starter projects the same: its blocks are their files, and its commands build and run them.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { findChromium } from './chromium.cjs';
import { root } from './packages.mjs';

const GUIDE = 'docs/getting-started.md';
const FROM_STARTER = /^```\w+ (?<file>starters\/\S+)(?<excerpt> excerpt)?\n(?<code>.*?)^```/gms;
/** The lines of a starter that an app without these libraries does not need. */
const OPTIONAL = /tailwind|msw/i;

/** The summaries that each runner must print. Each starter has one test that fails on purpose. */
const STARTERS = {
  vitest: { summary: /Tests +1 failed \| 2 passed \(3\)/, failing: 'src/failing.test.ts' },
  jest: { summary: /Tests: +1 failed, 3 passed, 4 total/, failing: 'src/failing.test.ts', needsTailwind: true },
  playwright: { summary: /\n +1 failed\n.*\n +1 passed/, failing: 'e2e/failing.e2e.ts' },
};

const linesOf = (text) => text.split('\n').map((line) => line.trim());

function isFrom({ file, excerpt, code }) {
  if (!existsSync(path.join(root, file))) return false;
  const source = linesOf(readFileSync(path.join(root, file), 'utf8'));
  const shown = linesOf(code);
  if (excerpt) return shown.every((line) => source.includes(line));
  return source.filter((line) => shown.includes(line) || !OPTIONAL.test(line)).join('\n') === shown.join('\n');
}

/** A block whose fence names a starter's file must be that file or, if the fence says `excerpt`, lines of it. */
export function staleBlocks(page, text) {
  return [...text.matchAll(FROM_STARTER)]
    .filter(({ groups }) => !isFrom(groups))
    .map(({ groups }) => `${page} has a block that differs from ${groups.file}.`);
}

export function runStarters({ clone, scratch, sh, blockOf }) {
  const chromium = findChromium();
  assert.ok(chromium, 'The Playwright starter needs Chromium. Put it on PATH, or name it in KSCREEN_CHROMIUM.');
  const app = path.join(scratch, 'starter-app');
  cpSync(path.join(clone, 'starters/app'), app, { recursive: true });
  sh(app, blockOf('docs/installation.md', 'sh tarballs'));

  for (const [name, { summary, failing, needsTailwind }] of Object.entries(STARTERS)) {
    const project = path.join(scratch, `starter-${name}`);
    cpSync(app, project, { recursive: true, verbatimSymlinks: true });
    cpSync(path.join(clone, 'starters', name), project, { recursive: true });
    sh(project, blockOf(GUIDE, `sh ${name}`));
    if (needsTailwind) sh(project, `${blockOf('docs/styles.md', 'sh tailwind')} msw@2`);
    sh(project, 'npm run build');

    const variables = `NO_COLOR=1 FORCE_COLOR=0 KSCREEN_CHROMIUM=${JSON.stringify(chromium)}`;
    const output = sh(project, `! ${variables} ${blockOf(GUIDE, `sh run-${name}`)}`);
    const line = readFileSync(path.join(project, failing), 'utf8')
      .split('\n')
      .findIndex((it) => it.includes('hasText'));
    const missing = [...linesOf(blockOf(GUIDE, 'text failure')), `${failing}:${line + 1}:`].filter(
      (text) => !output.includes(text),
    );
    const isQuiet = !/kscreen: |deprecated/.test(output);
    assert.ok(
      summary.test(output) && missing.length === 0 && isQuiet,
      `The ${name} starter should print ${summary} and ${JSON.stringify(missing)}, with no warning, but printed:\n${output}`,
    );
  }
}
