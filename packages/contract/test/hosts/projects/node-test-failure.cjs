const { test } = require('node:test');
const { withId } = require('kscreen');
const { launch } = require('kscreen/headless');

test('fails', async (context) => {
  const app = await launch({ html: '<p id="label">Milk</p>' });
  context.after(() => app.close());
  await app.view(withId('label')).hasText('Eggs', { timeout: 0 });
});
