import { buildSync } from 'esbuild';
import type { Browser, Page } from 'playwright-core';
import { sharedBrowser } from '../../../tooling/shared-browser';
import type { mount } from './page';

declare const fixture: { mount: typeof mount };
type Options = Parameters<typeof mount>[0];

let browser: Browser;
let page: Page;
const errors: Error[] = [];

beforeAll(async () => {
  browser = await sharedBrowser();
  page = await browser.newPage({ hasTouch: true });
  page.on('pageerror', (error) => errors.push(error));
  await page.setContent('<!doctype html><body style="margin: 0">');
  const entryPoints = [require.resolve('./page.ts')];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, globalName: 'fixture', write: false });
  await page.addScriptTag({ content: outputFiles[0].text });
});
afterEach(() => expect(errors.splice(0)).toEqual([]));

const open = (options?: Options) => page.evaluateHandle((given) => fixture.mount(given), options);

describe('layout', () => {
  test('only a window of rows exists, in order, with their places announced', async () => {
    const list = await open();
    const rows = await list.evaluate(({ recycler, rows }) => {
      recycler.scrollToPosition(500);
      recycler.scrollToPosition(499);
      return rows().map((row) => `${row.textContent}: ${row.ariaPosInSet}/${row.ariaSetSize}`);
    });
    expect(rows).toEqual([497, 498, 499, 500, 501, 502, 503, 504].map((at) => `${at}: ${at + 1}/1000`));
  });

  test.each([50, 'computed', 'measured'])('rows of size %s tile the view, down and back', async (size) => {
    const list = await open({ count: 200, size });
    const { windows, created } = await list.evaluate(({ element, scroll, seen, adapter }) => {
      const windows = [seen()];
      for (const stride of [170, -170]) {
        for (let top = -1; top !== element.scrollTop; windows.push(seen())) scroll((top = element.scrollTop) + stride);
      }
      return { windows, created: adapter.created };
    });
    for (const rows of windows) {
      expect(rows[0].y).toBeLessThanOrEqual(0);
      expect(rows.at(-1).y + rows.at(-1).height).toBeGreaterThanOrEqual(200);
      expect(rows.slice(1).map(({ y }) => y)).toEqual(rows.slice(0, -1).map(({ y, height }) => y + height));
    }
    expect(new Set(windows.flat().map(({ item }) => item)).size).toBe(200);
    expect(created).toBeLessThan(16);
  });

  test('measuring the rows above does not move the ones in view, and the true end is reached', async () => {
    const list = await open({ size: 'measured' });
    const [row, last] = await list.evaluate(({ recycler, element, scroll, seen }) => {
      recycler.scrollToPosition(600);
      scroll(element.scrollTop - 150);
      const row = seen().find(({ item }) => item === 600);
      scroll(element.scrollHeight);
      return [row, seen().at(-1)];
    });
    expect(row.y).toBe(150);
    expect([last.item, last.y + last.height]).toEqual([999, 200]);
  });

  test('it follows a measured row that grows, and its own element', async () => {
    const list = await open({ size: 'measured' });
    await list.evaluate(({ rows }) => rows()[0].style.setProperty('height', '90px'));
    await page.waitForFunction(({ seen }) => seen()[1].y === 90, list);
    await list.evaluate(({ element }) => element.style.setProperty('height', '700px'));
    await page.waitForFunction(({ seen }) => seen().some(({ y, height }) => y + height >= 700), list);
  });

  test.each([
    ['ltr', { orientation: 'horizontal' }, { x: 0, y: 0 }, { x: 50, y: 0, width: 50, height: 200 }],
    ['rtl', { orientation: 'horizontal' }, { x: 350, y: 0 }, { x: 300, y: 0, width: 50, height: 200 }],
    ['ltr', { spanCount: 4 }, { x: 0, y: 0 }, { x: 100, y: 0, width: 100, height: 50 }],
    ['rtl', { spanCount: 4 }, { x: 300, y: 0 }, { x: 200, y: 0, width: 100, height: 50 }],
    ['ltr', { spanCount: 2, orientation: 'horizontal' }, { x: 0, y: 0 }, { x: 0, y: 100, width: 50, height: 100 }],
  ])('%s %j runs in reading order', async (direction, layout, first, second) => {
    const list = await open({ css: `direction: ${direction}`, layout });
    const rows = await list.evaluate(({ recycler, seen }) => (recycler.scrollToPosition(400), seen()));
    expect(rows.slice(0, 2)).toMatchObject([
      { item: 400, ...first },
      { item: 401, ...second },
    ]);
  });

  test('the pool keeps no more spare holders than it may', async () => {
    const list = await open({ count: 6, options: { poolSize: 2 } });
    const made = await list.evaluate(({ adapter, items }) => {
      const before = adapter.created;
      const removed = items.splice(1);
      adapter.notifyItemRemoved(1, 5);
      items.push(...removed);
      adapter.notifyItemInserted(1, 5);
      return adapter.created - before;
    });
    expect(made).toBe(3);
  });
});

describe("a million rows, past the browser's cap on height", () => {
  test.each([50, 'computed', 'measured'])('any row of size %s is reached exactly', async (size) => {
    const list = await open({ count: 1_000_000, size });
    const [tops, last] = await list.evaluate(({ recycler, seen, scroll, element }) => {
      const tops = [777_777, 1, 999_900, 500_000].map((at) => (recycler.scrollToPosition(at), seen()[0]));
      scroll(element.scrollHeight);
      return [tops, seen().at(-1)];
    });
    expect(tops).toMatchObject([777_777, 1, 999_900, 500_000].map((item) => ({ item, y: 0 })));
    expect([last.item, last.y + last.height]).toEqual([999_999, 200]);
  });

  test.each([
    [3_600, -400, 0],
    [996_400, 400, 999_996],
  ])('short scrolls from row %d skip nothing on the way to the end', async (start, stride, end) => {
    const list = await open({ count: 1_000_000 });
    const tops = await list.evaluate(
      ({ recycler, seen, scroll, element }, [start, stride]) => {
        recycler.scrollToPosition(start);
        return Array.from({ length: 450 }, () => (scroll(element.scrollTop + stride), seen()[0].item));
      },
      [start, stride],
    );
    expect(tops.slice(0, -1)).toEqual(Array.from({ length: 449 }, (_, at) => start + ((at + 1) * stride) / 50));
    expect(tops.at(-1)).toBe(end);
  });

  test('the adapter protocol fetches only the data that is read', async () => {
    const list = await open({ count: 1_000_000 });
    const answers = await list.evaluate(({ protocol, element, adapter, recycler }) => {
      adapter.fetched = 0;
      const data = protocol.getData(element);
      const read = [data.length, data[900_000], data[1_000_000], adapter.fetched];
      const before = protocol.isRevealed(element, 900_000);
      protocol.reveal(element, 900_000);
      const holder = recycler.findViewHolderForPosition(900_000);
      return {
        read,
        revealed: [before, protocol.isRevealed(element, 900_000)],
        positions: [holder.itemView, element].map((it) => protocol.getPosition(element, it)),
        sameHolder: protocol.getHolder(element, holder.itemView) === holder,
      };
    });
    expect(answers).toEqual({
      read: [1_000_000, 900_000, undefined, 1],
      revealed: [false, true],
      positions: [900_000, undefined],
      sameHolder: true,
    });
  });
});

describe('notifications', () => {
  test.each([50, 'measured'])('rows of size %s show the data after each of many changes', async (size) => {
    const list = await open({ count: 30, size });
    const states = await list.evaluate(({ adapter, items, recycler, rows }) => {
      let seed = 7;
      const below = (limit) => (seed = (seed * 48_271) % 2_147_483_647) % limit;
      const changes = [
        (at) => (items.splice(at, 0, below(999), below(999)), adapter.notifyItemInserted(at, 2)),
        (at) => adapter.notifyItemRemoved(at, items.splice(at, 2).length),
        (at) => ((items[at] = below(999)), adapter.notifyItemChanged(at)),
        (at, to) => (items.splice(to, 0, ...items.splice(at, 1)), adapter.notifyItemMoved(at, to)),
        (at) => (items.reverse().push(at), adapter.notifyDataSetChanged()),
        (at) => recycler.scrollToPosition(at),
      ];
      return Array.from({ length: 200 }, () => {
        changes[below(changes.length)](below(items.length), below(items.length));
        const first = Number(rows()[0].ariaPosInSet) - 1;
        return {
          shown: rows().map((row) => `${row.localName} ${row.textContent}`),
          data: items.slice(first, first + rows().length).map((item) => `${item % 10 ? 'div' : 'h2'} ${item}`),
        };
      });
    });
    for (const { shown, data } of states) expect(shown).toEqual(data);
  });

  test('changes above the view leave it still, and a focused row keeps its focus', async () => {
    const list = await open();
    const [top, focused] = await list.evaluate(({ adapter, items, recycler, seen }) => {
      recycler.scrollToPosition(100);
      const { itemView } = recycler.findViewHolderForPosition(101);
      itemView.tabIndex = 0;
      itemView.focus();
      adapter.notifyItemRemoved(5, items.splice(5, 30).length);
      items.unshift(-1);
      adapter.notifyItemInserted(0);
      adapter.notifyItemChanged(72);
      return [seen()[0], document.activeElement.textContent];
    });
    expect([top.item, top.y, focused]).toEqual([100, 0, '101']);
  });
});

describe('swipes', () => {
  async function withMouse([x, y], [toX, toY]) {
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(toX, toY, { steps: 4 });
    await page.mouse.up();
  }

  async function withFinger([x, y], [toX, toY]) {
    const cdp = await page.context().newCDPSession(page);
    for (let at = 0; at <= 4; at++) {
      const touchPoints = [{ x: x + ((toX - x) * at) / 4, y: y + ((toY - y) * at) / 4 }];
      await cdp.send('Input.dispatchTouchEvent', { type: at ? 'touchMove' : 'touchStart', touchPoints });
    }
    await cdp.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  test.each([withMouse, withFinger])('%p a long swipe dismisses; a short or forbidden one does not', async (drag) => {
    const list = await open();
    await drag([300, 175], [20, 175]);
    await drag([300, 25], [240, 25]);
    await drag([300, 75], [20, 75]);
    await drag([20, 25], [300, 25]);
    await page.waitForFunction(({ events }) => events.length > 1, list);
    expect(await list.evaluate(({ events }) => events)).toEqual(['left 1', 'right 0']);
    expect(await list.evaluate(({ seen }) => seen())).toMatchObject([2, 3, 4, 5].map((item) => ({ item, x: 0 })));
  });

  test('a horizontal list is swiped up, and a click is still a click', async () => {
    const list = await open({ layout: { orientation: 'horizontal' } });
    await withMouse([75, 180], [75, 20]);
    await page.mouse.click(75, 100);
    expect(await list.evaluate(({ events }) => events)).toEqual(['up 1', 'click']);
  });

  test('a finger still scrolls', async () => {
    const list = await open();
    await withFinger([200, 180], [200, 20]);
    await page.waitForFunction(({ element }) => element.scrollTop > 0, list);
    expect(await list.evaluate(({ events }) => events)).toEqual([]);
  });
});

test('one holder is bound alone', async () => {
  const list = await open();
  const html = await list.evaluate(({ mountViewHolder, adapter }) => {
    const parent = document.createElement('p');
    mountViewHolder(parent, adapter, 20);
    return parent.innerHTML;
  });
  expect(html).toBe('<h2 style="margin: 0px;">20</h2>');
});

test('misuse is named', async () => {
  await expect(open({ css: 'height: auto' })).rejects.toThrow('Give it a height in CSS.');
  const list = await open({ count: 3 });
  const refuses = (misuse, message) => expect(list.evaluate(misuse)).rejects.toThrow(message);
  await refuses(
    ({ recycler }) => recycler.scrollToPosition(3),
    "There is no position 3: the adapter's item count is 3",
  );
  await refuses(({ adapter }) => adapter.notifyItemRemoved(0), 'count is 3, but its notifications add up to 2');
  await refuses(({ recycler }) => (recycler.destroy(), recycler.scrollToPosition(0)), 'has been destroyed');
  expect(await list.evaluate(({ element }) => element.innerHTML)).toBe('');
});
