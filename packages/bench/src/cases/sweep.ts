// Finds row 9,000 of 10,000 by its text, and by its position.
import assert from 'node:assert/strict';
import type { Session } from 'kscreen';
import type { BrowserSession } from 'kscreen/playwright';
import { drawWindows, pageByPage, readOffsets, watchScroller } from '../in-page';
import { medians, timed } from '../measure';
import { Entries, headless, inBrowser, withBrowser } from '../pages';
import { main, report } from '../report';

const LIBRARIES = process.env.BENCH_LISTS?.split(',') ?? ['react-window', 'tanstack', 'virtuoso', 'virtua'];
/** These put an index on each row. */
const INDEXED = ['react-window', 'virtuoso'];
const TITLE = 'Entry 9000';

const byText = (app: Session): Promise<number> =>
  timed(async () =>
    assert.equal(await app.screen(Entries).list.firstChildWith({ title: TITLE }).title.getText(), TITLE),
  );

const byPosition = (app: Session): Promise<number> =>
  timed(async () => assert.equal(await app.screen(Entries).list.childAt(9000).title.getText(), TITLE));

main(() =>
  withBrowser(async (browser) => {
    for (const library of LIBRARIES) {
      const fresh = <Result>(work: (app: BrowserSession) => Promise<Result>, count = 10_000): Promise<Result> =>
        inBrowser(browser, library, { count }, (app) => app.page.evaluate(watchScroller).then(() => work(app)));
      const offsetsOf = (work: (app: Session) => Promise<unknown>, count?: number): Promise<number[]> =>
        fresh((app) => work(app).then(() => app.page.evaluate(readOffsets)), count);

      const windows = await offsetsOf(byText);
      const time = await medians(3, {
        loop: () => fresh(({ page }) => timed(async () => assert.equal(await page.evaluate(pageByPage, TITLE), TITLE))),
        chromium: () => fresh(byText),
        headless: () => headless(library, { count: 10_000 }, byText),
        floor: () => fresh(({ page }) => timed(() => page.evaluate(drawWindows, windows))),
      });
      report({ work: `\`firstChildWith\`, ${library}, Chromium`, ours: time.chromium, peer: time.loop, faster: 8 });
      report({ work: `\`firstChildWith\`, ${library}, headless`, ours: time.headless, peer: time.loop, faster: 10 });
      report({
        work: `The Chromium sweep beside its floor, ${library}`,
        ours: time.chromium,
        peer: time.floor,
        atMost: 1.2,
      });
      if (!INDEXED.includes(library)) continue;

      const { jump } = await medians(5, { jump: () => fresh(byPosition) });
      report({ work: `\`childAt(9000)\`, ${library}, Chromium`, ours: jump, peer: time.loop, faster: 50 });
      for (const count of [10_000, 500_000]) {
        const work = `Its scrolls in ${count.toLocaleString('en-US')} rows, beside the limit`;
        report({ work, ours: (await offsetsOf(byPosition, count)).length, peer: 8, unit: 'scrolls', atMost: 1 });
      }
    }
  }),
);
