import { device, greaterThan, intended, intending, onView, startsWith, withId } from 'kscreen';
import { mustFail, openPage, QUICK, testExcept } from '../support';

const click = (id: string) => onView(withId(id)).click();
const NEVER = { times: 0, ...QUICK };

/** The page is still the one that was opened, at the address given. */
async function expectAt(page, address: string) {
  await device.waitForIdle();
  expect(await page.evaluate(() => location.pathname + location.search + location.hash)).toBe(address);
  await onView(withId('go')).isDisplayed(QUICK);
}

describe.each([
  ['a link', '<a id="go" href="/help?q=1">Help</a>', { kind: 'link', url: '/help?q=1', target: '_self' }],
  [
    'a link to a new tab',
    '<a href="/help" target="_blank"><b id="go">Help</b></a>',
    { kind: 'link', url: '/help', target: '_blank' },
  ],
  [
    'a link whose click stops bubbling',
    '<a id="go" href="/help" onclick="event.stopPropagation()">Help</a>',
    { kind: 'link', url: '/help' },
  ],
  [
    'a mail link',
    '<a id="go" href="mailto:help@example.com">Mail</a>',
    { kind: 'link', url: 'mailto:help@example.com' },
  ],
  [
    'a form',
    '<form action="/find?old"><input name="q" value="a b"><button id="go" name="by" value="x">Go</button></form>',
    { kind: 'form', url: '/find?q=a+b&by=x' },
  ],
  [
    'a posted form',
    '<form method="post"><button id="go" formaction="/save">Go</button></form>',
    { kind: 'form', url: '/save' },
  ],
  [
    'window.open',
    `<button id="go" onclick="window.open('/pay', 'popup').focus()">Pay</button>`,
    { kind: 'open', url: '/pay', target: 'popup' },
  ],
  [
    'location.href',
    `<button id="go" onclick="location.href = '/away'">Go</button>`,
    { kind: 'location', url: '/away' },
  ],
  [
    'location.replace',
    `<button id="go" onclick="location.replace('/away')">Go</button>`,
    { kind: 'location', url: '/away' },
  ],
] as const)('%s', (_name, html, intent) => {
  test('is recorded once, and stubbed so that the page stays', async () => {
    const page = await openPage(html);
    await intending();
    await mustFail(intended(intent, QUICK));
    await click('go');
    await intended(intent);
    await expectAt(page, '/');
    await intended(/./, QUICK);
  });
});

describe.each([
  ['pushState', `<button id="go" onclick="history.pushState(null, '', '/items/7')">Go</button>`, 'history', '/items/7'],
  [
    'replaceState',
    `<button id="go" onclick="history.replaceState(null, '', '?page=2')">Go</button>`,
    'history',
    '/?page=2',
  ],
  ['location.hash', `<button id="go" onclick="location.hash = 'two'">Go</button>`, 'history', '/#two'],
  ['a link to a fragment', '<a id="go" href="#two">Go</a>', 'link', '/#two'],
  [
    "a router's link",
    `<div onclick="event.preventDefault(); history.pushState(null, '', '/items')"><a id="go" href="/items">Go</a></div>`,
    'history',
    '/items',
  ],
] as const)('%s', (_name, html, kind, url) => {
  test('is recorded once, and goes ahead since it stays in the document', async () => {
    const page = await openPage(html);
    await intending();
    await click('go');
    await intended({ kind, url });
    await expectAt(page, url);
    await intended(/./, QUICK);
  });

  test('is held back by a stub that names it', async () => {
    const page = await openPage(html);
    await intending(url);
    await click('go');
    await intended(url);
    await expectAt(page, '/');
  });
});

test('what goes nowhere is no intent', async () => {
  await openPage(`<a id="cancelled" href="/help" onclick="return false">a</a> <a id="bare">b</a>
    <form action="/x" onsubmit="return false"><button id="send">c</button></form>
    <button id="state" onclick="history.replaceState({ scroll: 1 }, '')">d</button>`);
  for (const id of ['cancelled', 'bare', 'send', 'state']) await click(id);
  await intended(/./, NEVER);
});

const testLeaving = testExcept({ jsdom: 'it cannot follow a link' });

testLeaving('a link whose click is stopped at once is still stubbed', async () => {
  const page = await openPage('<a id="go" href="/help" onclick="event.stopImmediatePropagation()">Help</a>');
  await intending();
  await click('go');
  await expectAt(page, '/');
  await intended('/help');
});

testLeaving('a link that is not stubbed is followed, and the record outlives the page', async () => {
  await openPage('<a id="go" href="/help">Help</a>');
  await intending('/other');
  await click('go');
  await intended('/help');
  await onView(withId('go')).doesNotExist();
  await intended(/./, QUICK);
});

test('an address is matched whole, relative or absolute, or by a matcher', async () => {
  await openPage('<a id="go" href="/items/7">Seven</a>');
  await intending(startsWith('/items/'));
  await click('go');
  for (const url of ['/items/7', 'items/7', 'http://localhost/items/7', /items\/\d$/, startsWith('/items/')])
    await intended(url);
  for (const url of [
    '/items',
    '/items/70',
    'http://localhost:81/items/7',
    /^\/items/,
    { kind: 'open' as const },
    { target: '_blank' },
  ]) {
    await mustFail(intended(url, QUICK));
  }
});

test('the count is exactly one unless times says otherwise', async () => {
  await openPage('<a id="go" href="/help">Help</a>');
  await intending();
  await click('go');
  await mustFail(intended('/help', NEVER));
  await mustFail(intended('/help', { times: 2, ...QUICK }));
  await click('go');
  await intended('/help', { times: 2 });
  await intended('/help', { times: greaterThan(0) });
  await mustFail(intended('/help'));
});

test('a failure lists what the page did ask for', async () => {
  await openPage('<a id="go" href="/help">Help</a> <a id="terms" href="/terms" target="_blank">Terms</a>');
  await intending();
  await click('go');
  await click('terms');
  expect((await mustFail(intended({ url: '/about', kind: 'link' }, QUICK))).message).toBe(
    [
      'device.intended({ url: "/about", kind: "link" }) failed: Found 0 matching intents, and expected 1.',
      'The page asked for, latest first:',
      '  link http://localhost/terms in _blank',
      '  link http://localhost/help',
    ].join('\n'),
  );
});

test.each([[''], [undefined], [{}], [{ href: '/x' }], [{ url: undefined }], [{ kind: 'popup' }]])(
  '%j is refused, since it would match too much',
  async (matcher) => {
    await openPage('');
    expect(() => intended(matcher as never)).toThrow(/^intended needs /);
    expect(() => intending(matcher as never)).toThrow(/^intending needs /);
  },
);
