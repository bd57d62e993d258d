import { launch } from 'kscreen/headless';

test('the drawing masks a secret that is wrapped, transformed or escaped', async () => {
  const app = await launch({
    html: '<p style="width: 0; text-transform: uppercase">my pass&amp;word</p><input value="my pass&amp;word"><p>plain</p>',
  });
  app.markSecret('my pass&word');
  const { picture } = await app.capture().finally(() => app.close());
  expect(picture.data).toContain('>plain<');
  expect(picture.data).not.toMatch(/pass|word/i);
});
