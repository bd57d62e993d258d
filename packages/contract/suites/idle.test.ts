import { CountingIdlingResource, device, onView, withId } from 'kscreen';
import { failureOf, mustFail, openPage, QUICK } from '../support';

/** Its `fetch` answers when the test calls `respond`, and sends the body when it calls `finish`. */
const SLOW_SERVER = `<button id="load">Load</button><p id="out">nothing</p><script>
  window.fetch = () => new Promise((resolve) => {
    const body = new Promise((send) => (window.finish = send));
    window.respond = () => resolve({ text: () => body });
  });
  document.getElementById('load').onclick = async () => {
    const response = await fetch('/api/notes', { method: 'post' });
    document.getElementById('out').textContent = await response.text();
  };
</script>`;

const busyWith = async (options = {}) => (await mustFail(device.waitForIdle({ ...QUICK, ...options }))).message;

test('a page with nothing to do is idle', async () => {
  await openPage('<p id="out">still</p>');
  await device.waitForIdle();
});

test('a request is busy until its body has been read', async () => {
  const page = await openPage(SLOW_SERVER);
  await onView(withId('load')).click();
  expect(await busyWith()).toContain('the request POST http://localhost/api/notes');
  await page.evaluate(() => window.respond());
  expect(await busyWith()).toContain('the request POST http://localhost/api/notes');
  await page.evaluate(() => void setTimeout(() => window.finish('loaded'), 100));
  await device.waitForIdle();
  await onView(withId('out')).hasText('loaded', QUICK);
});

test('work that never ends can be ignored, and only that', async () => {
  await openPage(SLOW_SERVER);
  await onView(withId('load')).click();
  await device.waitForIdle({ ignore: ['/api/notes'] });
  await device.waitForIdle({ ignore: [/^the request/] });
  expect(await busyWith({ ignore: ['/api/other'] })).toContain('/api/notes');
});

test('a failed request reaches the app, and is over', async () => {
  const page = await openPage('');
  const outcome = await page.evaluate(() => {
    window.fetch = () => Promise.reject(new Error('refused'));
    return fetch('/x').catch((error) => error.message);
  });
  expect(outcome).toBe('refused');
  await device.waitForIdle();
});

test('a chain of frames is waited out, and an endless one is named', async () => {
  const page = await openPage(`<p id="out">running</p><script>
    window.framesLeft = Infinity;
    (function step() {
      if (framesLeft-- > 0) requestAnimationFrame(step);
      else document.getElementById('out').textContent = 'done';
    })();
  </script>`);
  expect(await busyWith()).toContain('an animation frame that the page has asked for');
  await page.evaluate(() => void (window.framesLeft = 12));
  await device.waitForIdle();
  await onView(withId('out')).hasText('done', QUICK);
});

test('an animation is busy until it finishes', async () => {
  const page = await openPage('<p id="out">sliding</p>');
  await page.evaluate(() => {
    const out = document.getElementById('out')!;
    window.slide = out.animate([{ opacity: 0 }, { opacity: 1 }], { duration: 600_000, id: 'fade' });
    window.slide.onfinish = () => (out.textContent = 'done');
  });
  expect(await busyWith()).toContain('the animation "fade" on <p id="out">');
  await page.evaluate(() => window.slide.finish());
  await device.waitForIdle();
  await onView(withId('out')).hasText('done', QUICK);
});

test('a CSS animation is named', async () => {
  const css = '@keyframes spin { to { rotate: 1turn } } p { animation: spin 1s infinite }';
  await openPage('<p id="out">x</p>', { css });
  expect(await busyWith()).toContain('the animation "spin" on <p id="out">');
});

test('a DOM that keeps changing is named', async () => {
  await openPage(`<p id="out"></p><script>
    setInterval(() => (document.getElementById('out').textContent = Math.random()), 1);
  </script>`);
  expect(await busyWith()).toContain('changes to <p id="out">');
});

test('a timeout names every busy resource, and no idle one', async () => {
  await openPage(SLOW_SERVER);
  const saves = new CountingIdlingResource('saves');
  saves.increment();
  device.registerIdlingResource(saves);
  device.registerIdlingResource({ name: 'resting', isIdle: () => true });
  device.registerIdlingResource({ name: 'outbox', isIdle: async () => false });
  await onView(withId('load')).click();
  const error = await mustFail(device.waitForIdle({ timeout: 200 }));
  expect(error.code).toBe('NOT_IDLE');
  expect(error.message.replace(/\d+ ms/, 'N ms')).toBe(
    [
      'device.waitForIdle() failed: The app is still busy with:',
      '  the idling resource "saves"',
      '  the idling resource "outbox"',
      '  the request POST http://localhost/api/notes',
      '',
      'Waited: N ms',
    ].join('\n'),
  );
  expect(error.stack!.split('\n').find((line) => /^\s+at /.test(line))).toContain('idle.test.ts');
});

test('a counting resource is idle when its count is back at zero', async () => {
  await openPage('');
  const saves = new CountingIdlingResource('saves');
  device.registerIdlingResource(saves);
  saves.increment();
  saves.increment();
  saves.decrement();
  expect(await busyWith()).toContain('"saves"');
  const waiting = device.waitForIdle();
  saves.decrement();
  await waiting;
  expect(() => saves.decrement()).toThrow('The idling resource "saves" was decremented more often than incremented.');
});

test('a resource counts only in its own session, and until it is unregistered', async () => {
  const first = await openPage('');
  const unregister = device.registerIdlingResource({ name: 'stuck', isIdle: () => false });
  const second = await openPage('');
  await second.device.waitForIdle();
  await mustFail(first.device.waitForIdle(QUICK));
  unregister();
  await first.device.waitForIdle();
});

test('a resource that is malformed, throws or forgets to answer is an error', async () => {
  await openPage('');
  expect(() => device.registerIdlingResource({ name: 'x' } as never)).toThrow('a name and an isIdle method');
  const unregister = device.registerIdlingResource({ name: 'mute', isIdle: () => undefined as never });
  expect((await failureOf(device.waitForIdle())).message).toContain('to give true or false, but got undefined');
  unregister();
  device.registerIdlingResource({ name: 'broken', isIdle: () => Promise.reject(new Error('no database')) });
  expect((await failureOf(device.waitForIdle())).message).toBe('no database');
});

test('a wait that is never awaited fails the session', async () => {
  const page = await openPage('');
  void device.waitForIdle();
  expect((await failureOf(page.close())).message).toContain('device.waitForIdle()');
});
