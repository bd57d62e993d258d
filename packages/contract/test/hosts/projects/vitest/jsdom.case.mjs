// @vitest-environment jsdom
import { currentSession, onView, withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import { expect, test } from 'vitest';
import './app/plain.css';

test.each([1, 2])('passes: a file on jsdom has its styles, and its sessions are closed, in test %i', async () => {
  expect(currentSession()).toBeUndefined();
  expect((await launch({ html: '<p id="text" class="plain">Text</p>' })).host).toBe('jsdom');
  await onView(withId('text')).isNotDisplayed();
});
