// Random pages whose true rows are known. With no root an answer is right or an explicit error, and errors are rare. With
// the true root every answer is right.
import fc from 'fast-check';
import { CheckError, KRecyclerItem, KRecyclerView, KTextView, withClass, withId, withSelector } from 'kscreen';
import { type PageProps, priceOf, type Product } from '../../fixtures/lists/random-page';
import { host, openApp, QUICK, scale, type TestPage } from '../../support';

/** Set KSCREEN_PAGES to try more pages, and to have the figures printed. */
const PAGES = Number(process.env.KSCREEN_PAGES ?? (host === 'linkedom' ? scale(10, 150) : 15));
const SEED = Number(process.env.KSCREEN_SEED ?? 1);
const MAX_ERROR_RATE = 0.05;

class Bare extends KRecyclerItem {}
class Priced extends KRecyclerItem {
  price = new KTextView(withClass('price'));
}
class Full extends Priced {
  name = new KTextView(withClass('name'));
}
const ITEMS = { Bare, Priced, Full };

const maybe = <const Value>(...values: Value[]) => fc.option(fc.constantFrom(...values), { nil: undefined, freq: 2 });

const pages = fc.record({
  count: fc.oneof(fc.integer({ min: 0, max: 3 }), fc.integer({ min: 4, max: 16 })),
  item: fc.constantFrom('Bare', 'Priced', 'Full', 'Full'),
  oddity: maybe('no price', 'extra class', 'state class', 'other class', 'badge', 'sticky', 'tall'),
  edit: fc.constantFrom('remove first', 'remove last', 'insert', 'reverse', 'keep one', 'clear'),
  markup: fc.constantFrom('ul', 'table', 'cards', 'roles', 'utility'),
  isVirtual: fc.constantFrom(false, false, false, true),
  header: maybe('heading', 'columns', 'toolbar'),
  footer: maybe('count', 'more', 'pager'),
  sections: fc.constantFrom(undefined, undefined, undefined, 'wrapped', 'flat'),
  empty: maybe('paragraph', 'box', 'named'),
  alignment: fc.constantFrom('top', 'top', 'bottom', 'centre', 'reversed', 'tiles', 'scrolls'),
  isWrapped: fc.boolean(),
  late: fc.option(
    fc.record({
      by: fc.constantFrom('timer', 'request', 'chain'),
      shows: fc.constantFrom('nothing', 'old rows', 'spinner', 'text', 'skeletons'),
    }),
    { nil: undefined, freq: 2 },
  ),
  salt: fc.nat(1000),
});

const EDITS: Record<string, (products: Product[]) => Product[]> = {
  'remove first': (products) => products.slice(1),
  'remove last': (products) => products.slice(0, -1),
  insert: (products) => [{ id: 99, name: 'Item 99' }, ...products],
  reverse: (products) => products.toReversed(),
  'keep one': (products) => products.slice(-1),
  clear: () => [],
};

/** With an odd row: that row at the start, in the middle and at the end. Then the edit. */
function statesOf(count: number, oddity: Product['oddity'], edit: string): Product[][] {
  const [odd, ...others] = Array.from({ length: count }, (_, id): Product => ({ id, name: `Item ${id}` }));
  const places = oddity && count > 1 ? [...new Set([0, count >> 1, count - 1])] : [0];
  const states = places.map((at) => (odd ? others.toSpliced(at, 0, { ...odd, oddity }) : []));
  return [...states, EDITS[edit]!(states.at(-1)!)];
}

const textOf = (product: Product) =>
  [product.name, priceOf(product) || 'Sold out', ...(product.oddity === 'badge' ? ['New'] : [])].join(' ');

type Question = [call: string, ask: (list: KRecyclerView) => PromiseLike<unknown>, truth: unknown];

/** The first rests on absence, and so waits for late rows. */
function questionsOn(products: Product[], item: keyof typeof ITEMS, salt: number): Question[] {
  const position = salt % (products.length + 1);
  const product = products[position] ?? { id: 50, name: 'Item 50' };
  const fieldsOf = (one: Product) =>
    ({ Bare: { text: textOf(one) }, Priced: { price: priceOf(one) }, Full: { price: priceOf(one), name: one.name } })[
      item
    ];
  const idOf = (one: Product | undefined) => (one ? `#${one.id}` : 'ROW_NOT_FOUND');
  const questions: Question[] = [
    ['getSize', (list) => list.getSize(QUICK), products.length],
    ['childAt', (list) => list.childAt(position).getAttribute('data-truth', QUICK), idOf(products[position])],
    ['lastChild', (list) => list.lastChild().getAttribute('data-truth', QUICK), idOf(products.at(-1))],
  ];
  // A field that is in no row is an error, as it may be mistyped.
  if (item === 'Priced' && products.length > 0 && !products.some(priceOf)) return questions;
  const match =
    item === 'Priced' ? { price: `$${product.id % 7}` } : item === 'Full' ? { name: product.name } : fieldsOf(product);
  const fits = products.filter((one) =>
    Object.entries(match).every(([name, text]) => fieldsOf(one)[name as never] === text),
  );
  const absence = fits.length > 0 ? 'ASSERTION_FAILED' : 'absent';
  const more: Question[] = [
    ['readAll', (list) => list.readAll(QUICK), products.map(fieldsOf)],
    ['hasNoChild', (list) => list.hasNoChild(match as never, QUICK).then(() => 'absent'), absence],
    [
      'lastChildWith',
      (list) => list.lastChildWith(match as never).getAttribute('data-truth', QUICK),
      idOf(fits.at(-1)),
    ],
  ];
  const [first, second] = salt % 2 ? [questions, more] : [more, questions];
  return [...first, ...second];
}

function listsOn(page: TestPage, item: keyof typeof ITEMS) {
  class Rooted extends ITEMS[item] {
    static root = withSelector('[data-truth]');
  }
  return [ITEMS[item], Rooted].map((Item) => page.view(new KRecyclerView(withId('list'), Item)) as KRecyclerView);
}

const answerOf = (ask: () => PromiseLike<unknown>) =>
  Promise.resolve(ask()).catch((error) =>
    error instanceof CheckError && !error.code.startsWith('LIST_') ? error.code : error,
  );

test(
  `${PAGES} random pages are read right, or not at all`,
  async () => {
    const [wrong, errors]: string[][] = [[], []];
    let questions = 0;
    for (const sample of fc.sample(pages, { seed: SEED, numRuns: PAGES, unbiased: true })) {
      const { count, item, oddity, edit, salt, ...look } = sample;
      const states = statesOf(count, oddity, edit);
      const page = await openApp('lists/random-page', { ...look, states } satisfies PageProps);
      const [inferred, declared] = listsOn(page, item);
      const sizes = new Set<unknown>();
      for (const [order, products] of states.entries()) {
        if (order > 0) await page.view(withId('next')).click();
        const all = questionsOn(products, item, salt + order);
        // While the odd row is being moved, the size is what matters.
        const isMove = order > 0 && order < states.length - 1;
        for (const [call, ask, truth] of isMove ? all.filter(([name]) => name === 'getSize') : all) {
          for (const list of salt % 3 ? [inferred!, declared!] : [declared!, inferred!]) {
            const answer = await answerOf(() => ask(list));
            const where = `${JSON.stringify(sample)} state ${order} ${call}${list === declared ? ' with a root' : ''}`;
            if (list === inferred) questions++;
            if (list === inferred && call === 'getSize' && order < states.length - 1)
              sizes.add(String(answer instanceof Error || answer));
            if (answer instanceof CheckError && list === inferred)
              errors.push(`${where}: ${answer.message.split('\n')[0]}`);
            else if (JSON.stringify(answer) !== JSON.stringify(truth))
              wrong.push(
                `${where}: ${answer instanceof Error ? answer.message.split('\n')[0] : JSON.stringify(answer)}, not ${JSON.stringify(truth)}`,
              );
          }
        }
      }
      if ([...sizes].filter((size) => size !== 'true').length > 1)
        wrong.push(`${JSON.stringify(sample)}: moving the odd row changed the size`);
      await page.close();
    }
    if (process.env.KSCREEN_PAGES) {
      const figures = `${host}: ${wrong.length} wrong, and ${errors.length} errors in ${questions} questions with no root`;
      process.stderr.write(
        [...wrong.map((one) => `wrong ${one}`), ...errors.map((one) => `error ${one}`), figures, ''].join('\n'),
      );
    }
    expect(wrong.slice(0, 5)).toEqual([]);
    expect(errors.length / questions > MAX_ERROR_RATE ? errors.slice(0, 5) : []).toEqual([]);
  },
  60_000 + PAGES * 10_000,
);
