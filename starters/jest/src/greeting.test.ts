import { afterAll, beforeAll, test } from '@jest/globals';
import { onView, withText } from 'kscreen';
import { http, HttpResponse } from 'msw';
import { setupServer } from 'msw/node';
import { launchApp } from './launch-app';

const server = setupServer(http.get('/api/greeting', () => HttpResponse.text('Good morning')));
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterAll(() => server.close());

test('the greeting comes from the server', async () => {
  await launchApp();
  await onView(withText('Greet me')).click();
  await onView(withText('Good morning')).isDisplayed();
});
