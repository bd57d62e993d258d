import { onView, withId } from 'kscreen';
import { mustFail, openPage, QUICK, testExcept } from '../support';

const headless = testExcept({ chromium: 'it models all of its CSS' });

afterEach(() => jest.restoreAllMocks());

headless('a pass that rests on CSS with no model warns, once', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  await openPage('<button id="plain">A</button><button id="round" style="clip-path: url(#blob)">B</button>');
  await onView(withId('plain')).isDisplayed().click();
  await onView(withId('round')).hasText('B');
  expect(warn).not.toHaveBeenCalled();
  await onView(withId('round')).click().isDisplayed();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('check it in a browser: clip-path: url(')]]);
});

headless('a failure that rests on it says so', async () => {
  await openPage('<div style="column-count: 2"><p id="far" style="margin-top: 2000px">A</p></div>');
  const { message } = await mustFail(onView(withId('far')).isDisplayed(QUICK));
  expect(message).toContain('headless does not model, so check it in a browser: column-count: 2');
});
