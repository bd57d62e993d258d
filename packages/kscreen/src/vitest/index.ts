import path from 'node:path';
import type { ViteUserConfig } from 'vitest/config';
import { TEST_TIMEOUT } from '../runner/test-file';

/**
 * A Vite plugin. It names no type of Vite's, so that it suits every version.
 *
 * @example
 * const plugin: KScreenPlugin = kscreen();
 */
export interface KScreenPlugin {
  readonly name: string;
}

const fileOf = (name: string): string => path.join(__dirname, name).replaceAll(path.sep, '/');
const ENVIRONMENT = fileOf('vitest-environment.mjs');
const SETUP = fileOf('vitest-setup.mjs');
/** The bundles are CommonJS. Vite would try to process them where kscreen is linked from outside `node_modules`. */
const BUNDLES = /\/(kscreen|steps)\/dist\/(?!vitest-)[\w-]+\.m?js$/;

async function namesOf(option: unknown): Promise<string[]> {
  const plugins = await option;
  if (Array.isArray(plugins)) return (await Promise.all(plugins.map(namesOf))).flat();
  return plugins ? [(plugins as KScreenPlugin).name] : [];
}

/** Changes the configuration in place, since what a hook returns would be merged over the user's own settings. */
async function configure(config: ViteUserConfig): Promise<ViteUserConfig | undefined> {
  const test = (config.test ??= {});
  if (test.browser?.enabled) return undefined;
  test.environment ??= ENVIRONMENT;
  test.testTimeout ??= TEST_TIMEOUT;
  test.hookTimeout ??= TEST_TIMEOUT;
  // Vitest empties every style sheet that `css.include` does not name.
  if (typeof test.css !== 'boolean') test.css = { include: /./, ...test.css };
  // Ours is first, so that its hooks are around those of the others.
  test.setupFiles = [...new Set([SETUP, test.setupFiles ?? []].flat())];
  test.sequence = { setupFiles: 'list', ...test.sequence };
  // Without this condition Svelte gives its server build, which cannot mount. It is not for all projects: Node loads most
  // packages without it, and a package that both loaded would then be there twice.
  const hasSvelte = (await namesOf(config.plugins)).includes('vite-plugin-svelte');
  return { test: { server: { deps: { external: [BUNDLES] } } }, resolve: hasSvelte ? { conditions: ['browser'] } : {} };
}

/**
 * All the set-up for Vitest. A test's globals are the headless window, and the styles that it imports apply. After each
 * test its sessions are closed and the page is reset, and it fails if a call was never awaited or the page threw. The
 * plugin does nothing in `vite dev` and `vite build`.
 *
 * @example
 * // vite.config.ts
 * export default defineConfig({ plugins: [react(), kscreen()] });
 */
export function kscreen(): KScreenPlugin {
  const plugin = {
    name: 'kscreen',
    apply: (_: unknown, { mode }: { mode: string }) => Boolean(process.env.VITEST) || mode === 'test',
    config: configure,
    // For the environment, which is told nothing else before it must say how modules are to be compiled.
    configureVitest: ({ vitest }: { vitest: { version: string } }) =>
      void (process.env.KSCREEN_VITEST = vitest.version),
    // What Vitest looks for when a file says `@vitest-environment kscreen`.
    resolveId: (id: string) => (id === 'vitest-environment-kscreen' ? ENVIRONMENT : undefined),
  };
  return plugin;
}
