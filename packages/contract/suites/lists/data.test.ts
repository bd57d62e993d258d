// Rows found by their data and their holders, through the adapter protocol.
import { type AdapterProtocol, contains, greaterThan, KRecyclerView, onData, withId } from 'kscreen';
import * as z from 'zod';
import { failureOf, mustFail, openApp, QUICK } from '../../support';
import { Entry, openHomeMade, partsOf } from './screens';

const openRecycler = async (count = 10_000) => partsOf(await openApp('lists/recycler', { count }));

test('onData reaches a row with no sweep, and checks its data', async () => {
  const { page, list, picked } = await openRecycler();
  await page.evaluate(() => document.getElementById('list')!.addEventListener('scroll', () => (document.title += '.')));
  await list.onData({ id: 9000 }).checkData({ quantity: 18_000 }).pick.click();
  await picked.hasText('9000');
  expect((await page.evaluate(() => document.title)).length).toBeLessThan(8);
  expect(await list.onData({ id: 7 }).getData()).toEqual({ id: 7, quantity: 14, tags: ['rare'] });
  await list.childAt(3).checkData({ id: 3 });
});

test('each check of data fails when it is not so', async () => {
  const { list } = await openRecycler(300);
  const wrong = await mustFail(list.onData({ id: 5 }).checkData({ quantity: greaterThan(10) }, QUICK));
  expect([wrong.expected, wrong.actual]).toEqual(['{ quantity: greater than 10 }', '{"id":5,"quantity":10,"tags":[]}']);
  expect((await mustFail(list.onData({ id: 300 }, QUICK))).message).toContain('Searched all 300 rows.');
  expect((await mustFail(list.onData({ tags: contains('rare') }, QUICK))).message).toContain('rows 7 and 107');
  await list
    .onData({ tags: contains('rare') })
    .atPosition(2)
    .title.hasText('Entry 207');
});

test('a schema validates the datum', async () => {
  const { list } = await openRecycler(20);
  expect(await list.onData({ id: 5 }, z.object({ id: z.number() })).getData()).toEqual({ id: 5 });
  const strict = z.object({ id: z.number(), quantity: z.string() });
  expect((await mustFail(list.onData({ id: 5 }, strict).checkData({ id: 5 }, QUICK))).message).toContain(
    'quantity: Invalid input',
  );
});

test("onData alone finds the page's list, or the one that is named", async () => {
  const { list, picked } = await openRecycler(200);
  await onData({ id: 150 }).onChildView(withId('pick')).click();
  await onData({ id: 20 }).inAdapterView(withId('list')).onChildView(withId('pick')).click();
  await onData({ id: 90 }).inAdapterView(list).pick.click();
  await picked.hasText('150 20 90');
});

test('a holder is matched by its fields', async () => {
  const { list, picked } = await openRecycler(200);
  await list.scrollToHolder({ id: 150 }).actionOnHolderItem({ id: 120 }, (row) => row.pick.click());
  await picked.hasText('120');
  expect((await mustFail(list.scrollToHolder({ id: 200 }, QUICK))).code).toBe('ROW_NOT_FOUND');
});

test('one holder, bound alone, is checked through its item class', async () => {
  const page = await openApp('lists/recycler', { count: 20, alone: 12 });
  await page.view(new Entry()).title.hasText('Entry 12');
  await mustFail(page.view(new Entry(withId('list'))).title.hasText('Entry 0', QUICK));
});

test.each(['start', 'center', 'end'])('a button at the %s of a row taller than the list is clicked', async (place) => {
  const css = `.entry { height: 620px !important; display: flex; align-items: ${place} } .moving .entry { pointer-events: none }`;
  const { page, list, picked } = partsOf(await openApp('lists/recycler', { count: 20, measured: true }, { css }));
  // Like many lists, it takes no clicks for a while after each scroll.
  await page.evaluate(() => {
    const scroller = document.getElementById('list')!;
    let timer: ReturnType<typeof setTimeout>;
    scroller.addEventListener('scroll', () => {
      scroller.classList.add('moving');
      clearTimeout(timer);
      timer = setTimeout(() => scroller.classList.remove('moving'), 150);
    });
  });
  await list.childAt(7).pick.click();
  await list.onData({ id: 3 }).pick.click();
  await picked.hasText('7 3');
});

test('a list with no protocol says how to give it one', async () => {
  const { list } = await openHomeMade({ count: 3 });
  expect((await mustFail(list.onData({ id: 1 }, QUICK))).message).toContain('usingAdapterViewProtocol');
});

describe('a protocol of the test, for an expandable list', () => {
  type Groups = Element & { groups: { members: string[] }[] };
  const protocol: AdapterProtocol<{ name: string; group: number }> = {
    getData: (list) =>
      (list as Groups).groups.flatMap(({ members }, group) => members.map((name) => ({ name, group }))),
    getPosition: (_list, element) =>
      element.hasAttribute('data-member') ? Number(element.getAttribute('data-member')) : undefined,
    reveal(list, position) {
      list.querySelectorAll('button')[this.getData(list)[position]!.group]!.click();
    },
    isRevealed: (list, position) => list.querySelector(`[data-member="${position}"]`) !== null,
  };
  const open = async (given = protocol) =>
    (await openApp('lists/expandable')).view(new KRecyclerView(withId('list'))).usingAdapterViewProtocol(given);

  test('reveals a datum later, and serves the whole list API', async () => {
    const list = await open();
    await list.onData({ name: 'Plane' }).isDisplayed().hasText('Plane');
    await list.hasSize(5);
    expect((await list.readAll()).map(({ text }) => text)).toEqual(['Apple', 'Pear', 'Saw', 'Plane', 'Chisel']);
    await onData({ name: 'Pear' }).inAdapterView(withId('list')).usingAdapterViewProtocol(protocol).hasText('Pear');
  });

  test('that never reveals, throws or lacks an operation is named', async () => {
    const idle = await open({ ...protocol, reveal: () => undefined });
    expect((await mustFail(idle.childAt(1, QUICK))).message).toContain('isRevealed stays false');
    const outside = [{ name: 'x', group: 0 }];
    expect(
      (await failureOf(idle.usingAdapterViewProtocol({ ...protocol, getData: () => outside }).getSize())).message,
    ).toContain('no variable from around it');
    expect(
      (await failureOf(() => idle.usingAdapterViewProtocol({ ...protocol, reveal: undefined! }))).message,
    ).toContain('a function reveal');
  });
});
