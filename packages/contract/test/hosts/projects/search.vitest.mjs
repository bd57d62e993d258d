import { afterEach, expect, test, vi } from 'vitest';
import { search } from './debounce.cjs';

const expected = new RegExp(`^${typeof document === 'undefined' ? 'linkedom' : 'jsdom'}: .*eggs`, 's');

afterEach(() => vi.useRealTimers());

test('real timers', async () => expect(await search()).toMatch(expected));

test('fake timers', async () => {
  vi.useFakeTimers();
  expect(await search()).toMatch(expected);
});
