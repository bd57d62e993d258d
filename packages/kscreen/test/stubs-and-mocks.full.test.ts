// How stubs and dialog answers get on with a test's own mocks, in the test's own process.
import { device, onView, type Stubs, withId, withText } from 'kscreen';
import { launch } from 'kscreen/headless';

const realFetch = fetch;
let app;

async function start(load: () => Promise<Response | string>, stubs: Stubs = {}) {
  app = await launch({
    stubs,
    timeout: 15_000,
    mount(root) {
      root.innerHTML = '<button id="go">Go</button>';
      root.onclick = async () => {
        const result = await load();
        root.firstChild.textContent = typeof result === 'string' ? result : await result.text();
      };
    },
  });
  return () => onView(withId('go')).click();
}
const shows = (text: string) => onView(withId('go')).matches(withText(text));

afterEach(async () => {
  await app.close();
  jest.useRealTimers();
  globalThis.fetch = realFetch;
});

test.each(['before', 'after'])('a stub passes a request on, once, to a mock from %s launch', async (when) => {
  const [mock, handler] = [jest.fn(async () => new Response('mock')), jest.fn()];
  if (when === 'before') globalThis.fetch = mock;
  const click = await start(() => fetch('/it', { method: 'PUT' }), { '/it': handler });
  if (when === 'after') globalThis.fetch = mock;
  await click();
  await shows('mock');
  await device.network.wasRequested('/it', { times: 1 });
  expect([mock.mock.calls, handler.mock.calls.length]).toEqual([[['/it', { method: 'PUT' }]], 1]);
});

test("a handler's own fetch does not come back to it", async () => {
  globalThis.fetch = async () => new Response('real');
  const stubs = { '/it': async (request) => new Response(`${await (await fetch(request)).text()}!`) };
  const click = await start(() => fetch('/it'), stubs);
  await click();
  await shows('real!');
  await device.network.wasRequested('/it', { times: 1 });
});

test('a fetch that was saved in an earlier session is stubbed, and takes a relative Request', async () => {
  const NodeRequest = Request;
  let saved;
  for (const text of ['first', 'second']) {
    await app?.close();
    const click = await start(() => (saved ??= fetch)(new Request('/it')), { '/it': () => new Response(text) });
    await click();
    await shows(text);
  }
  await app.close();
  expect(Request).toBe(NodeRequest);
});

test('a handler that waits on a fake timer answers', async () => {
  jest.useFakeTimers();
  const stubs = { '/it': () => new Promise<Response>((resolve) => setTimeout(resolve, 50, new Response('late'))) };
  const click = await start(() => fetch('/it'), stubs);
  await click();
  await shows('late');
});

test('a mock of confirm answers', async () => {
  const click = await start(async () => String(window.confirm('Sure?')));
  const mock = jest.spyOn(app.window, 'confirm').mockReturnValue(true);
  await click();
  await shows('true');
  expect(mock).toHaveBeenCalledWith('Sure?');
  mock.mockRestore();
});
