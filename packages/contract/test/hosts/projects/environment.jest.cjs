// Each test's name says whether it is to pass.
const { currentSession, onView, withId } = require('kscreen');
const { launch } = require('kscreen/headless');

const label = (text) => ({ html: `<p id="label">${text}</p>`, timeout: 15_000 });
const heard = [];
const addSheet = (textContent) =>
  document.head.appendChild(Object.assign(document.createElement('style'), { textContent }));

addSheet('.tall { height: 70px }');
document.addEventListener('ping', () => heard.push('from load time'));

test('passes: no other file’s change to a prototype is here', () => {
  expect('mark' in Element.prototype).toBe(false);
  Element.prototype.mark = true;
});

test('passes: a test leaves a mess', async () => {
  await launch(label('Left open'));
  document.body.append(document.createElement('hr'));
  document.addEventListener('ping', () => heard.push('from a test'));
  addSheet('.tall { height: 1px }');
  addSheet('.tall { width: 5px }').dataset.library = '';
  require('./late-module.cjs');
  localStorage.setItem('key', 'value');
  history.pushState(null, '', '/elsewhere');
  setInterval(() => {}, 1000);
});

test('passes: the next finds a clean page that has layout', () => {
  document.dispatchEvent(new Event('ping'));
  expect([currentSession(), document.body.innerHTML, heard]).toEqual([undefined, '', ['from load time']]);
  expect([localStorage.length, location.pathname, history.length]).toEqual([0, '/', 1]);
  document.body.innerHTML = '<div class="tall"></div>';
  expect(document.querySelector('div').getBoundingClientRect()).toMatchObject({ x: 10, width: 5, height: 70 });
  expect(require('./late-module.cjs').pings).toBe(1);
});

test('fails: never awaited', async () => {
  await launch(label('Text'));
  onView(withId('label')).isVisible();
});

test('fails: Pears', () => {
  document.body.innerHTML = '<b>Apples</b><i>Pears</i>';
  expect(document.querySelectorAll('b')).toEqual(document.querySelectorAll('i'));
});

test('fails: Out of milk', () => {
  document.body.onclick = () => {
    throw new Error('Out of milk');
  };
  document.body.click();
});

test('fails: Out of eggs', async () => {
  await launch({ mount: () => void Promise.reject(new Error('Out of eggs')) });
});

describe('a session from beforeAll', () => {
  beforeAll(() => launch(label('Shared')));
  afterAll(() => currentSession().close());
  test.each([1, 2])('passes: it is open in test %i', () => onView(withId('label')).hasText('Shared'));
  test('fails: never awaited', () => void onView(withId('label')).isVisible());
});

describe('a session from beforeAll that draws nothing', () => {
  beforeAll(() => launch());
  test.each([1, 2])('passes: test %i finds what those before it left', (count) => {
    document.body.append(document.createElement('hr'));
    localStorage.setItem(`test ${count}`, 'ran');
    expect([document.body.innerHTML, localStorage.length]).toEqual(['<hr>'.repeat(count), count]);
  });
});
