import { test as base } from '@playwright/test';
import { onScreen } from 'kscreen';
import { withKScreen } from 'kscreen/playwright';
import { HomeScreen } from '../src/home.screen';

const test = withKScreen(base);

test('a click counts', async ({ page }) => {
  await page.goto('/');
  const { title, counter } = onScreen(HomeScreen);
  await title.isDisplayed();
  await counter.click().hasText('Count is 1');
});
