// Lends Chromium tabs to tests. A new tab costs several times a navigation, so each is wiped and lent again.
import type { Page } from 'playwright-core';
import { sharedBrowser } from '../../tooling/shared-browser';
import { agentOnDemand } from './agent-on-demand';

/** Each session leaves a script behind that runs in every later document. */
const MAX_LOANS = 15;
const VIEWPORT = { width: 1280, height: 720 };

const lent: Page[] = [];
const spare: Page[] = [];
const loans = new WeakMap<Page, number>();

async function openTab() {
  const page = await (await (await sharedBrowser()).newContext()).newPage();
  await page.addInitScript(agentOnDemand());
  return page;
}

async function wipe(page: Page) {
  await page.evaluate('try { localStorage.clear(); sessionStorage.clear(); window.name = "" } catch {}');
  await page.mouse.move(-1, -1);
  await page.goto('about:blank');
  const context = page.context();
  await Promise.all([context.unrouteAll(), context.clearCookies()]);
  const session = await context.newCDPSession(page);
  await session.send('Page.resetNavigationHistory');
  await session.detach();
}

beforeEach(async () => {
  for (const page of lent.splice(0)) {
    const isWorn = page.isClosed() || page.context().pages().length > 1 || loans.get(page)! >= MAX_LOANS;
    await (isWorn ? page.context().close() : wipe(page).then(() => spare.push(page)));
  }
});

/** A blank tab in a context of its own, until the next test begins. */
export async function borrowTab(viewport = VIEWPORT): Promise<Page> {
  const page = spare.pop() ?? (await openTab());
  loans.set(page, (loans.get(page) ?? 0) + 1);
  lent.push(page);
  await page.setViewportSize(viewport);
  return page;
}
