import { onScreen } from 'kscreen';
import { test } from 'vitest';
import { HomeScreen } from './home.screen';
import { launchApp } from './launch-app';

test('a click counts', async () => {
  await launchApp();
  const { title, counter } = onScreen(HomeScreen);
  await title.isDisplayed();
  await counter.click().hasText('Count is 1');
});
