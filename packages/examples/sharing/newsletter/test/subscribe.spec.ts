import { fillAndSave } from '@kscreen/example-design-system/scenarios';
import { FormCard, TextField } from '@kscreen/example-design-system/screens';
import { run, step } from '@kscreen/steps';
import { test as base } from '@playwright/test';
import { onScreen } from 'kscreen';
import { withKScreen } from 'kscreen/playwright';
import { newsletterPage } from '../src/page';

const test = withKScreen(base);

test('a reader subscribes', async ({ page }) => {
  await page.setContent(newsletterPage);
  const [card, email] = [onScreen(FormCard), onScreen(new TextField('email'))];

  await run(async () => {
    await step('An empty form is not sent', async () => {
      await card.save.click();
      await email.input.isFocused();
      await card.status.isNotVisible();
    });
    await fillAndSave(card, [[email, 'ada@example.com']]);
  });
});
