// One passing assertion, and one click, beside Playwright's own.
import assert from 'node:assert/strict';
import { expect } from '@playwright/test';
import { withId } from 'kscreen';
import { attach } from 'kscreen/playwright';
import { medians, timed } from '../measure';
import { withBrowser } from '../pages';
import { main, report } from '../report';

const ROUNDS = 100;

main(() =>
  withBrowser(async (browser) => {
    const page = await browser.newPage();
    await page.setContent(`<!doctype html><h1 data-testid="title">Notes</h1>
      <button data-testid="add" onclick="this.textContent++">0</button>${'<p><b>Row</b> <a href="#">Open</a></p>'.repeat(100)}`);
    const app = await attach(page);
    const time = await medians(ROUNDS, {
      check: () => timed(() => app.view(withId('title')).hasText('Notes')),
      peerCheck: () => timed(() => expect(page.getByTestId('title')).toHaveText('Notes')),
      click: () => timed(() => app.view(withId('add')).click()),
      peerClick: () => timed(() => page.getByTestId('add').click()),
    });
    assert.equal(await page.getByTestId('add').textContent(), String(2 * ROUNDS));
    report({ work: 'One passing assertion, Chromium', ours: time.check, peer: time.peerCheck, atMost: 1.2 });
    report({ work: 'One click, Chromium', ours: time.click, peer: time.peerClick, atMost: 1.2 });
    await app.close();
  }),
);
