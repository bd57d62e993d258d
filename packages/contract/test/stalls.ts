// Pages in which timers do not run. The same tests are for the newest Playwright and for the oldest.
import { KCheckBox, KRecyclerView, KScreen, KTextView, withId } from 'kscreen';
import { attach } from 'kscreen/playwright';
import type { Browser, Page } from 'playwright-core';

/** A page in a context of its own, with every request answered by `html`. */
export async function pageOf(browser: Browser, html: string, prepare?: (page: Page) => Promise<unknown>) {
  const page = await (await browser.newContext()).newPage();
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: `<!doctype html>${html}` }));
  await prepare?.(page);
  const app = await attach(page);
  await page.goto('http://localhost/');
  return { page, app };
}

export function testStalls(browser: () => Promise<Browser>): void {
  test('a paused clock stalls no click, no sweep and no failing wait', async () => {
    const html = `<button id="pay" onclick="this.textContent = 'Paid'">Pay</button>
      <ul id="list" style="height: 50px; overflow: auto">${'<li>Row</li>'.repeat(20)}</ul>`;
    const { page, app } = await pageOf(await browser(), html, (blank) => blank.clock.install({ time: 0 }));
    await page.clock.pauseAt(600_000);
    const pay = app.view(withId('pay'));
    await pay.click().hasText('Paid');
    await app.view(new KRecyclerView(withId('list'))).hasSize(20);
    await expect(pay.hasText('Pay', { timeout: 100 })).rejects.toThrow('Expected: text "Pay"');
    await app.close();
  });

  test('a frame that runs no scripts takes clicks, and its failures come in time', async () => {
    class Preview extends KScreen {
      static frame = withId('preview');
      box = new KCheckBox(withId('box'));
      missing = new KTextView(withId('missing'));
    }
    const html = '<iframe id="preview" sandbox srcdoc="<input id=box type=checkbox>"></iframe>';
    const { app } = await pageOf(await browser(), html);
    await app.screen(Preview).box.setChecked(true);
    await expect(app.screen(Preview).missing.click({ timeout: 100 })).rejects.toThrow('No view has id "missing"');
    await app.close();
  });

  test.each(['click', 'key'])('a %s that closes its own popup succeeds, and the next call fails', async (input) => {
    const html = `<button id="open" onclick="window.open('').document.body.innerHTML =
      '<button id=allow onclick=window.close()>Allow</button>'">Open</button>`;
    const { page, app } = await pageOf(await browser(), html);
    const [opened] = await Promise.all([page.waitForEvent('popup'), app.view(withId('open')).click()]);
    const popup = await attach(opened);
    const allow = popup.view(withId('allow'));
    await Promise.all([opened.waitForEvent('close'), input === 'click' ? allow.click() : allow.pressKey('Enter')]);
    await expect(allow.doesNotExist()).rejects.toThrow('has been closed');
    await popup.close();
    await app.close();
  });
}
