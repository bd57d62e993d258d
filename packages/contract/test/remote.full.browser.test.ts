import { connect, createServer, type AddressInfo } from 'node:net';
import { KRecyclerItem, KRecyclerView, KTextView, withId } from 'kscreen';
import { attach } from 'kscreen/playwright';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../tooling/chromium.cjs';
import { bundleFixture, exportsOf } from '../support/bundle';

class Entry extends KRecyclerItem {
  title = new KTextView(withId('title'));
}

/** Relays a loopback port, and counts how often the client speaks after the server has. */
async function countingRelay(port: number) {
  const relay = { roundTrips: 0 };
  let isClientsTurn = true;
  const server = createServer((client) => {
    const upstream = connect(port, '127.0.0.1');
    client.on('data', () => {
      if (isClientsTurn) relay.roundTrips++;
      isClientsTurn = false;
    });
    upstream.on('data', () => (isClientsTurn = true));
    client.on('error', () => upstream.destroy()).pipe(upstream);
    upstream.on('error', () => client.destroy()).pipe(client);
  });
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  return Object.assign(relay, { port: (server.address() as AddressInfo).port, close: () => server.close() });
}

test('a sweep over a connection takes a handful of round trips', async () => {
  const server = await chromium.launchServer({ ...launchOptions(), host: '127.0.0.1' });
  const address = new URL(server.wsEndpoint());
  const relay = await countingRelay(Number(address.port));
  address.port = String(relay.port);
  const browser = await chromium.connect(address.href);
  try {
    const page = await browser.newPage();
    await page.evaluate(
      `void ${exportsOf(bundleFixture('lists/tanstack').script)}.mount(document.body, { count: 2000 })`,
    );
    await page.getByText('Entry 0', { exact: true }).waitFor();
    // A sweep that outlasts its timeout is asked now and then whether it is still at work.
    const app = await attach(page, { timeout: 60_000 });
    relay.roundTrips = 0;
    const rows = await app.view(new KRecyclerView(withId('list'), Entry)).readAll();
    expect(rows.map(({ title }) => title)).toEqual(Array.from({ length: 2000 }, (_, index) => `Entry ${index}`));
    expect(relay.roundTrips).toBeGreaterThan(0);
    expect(relay.roundTrips).toBeLessThanOrEqual(6);
    await app.close();
  } finally {
    await browser.close();
    relay.close();
    await server.close();
  }
});
