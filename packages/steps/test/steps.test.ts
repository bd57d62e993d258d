import assert from 'node:assert';
import { after, before, init, run, scenario, step, testLogger, watch } from '@kscreen/steps';
import { failureOf, nextTurn, open, outline, QUICK, seen } from './support';

const nothing = () => {};
const throwing = (error: unknown) => () => Promise.reject(error);

describe('steps', () => {
  test('nest, number themselves, and give their values', async () => {
    const result = await run('Sums', async () => {
      const a = await step('Outer', async () => (await step('First', () => 1)) + (await step('Second', async () => 2)));
      return a + (await step('Last', () => 4));
    });
    expect(outline(result)).toEqual(['1 Outer: passed', '1.1 First: passed', '1.2 Second: passed', '2 Last: passed']);
    expect(result).toMatchObject({ value: 7, status: 'passed', name: expect.stringMatching(/values: Sums$/) });
  });

  test('take real time under fake timers', async () => {
    jest.useFakeTimers();
    const { steps, duration } = await run(() => step('Skip a day', () => jest.advanceTimersByTime(86_400_000)));
    expect(steps[0].duration).toBeGreaterThan(0);
    expect(steps[0].duration).toBeLessThan(duration);
    expect(duration).toBeLessThan(86_400_000);
  });

  test.each([
    ['a check', (page) => page.title.hasText('Bye', QUICK)],
    ['expect', () => expect(1).toBe(2)],
    ['assert', () => assert.strictEqual(1, 2)],
    ['a TypeError', () => JSON.parse('null').name],
    ['an empty error', throwing(new Error())],
    ['a frozen error', throwing(Object.freeze(new Error('cold')))],
    ['a string', throwing('oops')],
    ['undefined', throwing(undefined)],
  ])('a failure by %s names its path once, and stops the run', async (_, fail) => {
    const page = await open();
    const error = await failureOf(
      run(async () => {
        await step('Fine', nothing);
        await step('Outer', () => step('Costs $& more', () => fail(page)));
        await step('Never', nothing);
      }),
    );
    for (const text of [error.message, error.stack]) {
      expect(text.match(/Step: .*/g)).toEqual(['Step: 2 Outer > 2.1 Costs $& more']);
    }
    expect(outline(seen.tests[0])).toEqual(['1 Fine: passed', '2 Outer: failed', '2.1 Costs $& more: failed']);
  });

  test("a failure's stack holds the user's frames only", async () => {
    const { stack } = await failureOf(run(() => step('Check', () => expect(1).toBe(2))));
    expect(stack).toContain('steps.test.ts');
    expect(stack).not.toMatch(/dist.index\.js/);
  });

  test('one that is never awaited fails the run, and names its line', async () => {
    const error = await failureOf(run(() => void step('Forgotten', nothing)));
    expect(error.code).toBe('NOT_AWAITED');
    expect(error.message).toMatch(/step\("Forgotten"\), in .*steps\.test\.ts:\d+/);
  });

  test('so does one that is awaited only in a forgotten function', async () => {
    const body = () => [1].forEach(async () => await step('Slow', nextTurn));
    expect((await failureOf(run(body))).message).toContain('Step "1 Slow" was never awaited');
  });

  test('a call that is never awaited fails its step', async () => {
    const { title } = await open();
    const error = await failureOf(run(() => step('Check', () => void title.hasText('Hello'))));
    expect(error).toMatchObject({ code: 'NOT_AWAITED', stepPath: ['1 Check'] });
  });

  test('a run that is never awaited fails the session', async () => {
    const { app } = await open();
    void run(nothing);
    await expect(app.close()).rejects.toThrow('run(…), in');
  });

  test('concurrent runs and steps keep their own numbers', async () => {
    const branch = (name) => step(name, () => nextTurn().then(() => step(`in ${name}`, nextTurn)));
    const results = await Promise.all(['a', 'b'].map((id) => run(() => Promise.all([branch(id), branch(id + id)]))));
    expect(results.map(outline)).toEqual([
      ['1 a: passed', '1.1 in a: passed', '2 aa: passed', '2.1 in aa: passed'],
      ['1 b: passed', '1.1 in b: passed', '2 bb: passed', '2.1 in bb: passed'],
    ]);
  });

  test('outside a run they still count through their test', async () => {
    expect(await step('One', () => 1)).toBe(1);
    await expect(step('Two', throwing(new Error('no')))).rejects.toThrow('Step: 2 Two');
  });

  test("a timeout holds for a step's calls", async () => {
    const { title } = await open();
    const error = await failureOf(step('Hurry', () => title.hasText('Bye'), QUICK));
    expect(error.code).toBe('ASSERTION_FAILED');
    expect(error.message).not.toContain('Waited');
  });

  test.each([
    [() => step('', nothing), "step needs a name, but got ''."],
    [() => step('Name', 3 as never), 'step needs a function, but got 3.'],
    [() => run('Name', undefined as never), 'run needs a function, but got undefined.'],
    [() => before(null as never), 'before needs a function, but got null.'],
    [() => scenario('Name' as never), "scenario needs a function, but got 'Name'."],
  ])('bad input is refused at once: %#', (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});

describe('the parts of a run', () => {
  test('run in order, and pass their data on', async () => {
    const order: string[] = [];
    await after(() => order.push('after'))
      .before(() => order.push('before'))
      .init(async () => ({ notes: ['a'] }))
      .transform((data) => void data.notes.push('b'))
      .transform(({ notes }) => notes.join('+'))
      .run((data) => order.push(data));
    expect(order).toEqual(['before', 'a+b', 'after']);
  });

  test('a builder can be shared', async () => {
    const base = init(() => 1);
    const results = [await base.transform((n) => n + 1).run((n) => n), await base.run((n) => n)];
    expect(results.map(({ value }) => value)).toEqual([2, 1]);
  });

  test('after runs when before throws, and the body does not', async () => {
    const [cleanUp, body] = [jest.fn(), jest.fn()];
    await expect(
      before(throwing(new Error('no server')))
        .after(cleanUp)
        .run(body),
    ).rejects.toThrow('no server\n\nStep: before');
    expect([cleanUp.mock.calls.length, body.mock.calls.length]).toEqual([1, 0]);
  });

  test("a failure of after is kept, behind the step's", async () => {
    const [first, second] = [new Error('first'), new Error('second')];
    const error = await failureOf(after(throwing(second)).run(() => step('Fails', throwing(first))));
    expect(error.errors).toEqual([first, second]);
    expect(error.message).toBe('first\n\nStep: 1 Fails\n\nThen the clean-up failed too: second\n\nStep: after');
    await expect(after(throwing(new Error('alone'))).run(nothing)).rejects.toThrow('alone');
  });
});

describe('a scenario', () => {
  test('is inlined, even from another copy of the package', async () => {
    let other!: typeof import('@kscreen/steps');
    jest.isolateModules(() => void (other = require('@kscreen/steps')));
    const logIn = other.scenario('Log in', async (user: string) => {
      await other.step(`Type ${user}`, nothing);
      return other.step('Submit', () => user.length);
    });
    const result = await run(async () => [await step('Open', () => 0), await logIn('Ada'), await step('End', () => 0)]);
    expect(other.step).not.toBe(step);
    expect(outline(result)).toEqual(['1 Open: passed', '2 Type Ada: passed', '3 Submit: passed', '4 End: passed']);
    expect(result.steps.map((it) => it.scenario)).toEqual([undefined, 'Log in', 'Log in', undefined]);
    expect(result.value).toEqual([0, 3, 0]);
  });

  test('that is never awaited fails the run', async () => {
    await expect(run(() => void scenario(nothing)())).rejects.toThrow('scenario(…), in');
  });
});

describe('hooks', () => {
  test('watchers hear tests, steps, calls and logs, and interceptors wrap the calls', async () => {
    const { title } = await open();
    const heard: string[] = [];
    const hear = (event) => (it) => void heard.push(`${event} ${it.status ?? it.name}`);
    const events = ['onTestStart', 'onStepStart', 'onCallStart', 'onCallEnd', 'onLog', 'onStepEnd', 'onTestEnd'];
    const stop = watch(Object.fromEntries(events.map((event) => [event, hear(event)])));
    await run({ interceptors: [async (_call, next) => `${await next()}!`] }, () =>
      step('Read', async () => testLogger.info('%s', await title.getText())),
    );
    stop();
    await run(nothing);
    expect(heard).toEqual([
      'onTestStart running',
      'onStepStart running',
      'onCallStart getText',
      'onCallEnd getText',
      'onLog Hello!',
      'onStepEnd passed',
      'onTestEnd passed',
    ]);
  });

  test('a watcher that throws changes nothing', async () => {
    const watchers = [{ onStepStart: () => assert.fail('at once'), onTestEnd: throwing(new Error('later')) }];
    expect((await run({ watchers }, () => step('One', () => 1))).value).toBe(1);
    expect(seen.warnings).toEqual([expect.stringContaining('at once'), expect.stringContaining('later')]);
  });

  test("each step goes through a runner's own", async () => {
    const titles: string[] = [];
    globalThis[Symbol.for('kscreen.stepWrapper')] = (title, body) => (titles.push(title), body());
    const { value } = await run(() => step('Outer', () => step('Inner', () => 5)));
    delete globalThis[Symbol.for('kscreen.stepWrapper')];
    expect([value, titles]).toEqual([5, ['1 Outer', '1.1 Inner']]);
  });
});
