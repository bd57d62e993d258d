import { buildSync } from 'esbuild';
import { launch } from 'kscreen/headless';
import { sharedBrowser } from '../../../tooling/shared-browser';
import type { probe } from './probe';

const VIEWPORT = { width: 800, height: 600 };

export async function inHeadless<Result>(html: string, read: (document: Document) => Result): Promise<Awaited<Result>> {
  const app = await launch({ html, viewport: VIEWPORT });
  try {
    return await read(app.window.document);
  } finally {
    await app.close();
  }
}

/** A Chromium page that can run the probe on one document after another. */
export async function openOracle() {
  const browser = await sharedBrowser();
  const page = await browser.newPage({ viewport: VIEWPORT });
  const { outputFiles } = buildSync({
    entryPoints: [`${__dirname}/probe.ts`],
    bundle: true,
    write: false,
    globalName: 'oracle',
  });
  await page.addScriptTag({ content: outputFiles[0]!.text });
  return {
    probe: (html: string) =>
      page.evaluate((source) => {
        document.open();
        document.write(source);
        document.close();
        scrollTo(0, 0);
        return (Reflect.get(window, 'oracle') as { probe: typeof probe }).probe(document);
      }, html),
    close: () => page.close(),
  };
}
