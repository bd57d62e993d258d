// isSortedBy chooses one type for a whole column. kscreen/test/columns.test.ts has the ways to write dates and amounts.
import { KRecyclerItem, KRecyclerView, KTextView, onView, withId, withTag } from 'kscreen';
import { failureOf, openPage, QUICK } from '../../support';
import { fails } from '../../support/verdicts';

class Order extends KRecyclerItem {
  placed = new KTextView(withTag('time'));
  total = new KTextView(withTag('b'));
  note = new KTextView(withTag('i'));
  mistyped = new KTextView(withTag('u'));
}

async function open() {
  const rows = [
    ['01/02/2024', '$1,200'],
    ['02/01/2024', '$25'],
    ['03/01/2024', '$300'],
  ].map(([placed, total]) => `<li><time>${placed}</time> <b>${total}</b> <i></i></li>`);
  await openPage(`<ul id="orders">${rows.join('')}</ul>`);
  return onView(new KRecyclerView(withId('orders'), Order));
}

test('a column is compared as what it is, or refused with what would settle it', async () => {
  const orders = await open();
  await fails(() => orders.isSortedBy('total'), '"$1,200" comes before "$25"');
  await orders.isSortedBy('total', { numeric: false }).isSortedBy('placed', { locale: 'en-US' });
  await fails(() => orders.isSortedBy('placed', { locale: 'en-GB' }), 'Rows 0 and 1');
  await fails(() => orders.isSortedBy('placed'), 'but not as dates with the day first', 'locale');
});

test('a comparator that could find no order wrong fails', async () => {
  const orders = await open();
  const byDate = (a: { placed: string }, b: { placed: string }) => a.placed.localeCompare(b.placed);
  await orders.isSortedBy((a, b) => a.note.localeCompare(b.note) || byDate({ ...a }, { ...b }));
  await fails(
    () => orders.isSortedBy((a, b) => Number(a.mistyped) - Number(b.mistyped) || byDate(a, b)),
    'Order.mistyped',
  );
  await fails(() => orders.isSortedBy((a, b) => (Reflect.get(a, 'cost') > Reflect.get(b, 'cost') ? 1 : -1)), '"cost"');
  await fails(() => orders.isSortedBy((a, b) => a.note.localeCompare(b.note)), 'empty in every row');
  await fails(
    () => orders.isSortedBy((a, b) => (Number(a.total) > Number(b.total) ? 1 : -1)),
    'tells no two rows apart',
  );
  const { message } = await failureOf(orders.isSortedBy((a, b) => Number(a.total) - Number(b.total), QUICK));
  expect(message).toContain('NaN');
});
