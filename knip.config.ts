// Names what knip cannot see: the files that are bundled or run by their path, and the tools that are run by name.
import { packages } from './packages/tooling/packages.mjs';

const bundles = Object.values({ ...packages[0].entries, ...packages[0].modules }).filter(
  (file) => !file.startsWith('..'),
);

export default {
  ignore: ['**/*.d.{ts,cts}', 'packages/tooling/consumer/**', 'starters/**'],
  ignoreDependencies: ['@arethetypeswrong/cli', 'allure', 'publint', 'ts-jest', 'vitest-4'],
  workspaces: {
    'packages/kscreen': { entry: [...bundles.map((file) => `src/${file}`), 'src/cli/pages/chromium.cjs'] },
    'packages/window': { entry: ['src/dom/no-parser.js'] },
    'packages/contract': { entry: ['{fixtures,types,test/hosts/projects}/**', 'support/build-fixture.mjs'] },
    'packages/steps': { entry: ['test/retrying/*'] },
    'packages/examples': { entry: ['src/club/main.ts'] },
    'packages/bench': {
      entry: ['src/cases/*', 'src/in-page.ts', 'runners/*', 'apps/*'],
      ignoreDependencies: ['@happy-dom/jest-environment'],
    },
    'packages/tooling': { entry: ['test-selection.cjs'], ignoreDependencies: ['@playwright/test'] },
  },
};
