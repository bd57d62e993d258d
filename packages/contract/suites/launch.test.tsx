// `launch` in a runner that has a window of its own.
import { KButton, withId } from 'kscreen';
import { launch, type HeadlessSession, type LaunchOptions } from 'kscreen/headless';
import { useState } from 'react';
import { failureOf, host, mustFail, testExcept } from '../support';

const test = testExcept({ chromium: 'it is attached to, not launched' });
const sessions: HeadlessSession[] = [];

async function open(options: LaunchOptions) {
  sessions.push(await launch({ timeout: 15_000, ...options }));
  const app = sessions.at(-1)!;
  return Object.assign(app, { button: app.view(new KButton(withId('go'))), label: app.view(withId('label')) });
}

afterEach(async () => {
  for (const session of sessions.splice(0)) await session.close();
  jest.useRealTimers();
  jest.restoreAllMocks();
});

const html = '<button id="go">Go</button><p id="label">Idle</p>';
const onClick = (handle: (label: HTMLElement) => void) => () =>
  document.getElementById('go')!.addEventListener('click', () => handle(document.getElementById('label')!));

test('it uses the ambient window, and leaves it as it was', async () => {
  const before = document.documentElement.outerHTML;
  const heard = jest.fn();
  const app = await open({
    html: '<html lang="fr"><title>Mine</title><body class="dark"><p>Text',
    css: 'p { color: red }',
    url: '/start?q=1',
    mount() {
      addEventListener('ping', heard);
      document.onclick = heard;
      localStorage.setItem('key', 'value');
      document.cookie = 'a=1';
      document.body.append(document.createElement('aside'));
    },
  });
  expect([app.host, app.window === window, document.title, location.search]).toEqual([host, true, 'Mine', '?q=1']);
  await app.close();
  dispatchEvent(new Event('ping'));
  document.body.click();
  expect(heard).not.toHaveBeenCalled();
  expect([document.documentElement.outerHTML, localStorage.length, document.cookie, location.href]).toEqual([
    before,
    0,
    '',
    'http://localhost/',
  ]);
});

test('scripts and inline handlers do not run unless asked to', async () => {
  const app = await open({
    html: `<p id="label" onclick="this.append('!')">Idle</p><script>document.body.remove()</script>`,
  });
  await app.label.click().hasText('Idle');
});

test('a page’s scripts can declare the same names again in the next session', async () => {
  for (const text of ['one', 'two']) {
    const app = await open({
      runScripts: true,
      html: `<script>const word = '${text}'; var said = word; function test() {}</script>`,
    });
    expect(app.window.eval('said')).toBe(text);
    await app.close();
  }
  expect(['word' in window, 'said' in window, 'each' in globalThis.test]).toEqual([false, false, true]);
});

test('a second session gets a window of its own', async () => {
  const mount = (root: HTMLElement) => {
    const { localStorage } = root.ownerDocument.defaultView!;
    localStorage.visits = Number(localStorage.visits ?? 0) + 1;
    root.innerHTML = html;
    root.onclick = () => (root.querySelector('p')!.textContent = `Visit ${localStorage.visits}`);
  };
  const [first, second] = [await open({ mount }), await open({ mount })];
  await second.button.click();
  await second.label.hasText('Visit 1');
  await first.label.hasText('Idle');
  expect([first.document === document, second.document === document]).toEqual([true, false]);
});

test('it works beside React Testing Library, with no warning about act', async () => {
  const { cleanup, fireEvent, render, screen } = require('@testing-library/react/pure');
  const warn = jest.spyOn(console, 'error');
  Reflect.set(globalThis, 'IS_REACT_ACT_ENVIRONMENT', true);
  function Counter({ id }: { id: string }) {
    const [count, setCount] = useState(0);
    return <button id={id} onClick={() => setCount(count + 1)}>{`${id} ${count}`}</button>;
  }
  render(<Counter id="go" />);
  const app = await open({});
  render(<Counter id="label" />);
  await app.button.click().hasText('go 1');
  fireEvent.click(screen.getByRole('button', { name: 'label 0' }));
  await app.label.hasText('label 1');
  await app.close();
  expect([document.body.textContent, Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT')]).toEqual([
    'go 1label 1',
    true,
  ]);
  expect(() => expect(screen.getByText('go 1')).toBe(screen.getByText('label 1'))).toThrow('label 1');
  cleanup();
  expect(warn).not.toHaveBeenCalled();
});

testExcept({ chromium: 'it is not launched', linkedom: 'its window is kscreen’s own' })(
  'what it adds to jsdom goes on close',
  async () => {
    const added = () => [
      'ResizeObserver' in window,
      'DragEvent' in window,
      'showModal' in HTMLDialogElement.prototype,
      document.body.offsetWidth > 0,
    ];
    const app = await open({ html });
    expect(added()).toEqual([true, true, true, true]);
    await app.close();
    expect(added()).toEqual([false, false, false, false]);
  },
);

describe.each([
  ['modern', {}],
  ['legacy', { legacyFakeTimers: true }],
])('under %s fake timers', (_, config) => {
  const debounced = onClick((label) => setTimeout(() => (label.textContent = 'Done'), 500));

  test('a debounce passes, and a false assertion fails in its own words', async () => {
    jest.useFakeTimers(config);
    const app = await open({ html, mount: debounced });
    await app.button.click();
    await app.label.hasText('Idle').hasText('Done');
    expect((await mustFail(app.label.hasText('Never', { timeout: 100 }))).message).toContain('Never');
  });

  test('the test can start them after launch, and move them itself', async () => {
    const app = await open({ html, mount: debounced });
    jest.useFakeTimers(config);
    await app.button.click();
    jest.advanceTimersByTime(500);
    await app.label.hasText('Done', { timeout: 0 });
  });
});

describe('an uncaught error', () => {
  const fail = () => {
    throw new RangeError('Out of milk');
  };
  beforeEach(() => void jest.spyOn(console, 'error').mockImplementation(() => undefined));

  for (const [place, handle] of Object.entries({
    'a listener': fail,
    'a timer': () => setTimeout(fail, 1),
    'a frame': () => requestAnimationFrame(fail),
    'an observer': (label) => new ResizeObserver(fail).observe(label),
  })) {
    test(`in ${place} fails the call that is running`, async () => {
      const app = await open({ html, mount: onClick(handle) });
      const error = await failureOf(async () => {
        await app.button.click();
        await app.label.hasText('Never');
      });
      expect([error.code, (error.cause as Error).message]).toEqual(['PAGE_ERROR', 'Out of milk']);
    });
  }

  test('in a script or in mount fails launch, and frees the window', async () => {
    await expect(open({ html: '<script>missing()</script>', runScripts: true })).rejects.toThrow(
      'missing is not defined',
    );
    await expect(open({ mount: fail })).rejects.toThrow('Out of milk');
    expect((await open({})).document === document).toBe(true);
  });

  test('about a loop of resizes fails nothing', async () => {
    const message = 'ResizeObserver loop completed with undelivered notifications.';
    const app = await open({
      html,
      mount: onClick((label) => (dispatchEvent(new ErrorEvent('error', { message })), label.append('!'))),
    });
    await app.button.click();
    await app.label.hasText('Idle!');
  });
});

test('the page’s console is recorded, and the test’s is not', async () => {
  jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const app = await open({ html, mount: onClick(() => console.warn('Low on %s', 'milk')) });
  console.warn('From the test');
  await app.button.click();
  expect((await app.capture()).console).toBe('warn: Low on milk');
});

test('a secret is masked in what the page prints', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const app = await open({ html, mount: onClick(() => console.warn({ password: 'hunter2' })) });
  app.markSecret('hunter2');
  await app.button.click();
  expect(warn.mock.calls).toEqual([[app.redact("{ password: 'hunter2' }")]]);
});

test('frames pass by themselves while the page asks for them', async () => {
  await open({});
  expect(await new Promise(requestAnimationFrame)).toEqual(expect.any(Number));
});

for (const [how, markup] of Object.entries({
  'a form that is really sent': `<form>${html}</form>`,
  'a link that is really followed': '<a id="go" href="/away">Go</a><p id="label">Idle</p>',
})) {
  test(`${how} leaves the page`, async () => {
    jest.spyOn(console, 'error').mockImplementation(() => undefined);
    const app = await open({ html: markup });
    await app.button.click();
    await app.label.doesNotExist();
    expect(document.body.textContent).toContain('The page navigated to http://localhost/');
  });
}

testExcept({ chromium: 'it is not launched', jsdom: 'its address never changes' })(
  'history returns to a page that was left',
  async () => {
    const app = await open({ html: `<form action="/search"><input name="q" value="a b">${html}</form>` });
    await app.button.click();
    await app.label.doesNotExist();
    expect(location.href).toBe('http://localhost/search?q=a+b');
    history.back();
    await app.label.hasText('Idle');
  },
);
