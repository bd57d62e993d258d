import { test as base } from '@playwright/test';
import { onScreen } from 'kscreen';
import { withKScreen } from 'kscreen/playwright';
import { HomeScreen } from '../src/home.screen';

const test = withKScreen(base);

test('this fails on purpose, to show a failure', async ({ page }) => {
  await page.goto('/');
  await onScreen(HomeScreen).counter.hasText('Count is 2', { timeout: 3000 });
});
