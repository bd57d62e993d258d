// What a suite that was written for jsdom relies on. Each test's name says whether it is to pass.
const { mkdirSync, mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const path = require('node:path');
const { onView, withId } = require('kscreen');
const { launch } = require('kscreen/headless');

const LIBRARY = `
const note = Symbol('listening');
let isListening = false;
exports.noting = (listener) => {
  if (!document[note]) document.addEventListener('noted', listener);
  document[note] = true;
};
exports.remembering = (listener) => {
  if (!isListening) document.addEventListener('remembered', listener);
  isListening = true;
};`;

const folder = mkdtempSync(path.join(tmpdir(), 'kscreen-library-'));
mkdirSync(path.join(folder, 'node_modules'));
writeFileSync(path.join(folder, 'node_modules/library.js'), LIBRARY);
const library = require(path.join(folder, 'node_modules/library.js'));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => jest.useRealTimers());

const heard = [];
const hear = ({ type }) => heard.push(type);
function heardOf(...types) {
  heard.length = 0;
  for (const type of types) document.dispatchEvent(new Event(type));
  return heard;
}

test.each([1, 2])('passes: a library that listens once is heard once in test %i', () => {
  expect(document.hidden).toBe(false);
  document.hidden = true;
  library.remembering((event) => hear(event));
  expect(heardOf('remembered')).toEqual(['remembered']);
});

test.each([1, 2])('passes: so is one that leaves a note, beside the test’s own listener, in test %i', () => {
  library.noting((event) => hear(event));
  document.addEventListener('own', (event) => hear(event));
  expect(heardOf('noted', 'own', 'remembered')).toEqual(['noted', 'own', 'remembered']);
});

/** Calls `body` as React 18 does in development. */
function callCaught(body) {
  const [node, listener] = [document.createElement('react'), () => {}];
  addEventListener('error', listener);
  node.addEventListener('call', body);
  node.dispatchEvent(new Event('call'));
  removeEventListener('error', listener);
}

const throwing = (message) => () => {
  throw new Error(message);
};

test('passes: an error that the page catches through the error event', () => callCaught(throwing('Caught')));

test('fails: Thrown by another listener meanwhile', () => {
  document.body.onclick = throwing('Thrown by another listener meanwhile');
  callCaught(() => document.body.click());
});

test('fails: Only logged', () => {
  addEventListener('error', () => {});
  Object.assign(document.createElement('button'), { onclick: throwing('Only logged') }).click();
});

test('passes: fake timers drive animation frames', () => {
  jest.useFakeTimers();
  const frame = jest.fn();
  requestAnimationFrame(frame);
  jest.advanceTimersByTime(100);
  expect(frame).toHaveBeenCalledTimes(1);
});

test('passes: a session draws frames without waiting for the fake clock, and each only once', async () => {
  jest.useFakeTimers();
  const frame = jest.fn();
  await launch({ html: '<p id="text">Text</p>', mount: () => void requestAnimationFrame(frame), timeout: 15_000 });
  expect(frame).toHaveBeenCalledTimes(1);
  jest.advanceTimersByTime(100);
  await onView(withId('text')).isVisible();
  expect(frame).toHaveBeenCalledTimes(1);
});

test('passes: what a page’s scripts replace is put back', async () => {
  const before = [EventTarget.prototype.dispatchEvent, window.Promise];
  const html =
    '<script>EventTarget.prototype.dispatchEvent = new Proxy(EventTarget.prototype.dispatchEvent, {}); window.Promise = class extends Promise {};</script>';
  await (await launch({ html, runScripts: true })).close();
  expect([EventTarget.prototype.dispatchEvent, window.Promise].map((now, index) => now === before[index])).toEqual([
    true,
    true,
  ]);
});

test('passes: an upload reports its progress, and a beacon goes through fetch', async () => {
  const fetch = jest.spyOn(window, 'fetch').mockImplementation(async () => new Response('ok'));
  const [request, seen] = [new XMLHttpRequest(), []];
  for (const type of ['loadstart', 'load'])
    request.upload.addEventListener(type, ({ loaded, total }) => seen.push(`${type} ${loaded}/${total}`));
  request.open('POST', '/notes');
  await new Promise((resolve) => Object.assign(request, { onloadend: resolve }).send('four'));
  expect([request.upload instanceof XMLHttpRequestUpload, seen]).toEqual([true, ['loadstart 0/4', 'load 4/4']]);
  expect(navigator.sendBeacon('/seen', 'x')).toBe(true);
  expect(fetch).toHaveBeenLastCalledWith(
    'http://localhost/seen',
    expect.objectContaining({ method: 'POST', body: 'x' }),
  );
  fetch.mockRestore();
});

test.each([1, 2])('passes: cookies of every path are reset, and expire by the fake clock, in test %i', async () => {
  jest.useFakeTimers();
  await launch({ url: '/shop/' });
  expect(document.cookie).toBe('');
  document.cookie = 'kept=1; path=/shop';
  document.cookie = 'brief=1; max-age=60';
  jest.advanceTimersByTime(61_000);
  expect(document.cookie).toBe('kept=1');
});
