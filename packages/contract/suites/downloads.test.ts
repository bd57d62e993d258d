// Navigations that send no event to the window.
import { anyOf, equalTo, intended, intending, not, UsageError } from 'kscreen';
import { openPage, QUICK } from '../support';
import { fails } from '../support/verdicts';

test('a click on a link that was never attached is one intent, unless it is cancelled', async () => {
  const page = await openPage('');
  await intending();
  await page.evaluate(() => {
    const link = (href: string) => Object.assign(document.createElement('a'), { href, download: 'rows.csv' });
    link('/clicked').click();
    link('/dispatched').dispatchEvent(new MouseEvent('click', { cancelable: true }));
    document.createElement('div').appendChild(link('/wrapped')).click();
    document.body.appendChild(link('/attached')).click();
    Object.assign(link('/cancelled'), { onclick: (event: Event) => event.preventDefault() }).click();
  });
  for (const url of ['/clicked', '/dispatched', '/wrapped', '/attached']) await intended({ url, kind: 'link' }, QUICK);
  await intended('/cancelled', { times: 0 });
  await fails(() => intended('/clicked', { times: 0 }));
  await fails(() => intended(anyOf(equalTo('/clicked'), equalTo('/other')), { times: 0 }));
  await intended(not(equalTo('/clicked')), { times: 3, ...QUICK });
  expect(() => intended(/^\/clicked/, { times: 0 })).toThrow(UsageError);
});

test('a form that a script sends to another window is an intent', async () => {
  const page = await openPage('<form action="/export" target="_blank"><input name="as" value="csv"></form>');
  await intending();
  await page.evaluate(() => document.querySelector('form')!.submit());
  await intended({ url: '/export?as=csv', kind: 'form', target: '_blank' }, QUICK);
});
