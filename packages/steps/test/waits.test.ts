import assert from 'node:assert';
import { onView, withId } from 'kscreen';
import { compose, continuously, flakySafely, run, step } from '@kscreen/steps';
import { failureOf, open, outline, QUICK } from './support';

const LONG = { timeout: 30_000 };
const SHORT = { timeout: 60 };

describe('flakySafely', () => {
  test.each([
    ['expect', (tries) => expect(tries).toBe(3)],
    ['expect.resolves', (tries) => expect(tries < 3 ? Promise.reject() : Promise.resolve(1)).resolves.toBe(1)],
    ['assert', (tries) => assert.equal(tries, 3)],
    ['a check', (tries) => onView(withId('title')).hasText(tries < 3 ? 'Bye' : 'Hello')],
  ])('tries %s again, and gives the value', async (_, check) => {
    await open();
    let tries = 0;
    expect(await flakySafely(async () => (await check(++tries), tries), LONG)).toBe(3);
  });

  test.each([
    ['a fault', () => JSON.parse('null').name, 'null'],
    ['misuse', () => onView(withId('')), 'withId'],
    ['a forgotten await', () => void onView(withId('title')).hasText('Hello'), 'never awaited'],
    ["the app's error", () => onView(withId('go')).click(LONG), 'The page threw'],
  ])('does not try %s again', async (_, fail, message) => {
    await open("go.addEventListener('click', () => { throw new Error('app'); })");
    const block = jest.fn(fail);
    await expect(flakySafely(block, LONG)).rejects.toThrow(message);
    expect(block).toHaveBeenCalledTimes(1);
  });

  test('repeats an action until its check passes', async () => {
    const { go, title } = await open("go.addEventListener('click', () => (title.textContent += '!'))");
    await flakySafely(async () => (await go.click(), title.hasText('Hello!!!')), LONG);
    expect(await title.getText()).toBe('Hello!!!');
  });

  test('gives up with the last error, and bounds the waits inside it', async () => {
    const { title } = await open();
    const forever = { timeout: 1e9 };
    const error = await failureOf(flakySafely(() => flakySafely(() => title.hasText('Bye', forever), forever), SHORT));
    expect(error.code).toBe('ASSERTION_FAILED');
    expect(error.message).toMatch(/Bye[^]*flakySafely gave up after 1 attempt in \d+ ms\.$/);
  });

  test('leaves the timeout of a concurrent block alone', async () => {
    const { title, app } = await open();
    const patient = title.hasText('Late').then(() => 'passed');
    await failureOf(flakySafely(() => title.hasText('Never'), QUICK));
    app.document.getElementById('title')!.textContent = 'Late';
    expect(await patient).toBe('passed');
  });

  test('keeps the steps of its last attempt only', async () => {
    let tries = 0;
    const result = await run(async () => {
      await flakySafely(
        async () => (await step('Try', () => tries++), step('Check', () => expect(tries).toBe(3))),
        LONG,
      );
      await step('Next', () => {});
    });
    expect(outline(result)).toEqual(['1 Try: passed', '2 Check: passed', '3 Next: passed']);
  });

  test('keeps to its interval', async () => {
    const block = jest.fn(() => assert.fail());
    await failureOf(flakySafely(block, { timeout: 150, interval: 1_000 }));
    expect(block.mock.calls.length).toBeLessThanOrEqual(3);
  });

  test('refuses a bad timeout', () => {
    expect(() => flakySafely(() => {}, { timeout: NaN })).toThrow("flakySafely's timeout needs milliseconds from 0");
  });
});

describe('continuously', () => {
  test('checks for the whole time', async () => {
    const { title } = await open();
    const started = performance.now();
    expect(await continuously(() => title.getText(), SHORT)).toBe('Hello');
    expect(performance.now() - started).toBeGreaterThanOrEqual(SHORT.timeout);
  });

  test.each([
    ['a call', (title) => title.hasText('Hello')],
    ['a call with a timeout', (title) => title.hasText('Hello', LONG)],
    ['flakySafely', (title) => flakySafely(() => title.hasText('Hello'), LONG)],
  ])('%s in it does not wait out a brief violation', async (_, check) => {
    const { title, app } = await open();
    const element = app.document.getElementById('title')!;
    let rounds = 0;
    const block = () => {
      if (++rounds === 3) {
        element.textContent = 'Oops';
        app.window.setTimeout(() => (element.textContent = 'Hello'), 2_000);
      }
      return check(title);
    };
    expect((await failureOf(continuously(block, LONG))).message).toMatch(/Oops[^]*continuously failed after \d+ of/);
  });
});

describe('compose', () => {
  test('takes the first branch that passes, and runs no later one', async () => {
    const { title } = await open();
    const later = jest.fn();
    const taken = await compose(
      () => title.hasText('Bye'),
      () => title.getText(),
      later,
    );
    expect([taken, later.mock.calls]).toEqual(['Hello', []]);
  });

  test('waits for a branch', async () => {
    const { title } = await open("setTimeout(() => (title.textContent = 'B'), 100)");
    const branchFor = (text) => () => title.hasText(text).then(() => text);
    expect(await compose(['A', 'B'].map(branchFor), LONG)).toBe('B');
  });

  test('says why each branch failed', async () => {
    const { title } = await open();
    const error = await failureOf(
      compose(
        () => title.hasText('Bye'),
        () => assert.fail('not this either'),
        QUICK,
      ),
    );
    expect(error.message).toMatch(/^No branch of compose passed[^]*Branch 1: Page.title[^]*Branch 2: not this either$/);
    expect(error.stack.match(/\n\s+at .*/)[0]).toContain('waits.test.ts');
  });

  test('refuses to have no branch', () => {
    expect(() => compose([])).toThrow('compose needs one or more functions');
  });
});

test.each([true, false])('fake timers hang none of them (with a session: %p)', async (hasSession) => {
  jest.useFakeTimers();
  if (hasSession) await open();
  const fail = () => expect(1).toBe(2);
  await expect(flakySafely(fail, SHORT)).rejects.toThrow('gave up');
  await expect(compose([fail], SHORT)).rejects.toThrow('No branch');
  await expect(continuously(() => 1, SHORT)).resolves.toBe(1);
});

test.each([flakySafely, continuously, compose])('%p must be awaited', async (wait) => {
  await expect(run(() => void (wait as typeof flakySafely)(() => {}, QUICK))).rejects.toThrow('never awaited');
});

test('a block that answers false instead of asserting is refused', async () => {
  await expect(continuously(() => false)).rejects.toThrow('continuously needs a block that asserts');
  await expect(compose([() => false, () => true])).rejects.toThrow('compose needs a block that asserts');
});
