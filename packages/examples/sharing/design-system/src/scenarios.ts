import { scenario, step } from '@kscreen/steps';
import type { FormCard, TextField } from './screens';

/** Takes the screens that it works on, so it serves any card on any page. */
export const fillAndSave = scenario('Fill and save', async (card: FormCard, entries: [TextField, string][]) => {
  await step('Fill the fields', async () => {
    for (const [field, text] of entries) await field.input.replaceText(text);
  });
  await step('Save', async () => {
    await card.save.click();
    await card.status.isVisible().hasText('Saved');
  });
});
