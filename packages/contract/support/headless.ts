import { launch } from 'kscreen/headless';
import { callOf, exportsOf } from './bundle';
import type { Opener } from './index';

const loaded = new Map<string, { mount(root: HTMLElement, props: unknown): void }>();

/** A bundle is loaded once in a test file, as an imported module would be. */
function load(script: string) {
  if (!loaded.has(script)) loaded.set(script, (0, eval)(exportsOf(script)));
  return loaded.get(script)!;
}

export const opener: Opener = {
  async open(html, options, app) {
    const mount = app && ((root: HTMLElement) => load(app.script).mount(root, app.props));
    const session = await launch({ css: [], ...options, html, mount, runScripts: true });
    return Object.assign(session, {
      evaluate: async (body, argument) => JSON.parse(await session.window.eval(callOf(body, argument)))[0],
    });
  },
};
