import { readFileSync } from 'node:fs';
import path from 'node:path';
import { exportsOf } from './bundle';

/**
 * A script for a tab's every document, which makes the page agent at the moment when the driver would inject it. The
 * tab then receives and compiles the agent once, not once a test. The `*.browser.test.ts` files use the real injection.
 */
export function agentOnDemand(): string {
  const agent = readFileSync(path.join(path.dirname(require.resolve('kscreen')), 'agent.js'), 'utf8');
  return `{
    let bridge;
    Object.defineProperty(globalThis, Symbol.for('kscreen.bridge'), {
      get: () => (bridge ??= ${exportsOf(agent)}.createBridge(globalThis)),
    });
  }`;
}
