import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { findingsOf, kscreen, shopHtml, VERSION_1 } from './support';

const PAGES: Record<string, string> = {
  '/late': `<script>fetch('/shop').then((r) => r.text()).then((html) => (document.body.innerHTML = html))</script>`,
  '/shop': shopHtml,
  '/framed': '<iframe id="bank" src="/shop"></iframe>',
};
const server = createServer(({ url = '' }, response) => {
  response
    .writeHead(url in PAGES ? 200 : 404, { 'content-type': 'text/html; charset=utf-8' })
    .end(PAGES[url] ?? 'Not found');
});
const urlOf = (page: string) => `http://127.0.0.1:${(server.address() as AddressInfo).port}${page}`;

beforeAll(() => new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening)));
afterAll(() => new Promise((closed) => server.close(closed)));

test('check waits for a page that its scripts draw', async () => {
  expect(await findingsOf(VERSION_1, urlOf('/late'), '--screen', 'Pay')).toEqual([]);
});

test('check looks inside an iframe', async () => {
  expect(await findingsOf(VERSION_1, urlOf('/framed'), '--screen', 'Bank', '--timeout', '0')).toEqual([
    'Bank.code missing',
  ]);
});

test('inspect scaffolds from a URL', async () => {
  const { stdout } = await kscreen('inspect', urlOf('/late'), '--scaffold');
  expect(stdout).toContain("lines = new KRecyclerView(withId('lines'), LinesItem);");
});

test('an error page is bad input, not drift', async () => {
  expect(await kscreen('check', VERSION_1, urlOf('/gone'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('404'),
  });
});
