// Makes folders and loopback servers for sites, and opens one on whichever host the suite is running on.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Session } from 'kscreen';
import { launch, type LaunchOptions } from 'kscreen/headless';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.json': 'application/json' };
const TIMEOUT = 15_000;
const tabs = Reflect.get(globalThis, 'KSCREEN_HOST') === 'chromium' && require('./tabs');

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  const failures: unknown[] = [];
  for (const cleanUp of cleanUps.splice(0).reverse()) await (async () => cleanUp())().catch((it) => failures.push(it));
  if (failures.length > 0) throw failures[0];
});

/** Writes the files to a new folder, which goes after the test. */
export function folderOf(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(path.join(tmpdir(), 'kscreen site '));
  cleanUps.push(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}

/** Starts a server for the test. `asked` gets the path of each request. */
export async function serve(answer: RequestListener) {
  const asked: string[] = [];
  const server = createServer((request, response) => (asked.push(request.url!), answer(request, response)));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  cleanUps.push(stop);
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, asked, stop };
}

/** Answers as the host of a single-page app does. */
export const filesIn =
  (folder: string): RequestListener =>
  (request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost');
    const file = path.join(folder, path.extname(pathname) ? pathname : 'index.html');
    if (!statSync(file, { throwIfNoEntry: false })) return void response.writeHead(404).end();
    response.writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? '' }).end(readFileSync(file));
  };

/** As `launch`, and closes the session after the test. */
export async function launchForTest(options: LaunchOptions) {
  const app = await launch({ timeout: TIMEOUT, ...options });
  cleanUps.push(() => app.close());
  return app;
}

/** Opens a folder: headless as a site, and in Chromium through a server. */
export async function openSite(folder: string, url = '/'): Promise<Session> {
  if (!tabs) return launchForTest({ site: folder, url });
  const { origin } = await serve(filesIn(folder));
  const page = await tabs.borrowTab();
  const app = await require('kscreen/playwright').attach(page, { timeout: TIMEOUT });
  cleanUps.push(() => app.close());
  await page.goto(origin + url);
  return app;
}
