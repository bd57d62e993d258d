// Reaches the page agent in a frame, injecting it where a new document has none. Code that Playwright evaluates is
// exempt from the page's Content-Security-Policy.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Frame } from 'playwright-core';
import type { AgentRequest } from '../protocol/commands';
import type { Outcome } from '../protocol/failure';

export const BRIDGE = "globalThis[Symbol.for('kscreen.bridge')]";

const NAVIGATION = /context was destroyed|Cannot find context|[fF]rame (was|has been|got) detached|navigated or closed/;

export const NAVIGATING: Outcome<never> = {
  ok: false,
  failure: { code: 'PAGE_NAVIGATING', summary: 'The page navigated while the call was reading it.' },
};

const sources = new Map<string, string>();

/** An expression whose value is the exports of one of kscreen's bundles for the page. */
export function bundleExports(name: 'agent' | 'watcher'): string {
  if (!sources.has(name)) sources.set(name, readFileSync(path.join(__dirname, `${name}.js`), 'utf8'));
  return `((module) => { ${sources.get(name)}\n; return module.exports; })({})`;
}

function injection(): string {
  return `${BRIDGE} ??= ${bundleExports('agent')}.createBridge(globalThis)`;
}

/** Gives `instead` if the document went away meanwhile. */
export async function unlessNavigated<Result>(work: Promise<Result>, instead: Result): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    if (NAVIGATION.test(String(error))) return instead;
    throw error;
  }
}

async function callBridge(frame: Frame, call: string): Promise<unknown> {
  const result = await frame.evaluate(`${BRIDGE} ? ${BRIDGE}.${call} : false`);
  return result === false ? frame.evaluate(`(${injection()}).${call}`) : result;
}

export function runInFrame(frame: Frame, { functions, ...request }: AgentRequest): Promise<Outcome> {
  const call = `run(${JSON.stringify(JSON.stringify(request))}, ${functions})`;
  return unlessNavigated(
    callBridge(frame, call).then((json) => JSON.parse(json as string) as Outcome),
    NAVIGATING,
  );
}

export async function pauseInFrame(frame: Frame, maxMs: number): Promise<void> {
  await unlessNavigated(callBridge(frame, `pause(${maxMs})`), undefined);
}
