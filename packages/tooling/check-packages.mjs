// Lints the tarballs, then installs the packages outside the checkout in each way that docs/installation.md gives, with
// that page's own commands, and runs the README's example there. Then it builds and runs the starters by the commands of
// the manual. It checks the last commit, not the working files.
// Give the names of some ways to check only those: `npm run check:packages -- tarballs`.
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { packages, releaseOf, root } from './packages.mjs';
import { runStarters } from './starters.mjs';

const scratch = mkdtempSync(path.join(tmpdir(), 'kscreen-packages-'));
const clone = path.join(scratch, 'kscreen');

// What `npm run` adds would let a project find this checkout's tools and settings.
const PATH = process.env.PATH.split(path.delimiter).filter((folder) => !folder.includes('node_modules'));
const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_local)/.test(name));
const env = { ...Object.fromEntries(inherited), PATH: PATH.join(path.delimiter), npm_config_prefer_offline: 'true' };

/** Gives what the command prints. */
function sh(cwd, command) {
  console.log(`${path.basename(cwd)}$ ${command.trim()}`);
  try {
    return execSync(`set -e; exec 2>&1\n${command}`, { cwd, env, shell: 'bash', encoding: 'utf8', maxBuffer: 2 ** 26 });
  } catch (error) {
    console.error(`${error.stdout}\nThat command failed. Its project is kept in ${cwd}.`);
    process.exit(1);
  }
}

/** The first block of a page whose fence reads like this. */
function blockOf(page, fence) {
  const [, block] = readFileSync(path.join(clone, page), 'utf8').split(`\n\`\`\`${fence}\n`);
  if (block === undefined) throw new Error(`${page} has no block marked "${fence}".`);
  return block.slice(0, block.indexOf('\n```')).replaceAll('/path/to/kscreen', clone);
}

const documented = (fence) => blockOf('docs/installation.md', fence);

function newProject(way) {
  const project = path.join(scratch, way);
  mkdirSync(project);
  writeFileSync(path.join(project, 'package.json'), '{ "private": true }');
  sh(project, documented(`sh ${way}`));
  cpSync(path.join(clone, 'packages/tooling/consumer'), project, { recursive: true });
  sh(project, 'node without-runners.mjs');
  return project;
}

function runExample(project, installer = 'npm install') {
  sh(project, `${documented('sh jest')}\n${documented('sh react')}`.replaceAll('npm install', installer));
  writeFileSync(path.join(project, 'jest.config.js'), documented('js jest.config.js'));
  writeFileSync(path.join(project, 'tsconfig.json'), documented('json tsconfig.json'));
  writeFileSync(path.join(project, 'notes.test.tsx'), blockOf('README.md', 'tsx run'));
  sh(project, 'npx jest --testTimeout 60000');
}

function checkTypes(project, version) {
  sh(project, `npm install --save-dev typescript@${version}`);
  const node10 = `--module commonjs --moduleResolution node10${version === '5' ? '' : ' --ignoreDeprecations 6.0'}`;
  for (const resolution of [node10, '--module node16', '--module preserve --moduleResolution bundler']) {
    sh(project, `npx tsc --noEmit ${resolution}`);
  }
}

const WAYS = {
  tarballs() {
    for (const { tarball } of packages.map(releaseOf)) {
      const file = path.join('.tarballs', path.basename(tarball));
      // Only Jest loads these, so they have no types.
      const untyped = 'jest-preset jest-preset.js jest-transform';
      sh(clone, `npx publint run --strict ${file}\nnpx attw ${file} --exclude-entrypoints ${untyped}`);
    }
    const project = newProject('tarballs');
    runExample(project);
    // What the command writes must compile too.
    const fixtures = path.join(clone, 'packages/kscreen/test/sharing/fixtures');
    sh(project, `npx kscreen generate "${fixtures}/version-1.json" --out generated.ts`);
    sh(project, `npx kscreen inspect "${fixtures}/shop.html" --scaffold --out scaffold.ts`);
    checkTypes(project, '6.0');
    checkTypes(project, '5');
    sh(project, 'npx jest --testTimeout 60000');
  },
  'git-tags': () => runExample(newProject('git-tags')),
  'git-source': () => runExample(newProject('git-source'), 'npx --yes pnpm@10 add'),
  starters: () => runStarters({ clone, scratch, sh, blockOf }),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS);
const unknown = chosen.find((way) => !Object.hasOwn(WAYS, way));
if (unknown) throw new Error(`"${unknown}" is not a way to install. The ways are ${Object.keys(WAYS).join(', ')}.`);

sh(scratch, `git clone --quiet ${JSON.stringify(root)} kscreen`);
if (chosen.some((way) => way !== 'git-source')) sh(clone, 'npm run git-tags');
for (const way of chosen) WAYS[way]();
rmSync(scratch, { recursive: true });
console.log(`The packages install and run from: ${chosen.join(', ')}.`);
