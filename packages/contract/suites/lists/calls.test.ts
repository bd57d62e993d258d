// Each list call where it passes and where it fails, with the messages that users get.
import {
  greaterThan,
  hasDescendant,
  isChecked,
  KAbsListView,
  KRecyclerItem,
  KRecyclerView,
  KTextView,
  KView,
  onAutoScrolledToView,
  withClass,
  withId,
  withPositionInParent,
  withPositionInRecyclerView,
  withTag,
  withText,
} from 'kscreen';
import { failureOf, mustFail, openPage, QUICK } from '../../support';
import { openHomeMade } from './screens';

class Product extends KRecyclerItem {
  name = new KTextView(withClass('name'));
  price = new KTextView(withClass('price'));
  bought = new KView(withTag('input'));
}

async function openShop(rows = ['Äpfel|-2', 'bread 9|$1.25', 'Bread 10|$1.5', 'Milk|$1,200.00', 'Milk|$1,300']) {
  const row = (text: string, at: number) => {
    const [name, price] = text.split('|');
    return `<li><b class="name">${name}</b> <i class="price">${price}</i><input type="checkbox" ${at === 1 ? 'checked' : ''}></li>`;
  };
  const page = await openPage(`<ul id="shop">${rows.map(row).join('')}</ul>`);
  return { page, shop: page.view(new KAbsListView(withId('shop'), Product, { endWait: 0 })) };
}

const messageOf = async (call: PromiseLike<unknown>) => (await mustFail(call)).message.split('\n');

describe('messages', () => {
  test('an absent row gives the rows searched and the nearest', async () => {
    const { shop } = await openShop();
    expect(await messageOf(shop.childWith({ name: 'Bread 9' }, QUICK))).toEqual([
      'onView(id "shop").childWith(name "Bread 9") failed: No row has name "Bread 9".',
      '',
      'Searched all 5 rows.',
      'Nearest rows:',
      '  row 1: "bread 9"',
      '  row 2: "Bread 10"',
    ]);
  });

  test('two rows that match are both named', async () => {
    const { shop } = await openShop();
    expect(await messageOf(shop.childWith({ name: 'Milk' }).click(QUICK))).toEqual([
      'onView(id "shop")[name "Milk"].click() failed: More than one row has name "Milk": rows 3 and 4.',
      '',
      '  row 3: "Milk"',
      '  row 4: "Milk"',
      '',
      'Hint: Add a condition that tells them apart, or choose one with firstChildWith or atPosition(n).',
    ]);
  });

  test("a matcher that fits a row's child gives the fix, and proves no absence", async () => {
    const { shop } = await openShop();
    expect(await messageOf(shop.childWith(withText('Äpfel'), QUICK))).toEqual([
      'onView(id "shop").childWith(text "Äpfel") failed: No row has text "Äpfel", but a child of row 0 does.',
      '',
      'The child is <b class="name">, in row 0: "Äpfel -2"',
      '',
      "Hint: The matcher is tested on the row's root. Wrap it in hasDescendant(…), or match a field: { name: … }.",
    ]);
    await mustFail(shop.hasNoChild(withText('Äpfel'), QUICK));
    await mustFail(shop.childWith(withText('Äpfel')).doesNotExist(QUICK));
    await shop.childWith(hasDescendant(withText('Äpfel'))).isDisplayed();
  });

  test('a position past the end gives the size', async () => {
    const { shop } = await openShop();
    expect(await messageOf(shop.childAt(5).name.hasText('Tea', QUICK))).toEqual([
      'onView(id "shop")[5].name.hasText("Tea") failed: There is no row 5: the list has 5 rows.',
      '',
      'Hint: Positions count from 0, so the last is 4.',
    ]);
  });

  test('a collapsed list says what to give a size', async () => {
    const { list } = await openHomeMade({ style: 'height:0' });
    expect(await messageOf(list.hasSize(1000, QUICK))).toEqual([
      'onView(id "list").hasSize(1000) failed: The list is collapsed: <div id="list"> has no height.',
      '',
      'Hint: A list draws only the rows that fit in it. Give it, or the parent that it fills, a size in CSS.',
    ]);
  });
});

test('rows are matched by fields, patterns and states', async () => {
  const { shop } = await openShop();
  expect(await shop.getPosition({ bought: isChecked() })).toBe(1);
  expect(await shop.getPosition({ name: /^Milk$/, price: '$1,300' })).toBe(4);
  expect(await shop.childWith({ name: 'Milk' }).atPosition(1).getPosition()).toBe(4);
  await shop.lastChildWith({ name: 'Milk' }).price.hasText('$1,300');
  expect(await shop.childAt(2, (row) => row.name.getText())).toBe('Bread 10');
  expect([await shop.childAt(4).exists(), await shop.childAt(5).exists()]).toEqual([true, false]);
  await shop.hasSize(greaterThan(4)).childWith({ name: 'Tea' }).doesNotExist();
});

test('each assertion fails when it is not so', async () => {
  const { shop } = await openShop();
  await mustFail(shop.hasSize(greaterThan(5), QUICK));
  await mustFail(shop.hasChild({ name: 'Tea' }, QUICK));
  await mustFail(shop.hasNoChild({ name: 'Milk' }, QUICK));
  await mustFail(shop.lastChildWith({ name: 'Tea' }, QUICK));
  await mustFail(shop.firstChildWith({ name: 'Tea' }, QUICK));
  await mustFail(shop.childWith({ name: 'Tea' }, () => undefined, QUICK));
  await mustFail(shop.childWith({ name: 'Milk' }).atPosition(2).isVisible(QUICK));
  await mustFail(shop.childAt(0).doesNotExist(QUICK));
  await mustFail(shop.getPosition({ name: 'Milk' }, QUICK));
  await mustFail(shop.scrollTo(5, QUICK));
  await mustFail(shop.scrollTo({ name: 'Tea' }, QUICK));
  await mustFail(shop.children((row) => row.name.hasText(/[a-z]$/, QUICK)));
});

test('an empty list fails children, lastChild and isSortedBy, unless that is allowed', async () => {
  const { shop } = await openShop([]);
  await mustFail(shop.children(() => undefined, QUICK));
  await mustFail(shop.lastChild(QUICK));
  await mustFail(shop.isSortedBy('name', QUICK));
  await shop.children(() => undefined, { allowEmpty: true }).isSortedBy('name', { allowEmpty: true });
});

test('isSortedBy knows alphabets and numbers, and shows the first pair out of order', async () => {
  const { shop } = await openShop();
  await shop.isSortedBy('name').isSortedBy('price');
  await mustFail(shop.isSortedBy((a, b) => a.name.length - b.name.length, QUICK));
  await shop.isSortedBy((a, b) => b.name.localeCompare(a.name, 'en', { numeric: true }), { order: 'descending' });
  expect((await mustFail(shop.isSortedBy('name', { locale: 'sv', ...QUICK }))).message).toContain(
    'Rows 0 and 1 are not in ascending order: "Äpfel" comes before "bread 9".',
  );
  await mustFail(shop.isSortedBy('name', { numeric: false, ...QUICK }));
  await mustFail(shop.isSortedBy('price', { order: 'descending', ...QUICK }));
});

test('misuse is refused at once', async () => {
  const { shop } = await openShop();
  const refusals: [() => unknown, string][] = [
    [
      () => shop.childWith({ nmae: 'Milk' } as never),
      'names the field "nmae", but the item has only name, price, bought',
    ],
    [() => shop.hasNoChild({}), "a matcher or the item's fields"],
    [() => shop.hasNoChild({ name: undefined }), 'a text or a matcher'],
    [() => shop.childWith('Milk' as never), "a matcher or the item's fields"],
    [() => shop.hasSize(-1), 'a whole number from 0'],
    [() => shop.isSortedBy('name', { descending: true } as never), 'options among order'],
    [() => shop.isSortedBy('name', { locale: 'no such' }), 'a locale'],
    [() => new KRecyclerView(withId('shop'), Product, { maxItems: 0 }), 'maxItems needs a whole number from 1'],
    [() => new KRecyclerView(withId('shop'), new Product() as never), 'a class that extends KRecyclerItem'],
  ];
  for (const [call, message] of refusals) expect((await failureOf(call)).message).toContain(message);
});

test("scrolling and Espresso's calls move the list, and questions leave it where it was", async () => {
  const { page, list, picked } = await openHomeMade({ count: 100 });
  const shows = (title: string) => page.view(withText(title)).isDisplayed(QUICK);
  await list.scrollToEnd().then(() => shows('Entry 99'));
  await list.scrollToStart().then(() => shows('Entry 0'));
  await list.scrollToLastPosition().then(() => shows('Entry 99'));
  await list.scrollToPosition(30).then(() => shows('Entry 30'));
  await list
    .scrollTo({ title: 'Entry 60' })
    .hasSize(100)
    .hasNoChild({ title: 'x' })
    .then(() => shows('Entry 60'));
  await list
    .actionOnItem({ title: 'Entry 7' }, (row) => row.pick.click())
    .actionOnItemAtPosition(70, (row) => row.pick.click());
  await picked.hasText('7 70');
});

test('position matchers name a row of the whole list, and a child of a parent', async () => {
  const { page } = await openHomeMade({ count: 100, reuse: 'slot' });
  await page
    .view(withPositionInRecyclerView(withId('list'), 80))
    .isDisplayed()
    .containsText('Entry 80');
  await mustFail(page.view(withPositionInRecyclerView(withId('list'), 100)).isVisible(QUICK));
  await page.view(withPositionInParent(withPositionInRecyclerView(withId('list'), 5), 0)).hasText('Entry 5');
  await mustFail(page.view(withPositionInParent(withId('list'), 1)).isVisible(QUICK));
});

describe('onAutoScrolledToView', () => {
  test.each(['down', 'right', 'left'] as const)(
    'scrolls %s to a view, back to another, and proves one absent',
    async (direction) => {
      await openHomeMade({ count: 30, direction, size: direction === 'down' ? 35 : 100 });
      await onAutoScrolledToView(withText('Entry 25'), withId('list')).isDisplayed();
      await onAutoScrolledToView(withText('Entry 2')).isDisplayed();
      await onAutoScrolledToView(withText('Entry 30'), withId('list')).doesNotExist();
      await mustFail(onAutoScrolledToView(withText('Entry 29'), withId('list')).doesNotExist(QUICK));
    },
  );

  test('gives up on content with no end, which proves nothing absent', async () => {
    await openHomeMade({ count: 20, feed: { ms: 10 } });
    const absent = onAutoScrolledToView(withText('Nothing'), withId('list'), { maxScrolls: 12 }).doesNotExist();
    expect((await mustFail(absent)).message).toContain('after 12 scrolls, and there is more to scroll');
  });
});
