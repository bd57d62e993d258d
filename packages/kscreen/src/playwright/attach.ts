import type { Page } from 'playwright-core';
import { demand, demandTimeout } from '../errors/arguments';
import { openSession, PageError, type Session, type SessionOptions } from '../index';
import { PlaywrightDriver } from './driver';
import { showCallsAsSteps } from './steps';

/** A session on a Playwright page. */
export interface BrowserSession extends Session {
  readonly page: Page;
}

/** An earlier session on one of these has already reported its errors. */
const attachedBefore = new WeakSet<Page>();

/**
 * Opens a session on a Playwright page, and makes it current. It follows the page through navigations. Closing the
 * session leaves the page open.
 *
 * @example
 * const app = await attach(page);
 * await page.goto('/notes');
 * await onScreen(NoteListScreen).notes.hasSize(10_000);
 * await app.close();
 */
export async function attach(page: Page, options: SessionOptions = {}): Promise<BrowserSession> {
  demand(typeof page?.mainFrame === 'function', 'attach', 'a Playwright Page', page?.constructor?.name ?? page);
  demandTimeout(options.timeout);
  if (page.isClosed()) throw new PageError('PAGE_CLOSED', 'attach needs an open page, and this one has been closed.');
  // Playwright keeps a page's errors from version 1.56.
  const earlierErrors = attachedBefore.has(page) ? [] : ((await page.pageErrors?.()) ?? []);
  attachedBefore.add(page);
  const driver = new PlaywrightDriver(page, earlierErrors, options.timeout);
  await driver.device.start();
  const session = openSession(driver, options);
  await driver.device.stubsInPlace;
  await showCallsAsSteps(session);
  return Object.assign(session, { page });
}
