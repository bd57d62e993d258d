// A repeated block lets the page settle after an action, before it is judged or run again.
import { device, intended, KRecyclerView, KTextView, onView, runInScope, withId, withText } from 'kscreen';
import { compose, continuously, flakySafely, scenario, step } from '@kscreen/steps';
import { failureOf, mustFail, openPage } from '../support';
import { byId, heard, NOTES } from '../support/verdicts';

const view = (id: string) => byId(KTextView, id);

/** `later` runs a function long after the two frames that any action is given. */
const open = (onClick: string, more: string = '') =>
  openPage(`${NOTES}<button id="go">Go</button><p id="out">0</p>${more}<script>
    const [go, out] = ['go', 'out'].map((id) => document.getElementById(id));
    const later = (act) => setTimeout(act, 150);
    go.addEventListener('click', () => { note('click'); ${onClick} });
  </script>`);

const ORDERS = {
  'two timers in turn': "out.textContent = 'Wait'; later(() => later(() => (out.textContent = 'Done')))",
  'a quick poll':
    "let n = 0; const poll = setInterval(() => ++n === 8 && (clearInterval(poll), (out.textContent = 'Done')), 20)",
  'an animation': "out.animate({ opacity: [0, 1] }, 150).finished.then(() => (out.textContent = 'Done'))",
};

test.each(Object.entries(ORDERS))('flakySafely acts once when the answer takes %s', async (_, onClick) => {
  const page = await open(onClick);
  await flakySafely(() =>
    view('go')
      .click()
      .then(() => view('out').hasText('Done')),
  );
  expect(await heard(page)).toEqual(['click']);
});

test('a getter after an action reads the settled page', async () => {
  const page = await open(ORDERS['two timers in turn']);
  await flakySafely(async () => {
    await view('go').click();
    expect(await view('out').getText()).toBe('Done');
  });
  expect(await heard(page)).toEqual(['click']);
});

test('what shows only while the page settles is still seen', async () => {
  const page = await open(`document.body.insertAdjacentHTML('beforeend', '<p id="toast">Saved</p>');
    window.hide = () => document.getElementById('toast').remove(); setTimeout(() => {}, 2000)`);
  await flakySafely(async () => {
    await view('go').click();
    await view('toast').hasText('Saved');
    await page.evaluate(() => void setTimeout(Reflect.get(window, 'hide'), 500));
    expect(await view('toast').getText()).toBe('Saved');
  });
  expect(await heard(page)).toEqual(['click']);
});

test('flakySafely repeats once the page has settled, and no sooner', async () => {
  const page = await open('later(() => out.textContent++)');
  await flakySafely(async () => {
    const before = await page.evaluate(() => document.getElementById('out')!.textContent);
    await view('go').click();
    expect(before).toBe('1');
  });
  expect(await heard(page)).toEqual(['click', 'click']);
});

test('repeatUntil does not overshoot, in a repeated block either', async () => {
  const page = await open('later(() => out.textContent++)');
  await view('out').repeatUntil(() => view('go').click(), withText('2'), { timeout: 50 });
  await flakySafely(() => view('out').repeatUntil(() => view('go').click(), withText('4')));
  expect(await heard(page)).toHaveLength(4);
});

test('compose keeps to the branch that has acted, and gives its failure', async () => {
  await open("go.remove(); out.textContent = 'Error'");
  const fallback = jest.fn(() => view('go').doesNotExist());
  const accept = async () => {
    await view('go').click();
    await view('out').hasText('Saved');
  };
  const { message } = await mustFail(compose([accept, fallback], { timeout: 200 }));
  expect(message).toMatch(/Error[^]*Branch 1 of compose had acted/);
  expect(fallback).not.toHaveBeenCalled();
});

test('compose passes over a branch that has only looked, and waits for one that has acted', async () => {
  const page = await open(ORDERS['two timers in turn']);
  const looks = async () => {
    await view('go').hover().scrollTo();
    await view('missing').click();
  };
  const acts = async () => {
    await view('go').click();
    await view('out').hasText('Done');
  };
  await compose([looks, acts]);
  expect(await heard(page)).toEqual(['click']);
});

test('a block that returns a call or a scenario without calling it fails', async () => {
  await open('', '<ul id="list"><li>Milk</li></ul>');
  const list = onView(new KRecyclerView(withId('list')));
  const logIn = scenario('Log in', () => undefined);
  class Banner extends KTextView {
    isShown() {
      return this.isVisible();
    }
  }
  const slips = [
    () => runInScope({}, async () => (await list.childAt(0)).checkData),
    () => runInScope({}, () => view('out').isVisible().hasText),
    () => runInScope({}, () => logIn),
    () => runInScope({}, () => byId(Banner, 'out').isShown),
    () => runInScope({}, () => device.network.off),
    () => runInScope({}, () => intended),
    () => scenario(() => logIn)(),
    () => flakySafely(() => view('out').isVisible),
    () => continuously(() => view('out').isVisible),
    () => compose([() => view('out').isVisible]),
    () => list.children((row) => row.isVisible),
  ];
  for (const slip of slips) expect((await failureOf(slip)).code).toBe('INVALID_ARGUMENT');
  const undo = () => undefined;
  expect([await step('Subscribe', () => undo), await step('Ask', () => false)]).toEqual([undo, false]);
});

test('continuously sees a list that turns to skeletons', async () => {
  const page = await open('', '<ul id="list"><li>Milk</li><li>Tea</li></ul>');
  let rounds = 0;
  const block = async () => {
    if (++rounds === 2) {
      await page.evaluate(() => {
        const list = document.getElementById('list')!;
        const rows = list.innerHTML;
        list.innerHTML = '<li class="skeleton">&nbsp;</li>'.repeat(5);
        setTimeout(() => (list.innerHTML = rows), 1500);
      });
    }
    await onView(new KRecyclerView(withId('list'))).hasSize(2);
  };
  await mustFail(continuously(block, { timeout: 5_000 }));
});
