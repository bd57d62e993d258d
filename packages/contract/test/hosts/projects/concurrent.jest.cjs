const { withId } = require('kscreen');
const { launch } = require('kscreen/headless');

test.concurrent.each([1, 5, 20])('passes: a concurrent test that waits %i times keeps its own page', async (waits) => {
  const app = await launch({
    mount: () => void (document.body.innerHTML = `<p id="label">${waits}</p>`),
    timeout: 15_000,
  });
  for (let count = 0; count < waits; count++) await app.pause(5);
  await app.view(withId('label')).hasText(String(waits));
});

test.concurrent('fails: never awaited', async () => {
  (await launch({ html: '<p id="label">Text</p>' })).view(withId('label')).isVisible();
});
