// What a question about a list waits for, and what it does not. The pages note what has happened, so no test is timed.
import { KEditText, KRecyclerView, withId, withText } from 'kscreen';
import { mustFail, openPage, QUICK } from '../../support';

const ROWS = '<li>Milk</li><li>Tea</li>';

async function open(rows: string, script: string, beside = '') {
  const page = await openPage(`<button id="go">Go</button><p id="note">none</p>
    <ul id="list" style="max-height:90px;overflow:auto">${rows}</ul>${beside}<script>{
    const [go, note, list] = ['go', 'note', 'list'].map((id) => document.getElementById(id));
    const fill = () => void (list.innerHTML = '${ROWS}');
    const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    // A request that is answered when the page says so, and by no timer that counts.
    const request = (until) => {
      const { fetch } = window;
      window.fetch = () => until;
      const answer = window.fetch('/rows');
      window.fetch = fetch;
      return answer;
    };
    ${script} }</script>`);
  const list = page.view(new KRecyclerView(withId('list')));
  return { page, list, go: () => page.view(withId('go')).click(), note: page.view(withId('note')) };
}

test.each([
  ['a timer', 'setTimeout(fill, 200)'],
  ['two timers of one length', 'after(100).then(() => after(100)).then(fill)'],
  ['a request', 'request(after(200)).then(fill)'],
  ['a retry', 'let tries = 0; (function again() { ++tries < 4 ? setTimeout(again, 60) : fill(); })()'],
  ['frames', 'let frames = 0; (function next() { ++frames < 5 ? requestAnimationFrame(next) : fill(); })()'],
  ['an interval', 'const timer = setInterval(() => (clearInterval(timer), fill()), 200)'],
  ['an animation', 'list.animate({ opacity: [1, 0.5] }, 200).finished.then(fill)'],
])('a list that is blank until %s fills it is not empty', async (_what, script) => {
  const { list, go } = await open(ROWS, `go.onclick = () => { list.innerHTML = ''; ${script} };`);
  await go();
  expect((await mustFail(list.hasNoChild({ text: 'Milk' }, QUICK))).message).toContain('Row 0 has text "Milk"');
  await go();
  expect(await list.childWith({ text: 'Tea' }).exists()).toBe(true);
});

test('rows that a loop adds are waited for', async () => {
  const { list } = await open(
    '',
    `const timer = setInterval(() => {
    list.insertAdjacentHTML('beforeend', '<li>Row</li>');
    if (list.children.length === 12) clearInterval(timer);
  }, 30);`,
  );
  expect(await list.getSize()).toBe(12);
});

test('a request that never ends is named, and endWait passes over it', async () => {
  const { page, list, go } = await open(ROWS, 'go.onclick = () => request(new Promise(() => {}));');
  await go();
  await list.hasSize(2, QUICK).hasChild({ text: 'Tea' }, QUICK);
  expect((await mustFail(list.hasNoChild({ text: 'Jam' }, QUICK))).message).toMatch(
    /still waiting for .*GET .*\/rows[^]*endWait/,
  );
  await page.view(new KRecyclerView(withId('list'), { endWait: 0 })).hasNoChild({ text: 'Jam' }, QUICK);
});

test('a request that typing began is still that of the last action', async () => {
  const { page, list } = await open(
    ROWS,
    "document.getElementById('find').oninput = () => request(new Promise(() => {}));",
    '<input id="find">',
  );
  await page.view(new KEditText(withId('find'))).typeText('j');
  expect((await mustFail(list.hasNoChild({ text: 'Jam' }, QUICK))).code).toBe('LIST_NOT_READY');
});

test.each([
  ['in', '<div class="spinner" style="height:20px"></div>', ''],
  ['beside', '', '<div role="progressbar">Wait</div>'],
  ['under', '', '<p>Loading…</p>'],
])('an empty list with a loader %s it proves nothing absent', async (_where, rows, beside) => {
  const { list } = await open(rows, '', beside);
  expect((await mustFail(list.hasSize(0, QUICK))).code).toBe('LIST_NOT_READY');
});

test('a wait does not outlive a toast', async () => {
  const { list, go, note } = await open(
    ROWS,
    `go.onclick = () => {
    list.innerHTML = '';
    note.textContent = 'Cleared';
    setTimeout(() => (note.textContent = ''), 9000);
  };`,
  );
  await go();
  await list.hasSize(0);
  await note.hasText('Cleared', QUICK);
});

test('a check that holds on rows that are there waits for no timer of the page', async () => {
  const { list, go, note } = await open(
    ROWS,
    "go.onclick = () => setTimeout(() => (note.textContent = 'late'), 2500);",
  );
  await go();
  await list.hasSize(2).hasChild({ text: 'Tea' }).lastChild().hasText('Tea');
  await note.hasText('none', QUICK);
});

test('clocks and polls stop counting', async () => {
  const { page, list } = await open(
    ROWS,
    `
    setInterval(() => (note.textContent = Date.now()), 20);
    (function frame() { requestAnimationFrame(frame); })();
    (async () => { for (;;) { await after(20); await request(after(5)); } })();`,
  );
  await list.hasNoChild({ text: 'Jam' });
  // A wait that ran to its limit would see this come.
  await page.evaluate(() => {
    const own = document.getElementById('list')!;
    setTimeout(() => (own.innerHTML = ''), 3000);
  });
  expect(await list.getSize()).toBe(2);
});

describe('a feed', () => {
  const feed = (onEnd: string) =>
    open(
      '<li>Row</li>'.repeat(9),
      `
      const more = () => list.children.length < 10 && list.insertAdjacentHTML('beforeend', '<li>Late</li>');
      list.onscroll = () => list.scrollTop + list.clientHeight >= list.scrollHeight - 25 && ${onEnd};`,
    );

  test('that loads after a debounce of the same length has not ended', async () => {
    const { list } = await feed('after(80).then(() => after(80)).then(more)');
    await mustFail(list.hasSize(9, QUICK));
  });

  test('whose observer asks for each page is read to its end', async () => {
    const { list } = await open(
      '',
      `
      const end = list.appendChild(Object.assign(document.createElement('div'), { style: 'height:1px' }));
      const more = () => list.children.length < 40 && end.insertAdjacentHTML('beforebegin', '<li>Row</li>'.repeat(10));
      new IntersectionObserver(([{ isIntersecting }]) => isIntersecting && setTimeout(more, 5), { root: list }).observe(end);
      more();`,
    );
    expect(await list.getSize()).toBe(40);
  });

  test('whose next page an earlier call asked for has not ended', async () => {
    const { page, list } = await feed('(list.onscroll = null, setTimeout(more, 300))');
    await page.evaluate(() => void (document.getElementById('list')!.lastElementChild!.textContent = 'Last'));
    await page.view(withText('Last')).scrollTo();
    expect(await list.getSize()).toBe(10);
  });

  test.each([
    ['start', 'list.scrollTop === 0', 'afterbegin'],
    ['end', 'list.scrollTop + list.clientHeight >= list.scrollHeight - 1', 'beforeend'],
  ])('that has been read is waited for when its %s asks the server again', async (_side, isThere, where) => {
    const { page, list } = await open(
      Array.from({ length: 30 }, (_, at) => `<li>Row ${at}</li>`).join(''),
      `list.onscroll = () => {
        if (!window.hasNews || !(${isThere})) return;
        list.onscroll = null;
        request(after(200)).then(() => list.insertAdjacentHTML('${where}', '<li>New</li>'));
      };`,
    );
    await list.hasSize(30).scrollTo(15);
    await page.evaluate(() => void Object.assign(window, { hasNews: true }));
    await (where === 'afterbegin' ? list.scrollToStart() : list.scrollToEnd());
    await mustFail(list.hasNoChild({ text: 'New' }, QUICK));
  });

  test.each([
    ['hasNoChild', (list) => mustFail(list.hasNoChild({ text: 'New' }, QUICK))],
    ['hasSize', (list) => mustFail(list.hasSize(30, QUICK))],
    ['readAll', async (list) => expect(await list.readAll()).toHaveLength(31)],
    ['firstChild', (list) => mustFail(list.firstChild().hasText('Row 0', QUICK))],
  ])('that is on its way to load at a start which had no more is waited for by %s', async (_call, check) => {
    const { page, list, go } = await open(
      Array.from({ length: 30 }, (_, at) => `<li>Row ${at}</li>`).join(''),
      `go.onclick = () => (list.onscroll = () => {
        if (list.scrollTop > 0) return;
        list.onscroll = null;
        setTimeout(() => list.insertAdjacentHTML('afterbegin', '<li>New</li>'), 400);
      });`,
    );
    await list.hasSize(30).scrollTo(15);
    await go();
    await page.view(withText('Row 0')).scrollTo();
    await check(list);
  });
});
