// The example's step that finds one of 10,000 notes, swipes it and checks that it has gone, beside the first release.
import { execFileSync, execSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { medians } from '../measure';
import { main, report } from '../report';

const RELEASE = '9219a3f';

/** Builds that commit's packages, once. Anywhere but in `node_modules`, Jest would find two packages of each name. */
function checkOutRelease(): string {
  const folder = path.resolve('node_modules/.cache', RELEASE);
  if (!existsSync(path.join(folder, 'packages/kscreen/dist/index.mjs'))) {
    mkdirSync(folder, { recursive: true });
    const archive = execFileSync('git', ['archive', RELEASE], { cwd: '../..', maxBuffer: Infinity });
    execSync('tar -x && npm run -s setup', { cwd: folder, input: archive });
    const bundle = "import('./packages/tooling/bundle.mjs').then((it) => it.default())";
    execFileSync(process.execPath, ['-e', bundle], { cwd: folder });
  }
  return folder;
}

/** Each run is a process of its own, in the checkout whose kscreen it is to find. */
function measureIn(checkout: string): () => Promise<number> {
  const outfile = path.resolve(checkout, 'packages/bench/.cache/swipe-note.js');
  buildSync({
    entryPoints: ['apps/swipe-note.ts'],
    ...{ outfile, bundle: true, platform: 'node', packages: 'external', tsconfigRaw: {} },
  });
  return () => Promise.resolve(Number(execFileSync(process.execPath, [outfile], { encoding: 'utf8' })));
}

main(async () => {
  const time = await medians(5, { ours: measureIn('../..'), peer: measureIn(checkOutRelease()) });
  report({ work: `Find, swipe and miss one of 10,000 notes, beside ${RELEASE}`, ...time, faster: 3 });
});
