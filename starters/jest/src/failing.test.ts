import { test } from '@jest/globals';
import { onScreen } from 'kscreen';
import { HomeScreen } from './home.screen';
import { launchApp } from './launch-app';

test('this fails on purpose, to show a failure', async () => {
  await launchApp();
  await onScreen(HomeScreen).counter.hasText('Count is 2');
});
