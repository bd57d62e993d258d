// Each test's name says whether it is to pass.
const { onView, withId } = require('kscreen');
const { launch } = require('kscreen/headless');
const card = require('./card.module.css');
require('./plain.css');

const ofClass = (name) => ({ html: `<p id="text" class="${name}">Text</p>` });

test.each(['imported', card.composed, card.valued])('passes: %s hides', async (name) => {
  await launch(ofClass(name));
  await onView(withId('text')).isNotDisplayed();
});

test('passes: a module’s classes are its own', async () => {
  await launch(ofClass('gone valued late'));
  await onView(withId('text')).isDisplayed();
});

test('fails: display: none', async () => {
  await launch(ofClass('imported'));
  await onView(withId('text')).isDisplayed({ timeout: 0 });
});

test.each([1, 2])('passes: a sheet that a test imports is there in test %i', async () => {
  await launch({ ...ofClass('late'), mount: () => void require('./late.css') });
  await onView(withId('text')).isNotDisplayed();
});

test('passes: a sheet is added once, though its module loads again', () => {
  const before = document.head.innerHTML;
  jest.isolateModules(() => require('./plain.css'));
  expect(document.head.innerHTML).toBe(before);
});

test('passes: an imported image has its size', async () => {
  await launch({ html: `<img src="${require('./logo.svg')}">` });
  expect(document.querySelector('img').getBoundingClientRect()).toMatchObject({ width: 24, height: 12 });
});

test.concurrent('passes: a concurrent test’s own window has the sheets', async () => {
  await (await launch(ofClass('imported'))).view(withId('text')).isNotDisplayed();
});
