// The ways in which tests stub the process's `fetch`. Each must be counted, and be left as the test made it.
import { onView, withId } from 'kscreen';
import { launch } from 'kscreen/headless';

const realFetch = fetch;
const never = () => new Promise<Response>(() => {});
const BUSY = 'the request GET http://localhost/notes';

const start = () =>
  launch({
    timeout: 0,
    mount(root) {
      root.innerHTML = '<button id="load">Load</button>';
      root.addEventListener('click', () => void fetch('/notes'));
    },
  });

afterEach(() => {
  jest.restoreAllMocks();
  globalThis.fetch = realFetch;
});

describe.each([
  ['assigned', () => (globalThis.fetch = jest.fn(never))],
  ['spied on', () => jest.spyOn(globalThis, 'fetch').mockImplementation(never)],
])('a stub that is %s', (_how, stub) => {
  test.each(['before', 'after'])('%s launch', async (when) => {
    if (when === 'before') stub();
    const app = await start();
    if (when === 'after') stub();
    await onView(withId('load')).click({ timeout: 15_000 });
    await expect(app.device.waitForIdle()).rejects.toThrow(BUSY);
    expect(fetch).toHaveBeenCalledTimes(1);
    await app.close();
    expect(fetch).toHaveBeenCalledTimes(1);
  });
});

test('closing gives back the real fetch', async () => {
  const app = await start();
  await app.close();
  expect(fetch).toBe(realFetch);
});

test('two sessions share fetch, and not their requests or their network', async () => {
  globalThis.fetch = jest.fn(never);
  const [first, second] = [await start(), await start()];
  await second.device.network.off();
  await first.view(withId('load')).click({ timeout: 15_000 });
  await second.device.waitForIdle({ timeout: 15_000 });
  await second.close();
  await expect(first.device.waitForIdle()).rejects.toThrow(BUSY);
  await first.close();
});

test('waitForIdle moves fake timers on', async () => {
  jest.useFakeTimers();
  try {
    globalThis.fetch = () => new Promise((resolve) => setTimeout(() => resolve(new Response()), 300));
    const app = await start();
    await onView(withId('load')).click({ timeout: 15_000 });
    await app.device.waitForIdle({ timeout: 15_000 });
    expect(jest.getTimerCount()).toBe(0);
    await app.close();
  } finally {
    jest.useRealTimers();
  }
});
