// Each test's name says whether it is to pass.
import { run, step, watch } from '@kscreen/steps';
import { currentSession, onView, withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { search } from '../debounce.cjs';

const label = (text) => ({ html: `<p id="label">${text}</p>`, timeout: 15_000 });
const heard = [];
document.addEventListener('ping', () => heard.push('from load time'));
afterEach(() => void vi.useRealTimers());

test('passes: a test leaves a mess', async () => {
  await launch(label('Left open'));
  document.body.append(document.createElement('hr'));
  document.addEventListener('ping', () => heard.push('from a test'));
  localStorage.setItem('key', 'value');
  history.pushState(null, '', '/elsewhere');
  setInterval(() => document.title, 1);
});

test('passes: the next finds a clean page that has layout', () => {
  document.dispatchEvent(new Event('ping'));
  expect([currentSession(), document.body.innerHTML, heard]).toEqual([undefined, '', ['from load time']]);
  expect([window === globalThis, localStorage.length, location.href]).toEqual([true, 0, 'http://localhost/']);
  document.body.innerHTML = '<div style="height: 70px"></div>';
  expect(document.querySelector('div').getBoundingClientRect()).toMatchObject({ x: 8, height: 70 });
});

test('passes: Node’s own classes still work', async () => {
  const request = new Request('http://localhost/', { method: 'POST', body: 'Milk', signal: AbortSignal.timeout(9000) });
  expect(await request.clone().text()).toBe('Milk');
  document.body.innerHTML = '<form><input name="item" value="Eggs"></form>';
  expect(await new Response(new FormData(document.forms[0])).text()).toContain('Eggs');
});

test('fails: Actual:   text "Milk"', async () => {
  await launch(label('Milk'));
  await onView(withId('label')).hasText('Eggs', { timeout: 0 }); // the failing line
});

test('fails: No view', async () => {
  await launch(label('Milk'));
  await run(() => step('Look', () => onView(withId('other')).isVisible({ timeout: 0 }))); // the failing line
});

test('fails: never awaited', async () => {
  await launch(label('Text'));
  onView(withId('label')).isVisible(); // the failing line
});

test('fails: Out of milk', () => {
  document.body.onclick = () => {
    throw new Error('Out of milk'); // the failing line
  };
  document.body.click();
});

let attempts = 0;
test('passes: a retry starts on a clean page', { retry: 1 }, async () => {
  await launch(label(`Attempt ${++attempts}`));
  await onView(withId('label')).hasText('Attempt 2', { timeout: 0 });
});

test.each(['useRealTimers', 'useFakeTimers'])('passes: a debounce ends after %s', async (choose) => {
  vi[choose]();
  expect(await search()).toMatch(/^linkedom: .*eggs/s);
});

test('passes: fake timers drive animation frames', () => {
  vi.useFakeTimers();
  const frame = vi.fn();
  requestAnimationFrame(frame);
  vi.advanceTimersByTime(100);
  expect(frame).toHaveBeenCalledTimes(1);
});

describe('a session from beforeEach', () => {
  beforeEach(async () => void (await launch(label('Fresh'))));
  afterEach(() => onView(withId('label')).hasText('Fresh'));
  test.each([1, 2])('passes: it is open until afterEach has run, in test %i', () =>
    onView(withId('label')).isVisible(),
  );
});

describe('a session from beforeAll', () => {
  beforeAll(async () => void (await launch(label('Shared'))));
  afterAll(() => currentSession().close());
  test.each([1, 2])('passes: it is open in test %i', () => onView(withId('label')).hasText('Shared'));
  test('fails: never awaited', () => void onView(withId('label')).isVisible()); // the failing line
});

describe.concurrent('overlapping', () => {
  const records = [];
  watch({ onTestEnd: (record) => void records.push(record) });
  beforeEach(async (context) => void (context.early = await launch(label('Early'))));

  test.for([1, 5, 20])(
    'passes: a test that waits %i times keeps its pages and its name',
    async (waits, { early, task }) => {
      const app = await launch({ mount: () => void (document.body.innerHTML = `<p id="label">${waits}</p>`) });
      for (let count = 0; count < waits; count++) await app.pause(5);
      await app.view(withId('label')).hasText(String(waits));
      await early.view(withId('label')).hasText('Early');
      await run(() => step(task.name, () => {}));
      const { name, file } = records.find(({ entries }) => entries[0]?.name === task.name);
      expect([name, file]).toEqual([`overlapping > ${task.name}`, 'lifecycle.case.mjs']);
    },
  );

  test('fails: never awaited', async () => {
    (await launch(label('Text'))).view(withId('label')).isVisible(); // the failing line
  });
});

test('passes: after those, a test has the ambient window again', async () => {
  expect((await launch()).window).toBe(globalThis);
});
