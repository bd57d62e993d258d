// Hard lists: those that load, draw late, change under a sweep, or recycle wrongly.
import { KRecyclerView, withId } from 'kscreen';
import { failureOf, mustFail, openApp, openPage, QUICK } from '../../support';
import { entries, Entry, openHomeMade, partsOf, titlesOf } from './screens';

test('a reused node that keeps its old content for a while is not read as it is', async () => {
  const { list } = await openHomeMade({ count: 60, reuse: 'pool', bindDelay: 40 });
  expect(await titlesOf(list)).toEqual(entries(60));
  for (const position of [33, 5, 40, 36])
    expect(await list.childAt(position).title.getText()).toBe(`Entry ${position}`);
});

describe('a chat', () => {
  test('that opens at its newest message finds an old one, then the newest again', async () => {
    const { list } = await openHomeMade({ count: 200, history: { ms: 60, oldest: 150 }, startAt: 49 });
    await list.childWith({ title: 'Entry 12' }).isDisplayed();
    await list.lastChild().isDisplayed().title.hasText('Entry 199');
    expect(await list.getPosition({ title: 'Entry 12' })).toBe(12);
  });

  test.each([
    ['column-reverse', '#list { display:flex; flex-direction:column-reverse } p { flex:none }'],
    ['a flipped scroller', '#list, p { transform: scaleY(-1) }'],
  ])('in %s counts from its oldest message', async (_how, css) => {
    const page = await openPage(
      `<div id="list" style="height:200px;overflow:auto"></div>
       <script>{
         const list = document.getElementById('list');
         let oldest = 150;
         const load = () => { for (let n = 0; n < 50 && oldest > 0; n++) list.insertAdjacentHTML('beforeend', '<p>Message ' + --oldest + '</p>'); };
         list.addEventListener('scroll', () => Math.abs(list.scrollTop) > list.scrollHeight - 210 && setTimeout(load, 20));
         load();
       }</script>`,
      { css: `p { height:30px; margin:0 } ${css}` },
    );
    const list = page.view(new KRecyclerView(withId('list')));
    await list.childAt(12).isDisplayed().hasText('Message 12');
    await list.hasSize(150).lastChild().isDisplayed().hasText('Message 149');
  });
});

describe('a feed that loads 20 more at its end', () => {
  test.each([undefined, 'aria-unknown'] as const)(
    'is searched as far as it must be, and counted up to maxItems (%s)',
    async (marks) => {
      const { list } = await openHomeMade({ count: 40, feed: { ms: 30 }, marks }, { maxItems: 200 });
      await list.firstChildWith({ title: 'Entry 130' }).isDisplayed();
      await list.childAt(170).title.hasText('Entry 170');
      for (const call of [() => list.getSize(), () => list.hasNoChild({ title: 'x' }), () => list.lastChild()]) {
        expect((await mustFail(call())).message).toContain(
          'more than 200 rows, which is its maxItems. It keeps loading more at its end.',
        );
      }
    },
  );

  test('is waited for however slow its timer, and counted once it ends', async () => {
    const { list } = await openHomeMade({ count: 20, feed: { ms: 700, total: 60 } });
    expect(await list.getSize()).toBe(60);
  });

  test('is not taken for whole when it has an adapter', async () => {
    const { list } = partsOf(await openApp('lists/recycler', { count: 40, feed: true }), { maxItems: 200 });
    await list.firstChildWith({ title: 'Entry 130' }).isDisplayed();
    expect((await mustFail(list.getSize())).code).toBe('LIST_TOO_LONG');
  });

  test('is waited for as long as endWait says, when nothing shows that it is loading', async () => {
    const page = await openPage(`<ul id="list" style="height:50px;overflow:auto">${'<li>Row</li>'.repeat(9)}</ul>
      <script>{
        const list = document.getElementById('list');
        list.addEventListener('scroll', () => {
          const timer = setInterval(() => { clearInterval(timer); list.insertAdjacentHTML('beforeend', '<li>Late</li>'); }, 300);
        }, { once: true });
      }</script>`);
    expect(await page.view(new KRecyclerView(withId('list'), { endWait: 1000 })).getSize()).toBe(10);
  });
});

describe('rows that come and go during a sweep', () => {
  test.each([
    ['insert', undefined],
    ['remove', undefined],
    ['insert', 'index'],
    ['remove', 'aria'],
  ] as const)('give the list as it ends up (%s, %s)', async (change, marks) => {
    const { list } = await openHomeMade({ count: 100, marks, churn: { every: 4, times: 2, change } });
    expect(await titlesOf(list)).toEqual(change === 'insert' ? entries(102, -2) : entries(98, 2));
  });

  test('give an error if they never stop', async () => {
    const { list } = await openHomeMade({ count: 60, churn: { every: 3, times: 1e6, change: 'insert' } });
    expect((await mustFail(list.readAll(QUICK))).message).toContain('The list kept changing');
  });

  test('fail children, rather than let it skip a row', async () => {
    const { page, list } = await openHomeMade({ count: 50, controls: true });
    const visit = list.children(async (row, position) => {
      await row.isVisible(QUICK);
      if (position === 45) await page.view(withId('remove')).click();
    });
    expect((await mustFail(visit)).code).toBe('LIST_KEPT_CHANGING');
  });

  test('are seen by a row that was found before', async () => {
    const { page, list } = await openHomeMade({ count: 100, controls: true });
    const [at, by] = [await list.childAt(70), await list.childWith({ title: 'Entry 60' })];
    await page.view(withId('remove')).click();
    await at.title.hasText('Entry 71', QUICK);
    await page.view(withId('sort')).click();
    await at.title.hasText('Entry 28', QUICK);
    await by.title.hasText('Entry 60', QUICK);
    expect(await by.getPosition()).toBe(39);
  });

  test('need a key if their text keeps changing', async () => {
    const { page, list } = await openHomeMade({ count: 60 }, { key: 'title' });
    await page.evaluate(() => {
      const element = document.getElementById('list')!;
      let ticks = 0;
      element.addEventListener('scroll', () =>
        element.querySelectorAll('button').forEach((button) => (button.textContent = `${ticks++}`)),
      );
    });
    expect(await titlesOf(list)).toEqual(entries(60));
  });
});

describe('a list that is only partly drawn', () => {
  test.each([undefined, 'index'] as const)('fails when it stops, and says how far it got (%s)', async (marks) => {
    const { list } = await openHomeMade({ count: 200, bug: 'stops', marks });
    const error = await mustFail(list.hasNoChild({ title: 'Entry 150' }, QUICK));
    expect(error.message).toMatch(/The list stopped after 60 rows[^]*row 59: "Entry 59/);
    await mustFail(list.hasSize(60, QUICK));
  });

  test.each([
    [
      'has room and no rows',
      '<div id="list" style="height:200px;overflow:auto"><div style="height:9000px"></div></div>',
    ],
    ['says that it is loading', '<ul id="list"><li>Loading…</li></ul>'],
    ['is busy', '<ul id="list" aria-busy="true"><li>One</li></ul>'],
    ['ends in a loader', '<ul id="list"><li>One</li><li>Loading…</li></ul>'],
    ['is hidden', '<ul id="list" hidden></ul>'],
  ])('proves nothing absent while it %s', async (_how, html) => {
    const list = (await openPage(html)).view(new KRecyclerView(withId('list')));
    expect((await mustFail(list.hasNoChild({ text: 'Two' }, QUICK))).code).toBe('LIST_NOT_READY');
  });

  test('is not empty before its first rows have had time to come', async () => {
    const page = await openPage('<ul id="list"></ul>');
    await page.evaluate(
      () => void setTimeout(() => (document.getElementById('list')!.innerHTML = '<li>Late</li>'), 150),
    );
    expect(await page.view(new KRecyclerView(withId('list'))).getSize()).toBe(1);
  });
});

describe('recyclesCorrectly', () => {
  const pooled = { count: 100, reuse: 'pool' } as const;

  test.each([
    ['ticks', /row \d+ \("Entry \d+ Pick"\) is (not )?ticked going down, and (not )?ticked coming back/],
    ['stale-text', /row 29 shows .*"Entry \d+ Pick"/],
    ['blank', /stays blank for 105 px after row 39/],
  ] as const)('names the rows of the bug %s', async (bug, message) => {
    const { list } = await openHomeMade({ ...pooled, bug });
    expect((await mustFail(list.recyclesCorrectly(QUICK))).message).toMatch(message);
  });

  test('names a row that is skipped, and one that is drawn twice', async () => {
    const rows = [...Array(60).keys()].map((at) => (at < 20 ? at : at < 40 ? at + 1 : at));
    const page = await openPage(
      `<ul id="list">${rows.map((index) => `<li data-index="${index}">Row ${index}</li>`).join('')}</ul>`,
    );
    const { message } = await mustFail(page.view(new KRecyclerView(withId('list'))).recyclesCorrectly());
    expect(message).toMatch(/row 20 follows a skip: the index goes from 19 to 21\n.*row 40 is drawn twice/);
  });

  test('names a row that is drawn on top of another', async () => {
    const rows = [0, 1, 1, 2].map(
      (at) => `<div class="row" style="position:absolute;height:30px;top:${at * 30}px">Row ${at}</div>`,
    );
    const page = await openPage(`<div id="list" style="position:relative;height:90px">${rows.join('')}</div>`);
    const { message } = await mustFail(page.view(new KRecyclerView(withId('list'))).recyclesCorrectly());
    expect(message).toContain('row 2 is drawn on top of row 1: "Row 1"');
  });
});

test('the ResizeObserver loop error lets a sweep go on, and any other error fails it', async () => {
  const { page } = await openHomeMade({ count: 60 });
  const list = page.view(new KRecyclerView(withId('list'), Entry));
  const raiseOnScroll = (message: string) =>
    document.getElementById('list')!.addEventListener(
      'scroll',
      () => {
        if (!message.includes('loop')) throw new Error(message);
        window.dispatchEvent(new ErrorEvent('error', { message }));
      },
      { once: true },
    );
  await page.evaluate(raiseOnScroll, 'ResizeObserver loop completed with undelivered notifications.');
  await list.hasSize(60);
  await page.evaluate(raiseOnScroll, 'Broken row');
  expect((await failureOf(list.hasSize(60))).message).toContain('Broken row');
});
