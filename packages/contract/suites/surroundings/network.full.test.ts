import { device, greaterThan, KRecyclerView, KTextView, lessThan, onView, startsWith, withId } from 'kscreen';
import { failureOf, mustFail, openPage, testExcept } from '../../support';
import { byId, fails } from '../../support/verdicts';

const view = (id: string) => byId(KTextView, id);
const { stub, wasRequested } = device.network;
const later = <Value>(ms: number, value: () => Value) =>
  new Promise<void>((resolve) => setTimeout(resolve, ms)).then(value);

/** Both give `status type body`, or `failed`. */
const CLIENTS = `<script>
  window.byFetch = (url, init) => fetch(url, init).then(
    async (r) => [r.status, r.headers.get('Content-Type'), await r.text()].join(' '), () => 'failed');
  window.byXhr = (url, { method = 'GET', headers = {}, body } = {}) => new Promise((resolve) => {
    const xhr = new XMLHttpRequest();
    xhr.open(method, url);
    for (const name in headers) xhr.setRequestHeader(name, headers[name]);
    xhr.onload = () => resolve([xhr.status, xhr.getResponseHeader('Content-Type'), xhr.responseText].join(' '));
    xhr.onerror = () => resolve('failed');
    xhr.send(body);
  });
</script>`;

describe.each(['byFetch', 'byXhr'])('%s', (client) => {
  const open = (script: string, stubs = {}) =>
    openPage(
      `${CLIENTS}<button id="go" onclick="const send = ${client}; ${script}">Go</button><p id="out"></p><ul id="list" style="height:50px"></ul>`,
      { stubs },
    );
  const SHOW = '.then((text) => (out.textContent = text))';

  test('the handler gets the whole request, and the page the whole response', async () => {
    await open(
      `send('/echo?q=1#top', { method: 'PUT', headers: { 'X-Key': 'k' }, body: new URLSearchParams({ a: 'é' }) })${SHOW}`,
    );
    await stub(startsWith('/echo'), async (request) => {
      const { method, url, headers } = request;
      return Response.json([method, url, headers.get('x-key'), (await request.formData()).get('a')], { status: 418 });
    });
    await view('go').click();
    await view('out').hasText('418 application/json ["PUT","http://localhost/echo?q=1","k","é"]');
    await wasRequested('/echo?q=1', { times: 1 });
    await fails(() => wasRequested('/echo', { times: 0 }), 'differs only in its query');
  });

  test('the newest stub wins, or passes the request on with its body', async () => {
    await open(`Promise.all(['a', 'b'].map((body) => send('/it', { method: 'POST', body })))${SHOW}`, {
      '/it': async (request) => new Response(`old ${await request.text()}`, { headers: { 'content-type': 't/t' } }),
    });
    await stub(/it$/, async (request) =>
      (await request.text()) === 'a' ? new Response(null, { status: 204 }) : undefined,
    );
    await view('go').click();
    await view('out').hasText('204 ,200 t/t old b');
    await wasRequested('/it', { times: 2 });
  });

  test('a redirect is followed, one response serves twice, and an error or a lost network fails', async () => {
    let same;
    await open(`Promise.all(['/old', '/new', '/down'].map((url) => send(url)))${SHOW}`, {
      '/old': () => Response.redirect('http://localhost/new'),
      '/new': () => (same ??= new Response('ok', { headers: { 'content-type': 't/t' } })),
      '/down': () => Response.error(),
    });
    await view('go').click();
    await view('out').hasText('200 t/t ok,200 t/t ok,failed');
    await device.network.off();
    await view('go').click();
    await view('out').hasText('failed,failed,failed');
    await wasRequested('/down', { times: 2 });
  });

  test.each([
    [
      () => Promise.reject(new Error('boom')),
      'The stub for "/it" threw Error: boom, on the request GET http://localhost/it.',
    ],
    [() => ({ name: 'Ada' }), 'returned {"name":"Ada"} in place of a Response'],
    [() => Response.redirect('http://localhost/away'), 'which no stub answers'],
  ])('a faulty handler fails the test (%#)', async (handler, words) => {
    await open(`send('/it')${SHOW}`, { '/it': handler });
    const error = await failureOf(view('go').click().hasText('never'));
    expect(error).toMatchObject({ code: 'CUSTOM_CODE_FAILED', message: expect.stringContaining(words) });
    await view('out').hasText('failed');
  });

  test('a stubbed request is pending work', async () => {
    let answer;
    const held = new Promise((resolve) => (answer = resolve));
    await open(`send('/rows').then(() => (list.innerHTML = '<li>A</li><li>B</li>'))`, { '/rows': () => held });
    await view('go').click();
    await fails(() => device.waitForIdle(), 'the request GET http://localhost/rows');
    void later(400, () => answer(new Response()));
    await mustFail(onView(new KRecyclerView(withId('list'))).hasSize(0, { timeout: 1000 }));
  });

  test.each([
    ['a debounce', "setTimeout(() => send('/it'), 400)", 0],
    ['a slow answer', "send('/slow').then(() => send('/it'))", 0],
    ['a second try', "send('/it').then(() => setTimeout(() => send('/it'), 300))", 1],
    ['a fourth try', "const again = (n) => n && send('/it').then(() => setTimeout(again, 100, n - 1)); again(4)", 3],
    ['a limit', "send('/it').then(() => setTimeout(() => send('/it'), 300))", lessThan(2)],
  ])('a count does not pass before %s', async (_name, script, times) => {
    await open(script, { '/it': () => new Response(), '/slow': () => later(400, () => new Response()) });
    await wasRequested('/it', { times: 0 });
    await view('go').click();
    await mustFail(wasRequested('/it', { times, timeout: 2000 }));
    await wasRequested('/it', { times: greaterThan(0) });
  });
});

test("the app's own wrapper of fetch runs before the stub", async () => {
  await openPage(
    `<p id="out"></p><script>{
      const own = fetch;
      window.fetch = async (url) => own(new Request(location.origin + (await url), { headers: { authorization: 'key' } }));
      fetch('/me').then((response) => response.text()).then((text) => (out.textContent = text));
      window.fetch = own;
    }</script>`,
    { stubs: { '/me': ({ headers }) => new Response(headers.get('authorization')) } },
  );
  await view('out').hasText('key');
  await wasRequested('/me', { times: 1 });
});

test('a request that waits for a stub can be aborted, or time out', async () => {
  const page = await openPage('', { stubs: { '/held': () => new Promise(() => {}) } });
  const outcomes = await page.evaluate(() => {
    const control = new AbortController();
    const fetched = fetch('/held', { signal: control.signal }).catch((error) => error.name);
    control.abort();
    const send = (timeout) =>
      new Promise((resolve) => {
        const xhr = Object.assign(new XMLHttpRequest(), { timeout });
        xhr.onabort = xhr.ontimeout = ({ type }) => resolve(type);
        xhr.open('GET', '/held');
        xhr.send();
        if (!timeout) xhr.abort();
      });
    return Promise.all([fetched, send(0), send(20)]);
  });
  expect(outcomes).toEqual(['AbortError', 'abort', 'timeout']);
  await device.waitForIdle();
});

test('an XMLHttpRequest goes through its states, in each type of response, and can be used again', async () => {
  const page = await openPage('', { stubs: { '/echo': async (request) => new Response(await request.arrayBuffer()) } });
  const seen = await page.evaluate(async () => {
    const xhr = new XMLHttpRequest();
    const log = [];
    xhr.onreadystatechange = () => log.push(xhr.readyState);
    xhr.upload.onload = () => log.push('sent');
    for (const type of ['json', 'arraybuffer', 'blob']) {
      xhr.open('POST', '/echo');
      xhr.responseType = type;
      await new Promise((resolve) => ((xhr.onloadend = resolve), xhr.send(new Blob(['["é"]']))));
      log.push(xhr.response[0] ?? xhr.response.byteLength ?? (await xhr.response.text()));
    }
    return log.join(' ');
  });
  expect(seen).toBe('1 sent 2 3 4 é 1 sent 2 3 4 6 1 sent 2 3 4 ["é"]');
});

testExcept({ jsdom: 'it has no sendBeacon' })('a beacon is stubbed and counted', async () => {
  let take;
  const sent = new Promise((resolve) => (take = resolve));
  const page = await openPage('', {
    stubs: { '/log': async (request) => (take(await request.text()), new Response()) },
  });
  expect([await page.evaluate(() => navigator.sendBeacon('/log', 'seen')), await sent]).toEqual([true, 'seen']);
  await wasRequested('/log', { times: 1 });
});

test('a handler that throws after the last call fails the closing', async () => {
  const page = await openPage('', { stubs: { '/it': () => JSON.parse('{') } });
  await page.evaluate(() => fetch('/it').catch(() => null));
  await expect(page.close()).rejects.toThrow('The stub for "/it" threw SyntaxError');
});

test.each([
  [() => stub('/it', { name: 'Ada' }), 'needs a function for "/it"'],
  [() => stub('**/api/*', () => {}), 'no wildcard'],
  [() => stub('/users/:id', () => {}), 'no wildcard'],
  [() => wasRequested(/^\/api/, { times: 0 }), 'a whole URL'],
  [() => wasRequested('/it', { times: -1 }), 'a whole number'],
  [() => openPage('', { stubs: [() => {}] }), 'handlers by address'],
])('bad input is refused (%#)', async (call, words) => {
  await openPage('');
  expect((await failureOf(call)).message).toContain(words);
});
