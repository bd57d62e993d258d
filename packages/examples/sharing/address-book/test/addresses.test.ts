import { fillAndSave } from '@kscreen/example-design-system/scenarios';
import { run, step } from '@kscreen/steps';
import { onScreen } from 'kscreen';
import { launch } from 'kscreen/headless';
import { addressPage } from '../src/page';
import { AddressScreen } from '../src/screens';

test("a design system's screens test the second of two cards", async () => {
  await launch({ html: addressPage, runScripts: true, css: [] });
  const { shipping, billing } = onScreen(AddressScreen);

  await run(async () => {
    await fillAndSave(billing, [
      [billing.street, '1 Mill Lane'],
      [billing.city, 'Leeds'],
    ]);
    await step('The other card is untouched', async () => {
      await shipping.city.input.hasEmptyText();
      await shipping.status.isNotVisible();
    });
  });
});
