import { device, KRecyclerItem, KRecyclerView, KTextView, KView, onView, withId, withSelector } from 'kscreen';
import { failureOf, mustFail, openApp, openPage, type TestPage } from '../../support';
import { behaviour } from '../../support/behaviour';
import { byId, fails } from '../../support/verdicts';

class Task extends KRecyclerItem {
  static root = withSelector('.row');
  name = new KTextView(withId('name'));
  handle = new KView(withId('handle'));
}

const view = (id: string) => byId(KTextView, id);
const task = (number: number) => onView(new KRecyclerView(withId('list'), Task)).childWith({ name: `Task ${number}` });

/** Drags a task, and demands that the app has it in the place that the other had. */
async function move(page: TestPage, from: number, to: number, byHandle = false) {
  await task(from);
  const order = () => page.evaluate(() => window.order);
  const place = (await order()).indexOf(`Task ${to}`);
  await (byHandle ? task(from).handle : task(from)).dragTo(task(to));
  expect((await order()).indexOf(`Task ${from}`)).toBe(place);
}

describe('dnd-kit', () => {
  test.each([
    ['no constraint', {}],
    ['a distance', { constraint: { distance: 15 } }],
    ['a delay', { constraint: { delay: 250, tolerance: 5 } }],
    ['the mouse sensor and an overlay', { sensor: 'MouseSensor', constraint: { distance: 8 }, hasOverlay: true }],
    ['handles', { hasHandle: true }],
    ['handles in a grid', { hasHandle: true, layout: 'grid' }],
  ])('sorts with %s', async (_name, props) => {
    const page = await openApp('transfer/dnd-kit.tsx', props);
    await move(page, 0, 1, props.hasHandle);
    await move(page, 1, 4, props.hasHandle);
    await move(page, 3, 0, props.hasHandle);
  });

  test.each([
    ['a list that scrolls', { size: 60, constraint: { distance: 8 } }],
    ['a page that scrolls', { size: 60, layout: 'page' }],
    ['a virtual list', { size: 200, layout: 'virtual', hasOverlay: true }],
    ['a virtual list of uneven rows', { size: 200, layout: 'virtual', hasOverlay: true, isUneven: true }],
  ])(
    'reaches a row that is off screen in %s',
    async (_name, props) => {
      const page = await openApp('transfer/dnd-kit.tsx', props);
      await move(page, 6, 45);
      await move(page, 48, 2);
      await move(page, 0, props.size - 1);
    },
    120_000,
  );

  test('a zone takes a card, one that is disabled does not, and one may come with the drag', async () => {
    await openApp('transfer/dnd-kit.tsx', { isBoard: true });
    await fails(() => view('card').dragTo(view('locked')), 'Nothing accepted the drop', 'verify: false');
    await view('card').dragTo(view('locked'), { verify: false });
    await fails(() => view('card').dragTo(view('attic')), 'Its target', 'attic');
    await view('card').dragTo(view('done'));
    await view('place').hasText('done');
    await view('card').dragTo(view('bin'));
    await view('place').hasText('bin');
  });

  test('the scrolling of a virtual list is no effect', async () => {
    await openApp('transfer/dnd-kit.tsx', {
      size: 100,
      layout: 'virtual',
      constraint: { delay: 60_000, tolerance: 0 },
    });
    await task(1);
    await fails(() => task(1).dragTo(task(60)), 'Nothing accepted');
  });

  test('a row that only its handle drags says so', async () => {
    await openApp('transfer/dnd-kit.tsx', { hasHandle: true });
    await task(0);
    await fails(() => task(0).dragTo(task(3)), 'did not react', 'handle');
  });
});

test.each([
  ['HTML drag and drop', {}],
  ['a delay', { delay: 200 }],
  ['the pointer', { forceFallback: true }],
])('SortableJS sorts by %s', async (_name, options) => {
  const page = await openApp('transfer/sortable.ts', { size: 40, ...options });
  await move(page, 0, 3);
  await move(page, 2, 1);
  await move(page, 4, 30);
});

describe('HTML drag and drop', () => {
  const card = `<script>window.got = null</script><p id="card" draggable="true" ondragstart="event.dataTransfer.effectAllowed = 'move'; event.dataTransfer.setData('text', 'Ace')">Card</p>`;
  const zone = (over: string) =>
    `<p id="zone" ondragover="${over}" ondrop="window.got = event.dataTransfer.getData('text'); return false">Zone</p>`;

  test('a drop that shows nothing is accepted all the same', async () => {
    const page = await openPage(card + zone('return false'));
    await view('card').dragTo(view('zone'));
    expect(await page.evaluate(() => window.got)).toBe('Ace');
  });

  test.each([
    ['does not cancel dragover', ''],
    ['names no effect', "event.dataTransfer.dropEffect = 'none'; return false"],
    ['wants an effect that is not allowed', "event.dataTransfer.dropEffect = 'copy'; return false"],
  ])('a zone that %s refuses', async (_name, over) => {
    const page = await openPage(card + zone(over));
    await fails(() => view('card').dragTo(view('zone')), 'Nothing accepted the drop');
    expect(await page.evaluate(() => window.got)).toBeNull();
  });

  test('a document that cancels every drop accepts none', async () => {
    await openPage(`${card}<p id="zone">Zone</p><script>document.ondragover = document.ondrop = () => false</script>`);
    await fails(() => view('card').dragTo(view('zone')), 'Nothing accepted the drop');
  });

  test('a virtual list that reuses its rows, and goes by their halves', async () => {
    const page =
      await openPage(`<div id="list" style="height:200px;width:300px;overflow:auto"><div id="track" style="height:20000px;position:relative"></div></div>
      <script>{
        window.order = Array.from({ length: 500 }, (_, index) => 'Task ' + index);
        track.innerHTML = '<div class="row" draggable="true" style="position:absolute;height:40px;width:100%"><span data-testid="name"></span></div>'.repeat(7);
        const draw = () => [...track.children].forEach((row, index) => {
          row.at = Math.min(493, Math.floor(list.scrollTop / 40)) + index;
          row.style.top = row.at * 40 + 'px';
          row.firstChild.textContent = order[row.at];
        });
        let held;
        list.onscroll = draw;
        list.ondragstart = (event) => void (held = event.target.at);
        list.ondragover = () => false;
        list.ondrop = (event) => {
          const row = event.target.closest('.row');
          const gap = row.at + (event.clientY > row.getBoundingClientRect().top + 20);
          order.splice(gap - (gap > held), 0, ...order.splice(held, 1));
          draw();
        };
        draw();
      }</script>`);
    await move(page, 1, 300);
    await move(page, 305, 20);
  });
});

describe('a drag by pointer events', () => {
  const page = (
    onUp: string,
  ) => `<script>window.again = false</script><style>p:not(:hover) > b { display: none }</style>
    <p id="card">Card <b>Edit</b></p><p id="zone" onmouseup="${onUp}">Zone <b>Edit</b></p>`;

  test('what shows on hover is no effect', async () => {
    await openPage(page(''));
    await fails(() => view('card').dragTo(view('zone')), 'Nothing accepted the drag');
  });

  test('nor is what the press alone does', async () => {
    await openPage(`<p id="card" onmousedown="this.textContent = 'Chosen'">Card</p><p id="zone">Zone</p>`);
    await fails(() => view('card').dragTo(view('zone')), 'Nothing accepted the drag');
  });

  test('nor what a clock or a poll does meanwhile, which hides no real effect', async () => {
    const clock = `<p id="clock"></p><script>{ let ticks = 0; setInterval(() => (clock.innerHTML = '<i>' + ++ticks + '</i>', fetch('data:,')), 100) }</script>`;
    await openPage(`${page("if (again) card.textContent = 'Moved'; again = true")}${clock}`);
    await view('clock').hasText(/\d/);
    await mustFail(view('card').dragTo(view('zone'), { timeout: 400 }));
    await view('card').dragTo(view('zone')).hasText('Moved');
  });

  test('text that an earlier drag has selected is not dragged in place of the view', async () => {
    const page = await openPage(
      `<span id="card">A card</span><p id="zone" onmouseup="this.textContent = 'Taken'">Zone</p>`,
    );
    await page.evaluate(() => getSelection().selectAllChildren(document.body));
    await view('card').dragTo(view('zone'), { timeout: 2000 });
    await view('zone').hasText('Taken');
  });

  test('a late effect is one, and so is a request', async () => {
    await openPage(page(`window.again ? fetch('/move') : setTimeout(() => (again = card.textContent = 'Moved'), 800)`));
    await view('card').dragTo(view('zone'));
    await view('card').hasText('Moved', { timeout: 0 });
    await device.network.stub('/move', () => new Response());
    await view('card').dragTo(view('zone'));
  });

  test('a target that is covered or no view is refused', async () => {
    await openPage(
      `<p id="card">Card</p><div style="position:relative"><p id="zone">Zone</p><i style="position:absolute;inset:0"></i></div>`,
    );
    expect((await mustFail(view('card').dragTo(view('zone'), { timeout: 0 }))).message).toMatch(
      /Its target: .* covered/,
    );
    expect(await failureOf(() => view('card').dragTo(withId('zone')))).toMatchObject({ code: 'INVALID_ARGUMENT' });
  });
});

behaviour(
  "an animation's effect is a KeyframeEffect, as a library asks when it animates a drop",
  '<p>Card</p>',
  ({ $ }) => $('p').animate({ opacity: [0, 1] }, 100).effect instanceof KeyframeEffect,
  true,
);
