// Compiles each `ts` block of the README and docs/ on its own against the built packages, and runs each `ts run` block
// as a Jest test file. Also checks that relative links lead somewhere, and that the blocks from the starters match them.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { root } from './packages.mjs';
import { staleBlocks } from './starters.mjs';

const require = createRequire(import.meta.url);
// Inside this package, a block can import kscreen, React and Playwright as a user's file would.
const folder = path.join(root, 'packages/contract/.cache/docs');
const pages = [
  'README.md',
  ...readdirSync(path.join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

function extractBlocks(page, text) {
  for (const { index, groups } of text.matchAll(/^```(?<type>tsx?)(?<run> run)?\n(?<code>.*?)^```/gms)) {
    const line = text.slice(0, index).split('\n').length;
    const name = `${path.basename(page, '.md')}-${line}${groups.run ? '.test' : ''}.${groups.type}`;
    // The blank lines make an error's line number that of the page.
    writeFileSync(path.join(folder, name), `${'\n'.repeat(line)}${groups.code}\nexport {};\n`);
  }
}

const proseOf = (text) => text.replace(/^```.*?^```/gms, '');

/** The names that GitHub gives a page's headings. */
function anchorsOf(file) {
  const headings = [...proseOf(readFileSync(file, 'utf8')).matchAll(/^#+ (.*)/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

function brokenLinks(page, text) {
  const isThere = ([, target, anchor]) => {
    const file = path.join(root, target ? path.join(path.dirname(page), target) : page);
    return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
  };
  return [...proseOf(text).matchAll(/\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)/g)]
    .filter((link) => !isThere(link))
    .map(([link]) => `${page} links to ${link.slice(2, -1)}, which does not exist.`);
}

function passes(tool, ...args) {
  return spawnSync(process.execPath, [require.resolve(tool), ...args], { cwd: folder, stdio: 'inherit' }).status === 0;
}

await import('./build.mjs');
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const problems = pages.flatMap((page) => {
  const text = readFileSync(path.join(root, page), 'utf8');
  extractBlocks(page, text);
  return [...brokenLinks(page, text), ...staleBlocks(page, text)];
});

const compilerOptions = {
  ...{ strict: true, noEmit: true, skipLibCheck: true, isolatedModules: true },
  ...{ target: 'ES2022', module: 'preserve', jsx: 'react-jsx', types: ['jest', 'node'] },
};
const jestConfig = {
  testEnvironment: 'kscreen/jest-environment',
  transform: { '\\.tsx?$': 'ts-jest' },
  testTimeout: 60_000,
};
writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

if (!passes('typescript/bin/tsc', '-p', '.')) problems.push('An example does not compile.');
if (!passes('jest/bin/jest', '--config', JSON.stringify(jestConfig))) problems.push('An example fails.');
for (const problem of problems) console.error(problem);
process.exitCode = problems.length > 0 ? 1 : 0;
