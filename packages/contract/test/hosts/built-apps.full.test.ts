// The output of `vite build`, for each framework, from its folder and from a server.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { device, KButton, KRecyclerItem, KRecyclerView, KScreen, KView, withId } from 'kscreen';
import { filesIn, folderOf, launchForTest as launch, serve } from '../../support/sites';

class Shop extends KScreen {
  count = new KButton(withId('count'));
  open = new KView(withId('open'));
  hint = new KView(withId('hint'));
  items = new KRecyclerView(withId('items'), KRecyclerItem);
  rename = new KButton(withId('rename'));
}

test.each(['react', 'vue', 'svelte', 'lit'])(
  'a built %s app runs, with its lazy route',
  async (name) => {
    const folder = folderOf({});
    const env = { ...process.env, NODE_ENV: 'production' };
    execFileSync(process.execPath, [path.join(__dirname, '../../fixtures/sites/build.mjs'), name, folder], { env });

    for (const site of [folder, (await serve(filesIn(folder))).origin]) {
      const app = await launch({ site });
      const shop = app.screen(Shop);
      await shop.count.click().hasText('1');
      await shop.open.click();
      await shop.items.hasSize(3);
      await expect(shop.hint.isDisplayed({ timeout: 0 })).rejects.toThrow(/display: none/);
      await shop.rename.click();
      await shop.items.childAt(0).hasText('Cream');

      await app.recreate();
      await shop.items.childAt(0).hasText('Milk');
      await device.pressBack();
      await shop.count.hasText('0');
      await app.close();
    }
  },
  180_000,
);
