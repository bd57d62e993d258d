// The entry point, used as a driver uses it.
import type * as Entry from '../src';
import { loadSource } from './load-source';

const { Visit } = loadSource<typeof Entry>('index.ts');

const visits: Entry.Visit[] = [];
afterEach(async () => {
  for (const visit of visits.splice(0).reverse()) await visit.close();
});

async function load(content: Partial<Entry.Content>) {
  const visit = new Visit({ html: '', sheets: [], runScripts: false, ...content });
  await visit.tab.run(() => visit.load());
  return visit;
}

async function open(content: Partial<Entry.Content>) {
  const visit = await load(content);
  visits.push(visit);
  return { visit, window: visit.tab.window, document: visit.tab.window.document };
}

test('a page is laid out with its sheets, in its viewport, at its address', async () => {
  const { window, document } = await open({
    html: '<p></p>',
    sheets: ['body, p { margin: 0 } p { width: 50%; height: 10vh }'],
    viewport: { width: 400, height: 300 },
    url: '/notes?page=2',
  });
  const { width, height } = document.querySelector('p')!.getBoundingClientRect();
  expect([width, height, window.location.search]).toEqual([200, 30, '?page=2']);
});

test.each([
  [true, 'ran'],
  [false, 'waiting'],
])('with runScripts %s, the page reads "%s"', async (runScripts, text) => {
  const html = `<p>waiting</p><script>document.querySelector('p').textContent = 'ran'</script>`;
  const { document } = await open({ html, runScripts });
  expect(document.querySelector('p')!.textContent).toBe(text);
});

test('a press goes to what is at its point, and keys to what that focused', async () => {
  const { visit, document } = await open({ html: '<input><input>', sheets: ['input { display: block }'] });
  const fields = [...document.querySelectorAll('input')];
  const { x, y } = fields[1]!.getBoundingClientRect();
  await visit.tab.run(() =>
    visit.input.perform([
      { type: 'mouseMove', to: { x: x + 5, y: y + 5 } },
      { type: 'mouseDown', button: 'left', clickCount: 1 },
      { type: 'mouseUp', button: 'left', clickCount: 1 },
      { type: 'type', text: 'Ada' },
    ]),
  );
  expect(fields.map(({ value }) => value)).toEqual(['', 'Ada']);
});

test('close unmounts the app, and gives the errors that nobody took', async () => {
  const unmount = jest.fn();
  const visit = await load({
    html: '<script>throw new Error("broken")</script>',
    runScripts: true,
    mount: () => unmount,
  });
  expect(unmount).not.toHaveBeenCalled();
  expect(await visit.close()).toMatchObject([{ message: 'broken' }]);
  expect(unmount).toHaveBeenCalledTimes(1);
});
