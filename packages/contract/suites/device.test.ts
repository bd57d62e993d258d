import { device, KEditText, onView, withId } from 'kscreen';
import { failureOf, mustFail, openPage, QUICK } from '../support';

const out = () => onView(withId('out'));
const showing = (script: string) =>
  `<p id="out">start</p><script>{ const show = (text) => (document.getElementById('out').textContent = text); ${script} }</script>`;

test('pressBack goes back one entry, and fails when there is none', async () => {
  const page = await openPage(showing(`addEventListener('popstate', () => show(location.pathname));`));
  await page.evaluate(() => ['/list', '/detail'].forEach((url) => history.pushState(null, '', url)));
  await device.pressBack();
  await out().hasText('/list', QUICK);
  await device.pressBack();
  await out().hasText('/', QUICK);
  expect((await mustFail(device.pressBack())).message).toBe(
    'device.pressBack() failed: The history has no earlier entry, so Back would leave the app.',
  );
  await out().hasText('/', QUICK);
});

test('rotate swaps the viewport, for scripts and for media queries', async () => {
  await openPage(
    showing(`addEventListener('resize', () => show(innerWidth + 'x' + innerHeight));`) + '<p id="wide">wide</p>',
    {
      viewport: { width: 400, height: 800 },
      css: '@media (orientation: portrait) { #wide { display: none } }',
    },
  );
  await device.rotate('portrait');
  await onView(withId('wide')).isGone(QUICK);
  await device.rotate();
  await out().hasText('800x400');
  await onView(withId('wide')).isVisible(QUICK);
  await device.rotate('portrait');
  await out().hasText('400x800');
  expect(() => device.rotate('sideways' as never)).toThrow(
    `rotate needs 'portrait' or 'landscape', but got "sideways".`,
  );
});

test('the keyboard goes to whatever has the focus', async () => {
  await openPage('<input id="first"><input id="second">');
  await device.keyboard.pressKey('Tab');
  await device.keyboard.typeText('one');
  await device.keyboard.pressKey('Tab');
  await device.keyboard.typeText('two');
  await onView(new KEditText(withId('first'))).hasText('one', QUICK);
  await onView(new KEditText(withId('second'))).hasText('two', QUICK);
  expect(await failureOf(device.keyboard.pressKey('Return'))).toMatchObject({
    code: 'INVALID_ARGUMENT',
    message: `device.keyboard.pressKey("Return") failed: "Return" names no key. Write one such as 'Enter' or 'Shift+Tab'.`,
  });
});

test('the page hears of a new language', async () => {
  await openPage(
    showing(`addEventListener('languagechange', () => show(navigator.language + ' ' + navigator.languages));`),
  );
  await device.language.set('fr-fr');
  await out().hasText('fr-FR fr-FR', QUICK);
  expect(() => device.language.set('not a tag')).toThrow(`a language tag such as 'fr-FR', but got "not a tag"`);
});

test('with the network off, the page is told and even a stubbed request fails', async () => {
  const page = await openPage(
    showing(
      `for (const type of ['online', 'offline']) addEventListener(type, () => show(type + ' ' + navigator.onLine));`,
    ),
  );
  await page.evaluate(() => void (window.fetch = async () => 'answered' as never));
  const request = () => page.evaluate(() => fetch('/x').catch((error) => `${error.name}: ${error.message}`));
  await device.network.off();
  await out().hasText('offline false', QUICK);
  expect(await request()).toBe('TypeError: Failed to fetch');
  await device.network.on();
  await out().hasText('online true', QUICK);
  expect(await request()).toBe('answered');
});

test('with the network off, an XMLHttpRequest fails', async () => {
  const page = await openPage('');
  await device.network.off();
  const outcome = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const request = new XMLHttpRequest();
        request.onloadend = () => resolve([request.readyState, request.status]);
        request.open('GET', '/x');
        request.send();
      }),
  );
  expect(outcome).toEqual([4, 0]);
  await device.waitForIdle();
});

test('the next session finds the device as it was', async () => {
  const state = () => [navigator.onLine, navigator.language, innerWidth];
  const first = await openPage('');
  const before = await first.evaluate(state);
  await device.network.off();
  await device.language.set('ja');
  await device.rotate();
  await first.close();
  expect(await (await openPage('')).evaluate(state)).toEqual(before);
});

test('a named screenshot is returned, and reaches the watchers', async () => {
  const page = await openPage('<p id="out">Hello</p>');
  const onScreenshot = jest.fn();
  page.watch({ onScreenshot });
  const capture = await device.screenshots.take('greeting');
  expect(capture.hierarchy).toContain('Hello');
  expect(capture.picture.data.length).toBeGreaterThan(0);
  expect(onScreenshot.mock.calls).toEqual([
    [expect.objectContaining({ name: 'screenshots.take' }), 'greeting', capture],
  ]);
});

test('with no session, the device says how to open one', () => {
  expect(() => device.pressBack()).toThrow('device.pressBack needs a session, and none is open.');
});
