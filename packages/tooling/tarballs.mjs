// Builds the published packages and packs them into `.tarballs/`.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { packages, root } from './packages.mjs';

await import('./build.mjs');
rmSync(path.join(root, '.tarballs'), { recursive: true, force: true });
for (const { directory } of packages) {
  // pnpm, unlike npm, rewrites `workspace:` ranges as it packs. `prepack` would only build again.
  execSync('npx --yes pnpm@10 pack --config.ignore-scripts=true --pack-destination ../../.tarballs', {
    cwd: directory,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
console.log('Wrote the packages to .tarballs/');
