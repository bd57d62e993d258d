// Text in a document's own font, beside Chromium. The font is one that the machine has.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { launchOptions } from '../../../tooling/chromium.cjs';
import { inHeadless } from '../layout/hosts';

/** Undefined on a machine that has no fontconfig. */
function fixedWidthFont(): string | undefined {
  try {
    return execFileSync('fc-match', ['--format=%{file}', 'monospace:fontformat=TrueType'], { encoding: 'utf8' });
  } catch {
    return undefined;
  }
}

const file = fixedWidthFont();

(file ? test : test.skip)('text is measured in the first family that has a face which can be read', async () => {
  const html = `<!doctype html><style>
    @font-face { font-family: Broken; src: url(data:font/ttf;base64,AAAA) }
    @font-face { font-family: "Own Face"; src: url(data:font/ttf;base64,${readFileSync(file!, 'base64')}) format("truetype") }
    </style><div style="float: left; font: 100px Broken, 'Own Face', serif">iiii</div>`;
  const sizeIn = (document: Document) => {
    const { offsetWidth, offsetHeight } = document.querySelector('div')!;
    return [offsetWidth, offsetHeight];
  };
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage();
    await page.setContent(html);
    const expected = await page.evaluate<number[]>(`document.fonts.ready.then(() => (${sizeIn})(document))`);
    // Chromium may round each of the four letters to a whole pixel.
    expect(await inHeadless(html, sizeIn)).toEqual(expected.map((size) => expect.closeTo(size, -0.7)));
  } finally {
    await browser.close();
  }
});
