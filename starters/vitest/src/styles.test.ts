import { onView, withText } from 'kscreen';
import { test } from 'vitest';
import { launchApp } from './launch-app';

test('Tailwind and CSS Modules apply', async () => {
  await launchApp();
  await onView(withText('This is a narrow screen')).isNotDisplayed();
  await onView(withText('Well counted')).isNotDisplayed();
  await onView(withText('Count is 0')).click();
  await onView(withText('Well counted')).isDisplayed();
});
