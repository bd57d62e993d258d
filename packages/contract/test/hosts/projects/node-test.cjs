const assert = require('node:assert');
const { mock, test } = require('node:test');
const { search } = require('./debounce.cjs');

test('real timers', async () => assert.match(await search(), /^linkedom: .*eggs/s));

test('mock timers', async () => {
  mock.timers.enable({ apis: ['setTimeout', 'setInterval', 'Date'] });
  assert.match(await search(), /^linkedom: .*eggs/s);
  mock.timers.reset();
});

test('the mock timers of a test’s context', async (context) => {
  context.mock.timers.enable({ apis: ['setTimeout', 'setInterval'] });
  assert.match(await search(), /^linkedom: .*eggs/s);
});
