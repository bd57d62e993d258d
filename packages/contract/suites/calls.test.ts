import { KButton, KScreen, KScreenError, KTextView, onScreen, runInScope, withId } from 'kscreen';
import { failureOf, mustFail, openPage, QUICK } from '../support';

class Counter extends KButton {
  #clicks = 0;

  async clickLater() {
    await Promise.resolve();
    await this.click();
    return ++this.#clicks;
  }

  async doNothing() {}
}

class Page extends KScreen {
  count = new Counter(withId('count'));
  late = new KTextView(withId('late'));
}

async function open() {
  const app = await openPage(`<button id="count" onclick="this.textContent++;
    setTimeout(() => (document.getElementById('late').textContent = 'Here'), 100)">0</button><p id="late"></p>`);
  return { app, ...onScreen(Page) };
}

describe('a chain', () => {
  test('runs in order', async () => {
    const { count } = await open();
    expect(await count.click().hasText('1', QUICK).click().getText()).toBe('2');
  });

  test('stops at its first failure', async () => {
    const { count } = await open();
    expect((await mustFail(count.hasText('9', QUICK).click())).message).toContain('hasText("9")');
    await count.hasText('0');
  });

  test('runs a widget’s own methods in order, and keeps an earlier failure', async () => {
    const { count } = await open();
    expect(await count.hasText('0').clickLater()).toBe(1);
    await mustFail(count.hasText('9', QUICK).clickLater());
    await mustFail(count.hasText('9', QUICK).doNothing());
    await count.hasText('1');
  });

  test('can wait beside the call that it waits for', async () => {
    const { count, late } = await open();
    await Promise.all([late.hasText('Here'), count.click()]);
    await count.hasText('1');
  });
});

describe('a call that is never awaited', () => {
  test('fails close(), naming its line, even if it would pass', async () => {
    const { app, count } = await open();
    count.isVisible().hasText('0');
    const error = await failureOf(app.close());
    expect(error.code).toBe('NOT_AWAITED');
    expect(error.message.replace(/in .*calls\.test\.ts:\d+:\d+/, 'in HERE')).toBe(
      [
        '1 call was never awaited, so a failure would go unseen:',
        '  Page.count.hasText("0"), in HERE',
        '',
        'Hint: put `await` before the call, or return it.',
      ].join('\n'),
    );
  });

  test('fails its block, once', async () => {
    const { app, count } = await open();
    const error = await failureOf(onScreen(Page, () => void count.getText()));
    expect(error.code).toBe('NOT_AWAITED');
    await app.close();
  });

  test('is not one that is returned, or given to then, catch, finally or Promise.all', async () => {
    const { app, count } = await open();
    await onScreen(Page, () => count.isVisible());
    await count.isVisible().then(() => {});
    await count.isVisible().catch(() => {});
    await count.isVisible().finally(() => {});
    await Promise.all([count.isVisible(), count.getText()]);
    await expect(count.isGone(QUICK)).rejects.toBeInstanceOf(KScreenError);
    expect(() => app.verify()).not.toThrow();
  });
});

describe('waiting', () => {
  test('takes its timeout from the call, then the scope, and never passes a deadline', async () => {
    const { count, late } = await open();
    expect((await mustFail(runInScope({ timeout: 0 }, () => late.hasText('Here')))).message).not.toContain('Waited');
    await mustFail(runInScope({ deadline: 0 }, () => late.hasText('Here', { timeout: 600_000 })));
    await count.click();
    await runInScope({ timeout: 0 }, () => late.hasText('Here', { timeout: 15_000 }));
  });

  test('in one scope does not touch a call beside it', async () => {
    const { count, late } = await open();
    await Promise.all([runInScope({ deadline: 0 }, () => count.click()), late.hasText('Here')]);
    await late.hasText('Here', QUICK);
  });

  test('says how long it lasted', async () => {
    const { late } = await open();
    const { message } = await mustFail(late.hasText('Here', { timeout: 120 }));
    expect(Number(/Waited: (\d+) ms/.exec(message)?.[1])).toBeGreaterThanOrEqual(120);
  });
});

test('interceptors wrap calls from the session inward, and see results and errors', async () => {
  const { app } = await open();
  const log: string[] = [];
  const note = (who: string) => async (call, next) => {
    log.push(`${who} ${call.name}`);
    return next().catch((error) => `${who} saw ${error.code}`);
  };
  const screen = onScreen(Page).intercept(note('screen'));
  screen.count.intercept(note('view'));
  const undo = app.intercept(note('session'));
  expect(await screen.count.getText()).toBe('0');
  expect(log).toEqual(['session getText', 'screen getText', 'view getText']);
  undo();
  expect(await screen.child(new KTextView(withId('none'))).getText(QUICK)).toBe('screen saw VIEW_NOT_FOUND');
});

test('an interceptor can make calls of its own', async () => {
  const { app, count } = await open();
  app.intercept(async (_call, next) => {
    await count.click();
    return next();
  });
  expect(await count.getText()).toBe('1');
});

test('watchers hear each call with its line and result', async () => {
  const { app, count } = await open();
  const heard: unknown[] = [];
  app.watch({ onCallEnd: (call, { passed }) => heard.push([call.title, /calls\.test/.test(call.location), passed]) });
  await mustFail(count.click().hasText('2', QUICK));
  expect(heard).toEqual([
    ['Page.count.click()', true, true],
    ['Page.count.hasText("2")', true, false],
  ]);
});

test('a closed session refuses calls, and no session says how to open one', async () => {
  const { app, count } = await open();
  await app.close();
  expect((await failureOf(count.click())).code).toBe('SESSION_CLOSED');
  const error = await failureOf(() => onScreen(Page));
  expect([error.code, error.message]).toEqual(['NO_SESSION', expect.stringContaining('await launch(…)')]);
});

test('a call that outlives its session points to the missing await', async () => {
  const { app, count, late } = await open();
  const running = failureOf(late.hasText('Never'));
  await count.isVisible();
  await app.close();
  expect((await running).message).toContain('Its session closed while it was running.');
});

test('an error from a timer with no delay, set by a click, is never missed', async () => {
  const app = await openPage(
    `<button id="count" onclick="setTimeout(() => { throw new Error('too late') })">0</button>`,
  );
  const error = await failureOf(async () => {
    await onScreen(Page).count.click().hasText('0');
    await app.close();
  });
  expect([error.code, error.message]).toEqual(['PAGE_ERROR', expect.stringContaining('too late')]);
});
