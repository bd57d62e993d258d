const { onView, withText } = require('kscreen');
const { launch } = require('kscreen/headless');
const { run, step } = require('@kscreen/steps');

jest.retryTimes(1);

const tried = new Set();
const failOnce = (key) => {
  if (!tried.has(key) && tried.add(key)) throw new Error('Not yet');
};

test('in a run', async () => {
  await launch({ html: '<p>Text</p>' });
  await run(() => step('Look', () => onView(withText('Text')).exists()));
  await run(() => failOnce('run'));
});

test('in bare steps', async () => {
  await step('First', () => undefined);
  await step('Second', () => failOnce('step'));
});

test('before its session', () =>
  run(async () => (failOnce('host'), (await launch({ html: '<p>Text</p>' })).view(withText('Text')).exists())));

test.concurrent('concurrent', () => run(() => failOnce('concurrent')));

test('namesake', () => run(() => Promise.reject(new Error('Never'))));
test('namesake', () => run(() => undefined));
