import { readFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/**
 * The published packages. `entries` maps each file in `dist/` to its source; `exported` names those that users
 * import, and `withDefault` those of them that have a default export. `modules` are as `entries`, for the files
 * that Vitest loads, which must be ES modules.
 */
export const packages = [
  {
    directory: fileURLToPath(new URL('../kscreen', import.meta.url)),
    entries: {
      index: 'index.ts',
      agent: 'agent/index.ts',
      watcher: 'agent/watcher/index.ts',
      app: 'app/index.ts',
      recycler: 'recycler/index.ts',
      headless: 'headless/index.ts',
      browser: 'headless/browser.ts',
      // The window loads this part, and its JavaScript parser, only for a page whose scripts run.
      'page-scripts': '../../window/src/tab/scripts.ts',
      // And these libraries only for a page that has cookies, XML, XPath, images or fonts.
      'page-libraries': '../../window/src/libraries-bundle.ts',
      'layout-engine': '../../window/src/rendering/layout/taffy-binary.ts',
      playwright: 'playwright/index.ts',
      'jest-environment': 'jest/environment.ts',
      'jest-transform': 'jest/transform.ts',
      vitest: 'vitest/index.ts',
      cli: 'cli/main.ts',
    },
    modules: { 'vitest-environment': 'vitest/environment.ts', 'vitest-setup': 'vitest/setup.ts' },
    exported: ['index', 'app', 'recycler', 'headless', 'playwright', 'jest-environment', 'vitest'],
    withDefault: ['jest-environment'],
    // Published types need it installed. But it is a hundred files, which Jest would load again for each test file.
    bundled: ['zod'],
    alias: { htmlparser2: '../window/src/dom/no-parser.js' },
  },
  {
    directory: fileURLToPath(new URL('../steps', import.meta.url)),
    entries: { index: 'index.ts' },
    exported: ['index'],
    withDefault: [],
  },
];

/** The file that `npm run tarballs` writes for a package, and the git tag that `npm run git-tags` gives it. */
export function releaseOf({ directory }) {
  const { name, version } = JSON.parse(readFileSync(path.join(directory, 'package.json'), 'utf8'));
  return {
    tarball: path.join(root, '.tarballs', `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
    tag: `${path.basename(directory)}-v${version}`,
  };
}
