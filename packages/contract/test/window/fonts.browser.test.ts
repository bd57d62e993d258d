// Text in a document's own font, beside Chromium. The font is a fixed-width one that the machine has, if it has one.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { sharedBrowser } from '../../../tooling/shared-browser';
import { inHeadless } from '../layout/hosts';

const FONTS = '/usr/share/fonts';
const name =
  existsSync(FONTS) &&
  readdirSync(FONTS, { recursive: true, encoding: 'utf8' }).find((it) => /Mono(-Regular)?\.ttf$/.test(it));
const file = name ? `${FONTS}/${name}` : undefined;

(file ? test : test.skip)('text is measured in the first family that has a face which can be read', async () => {
  const html = `<!doctype html><style>
    @font-face { font-family: Broken; src: url(data:font/ttf;base64,AAAA) }
    @font-face { font-family: "Own Face"; src: url(data:font/ttf;base64,${readFileSync(file!, 'base64')}) format("truetype") }
    </style><div style="float: left; font: 100px Broken, 'Own Face', serif">iiii</div>`;
  const sizeIn = (document: Document) => {
    const { offsetWidth, offsetHeight } = document.querySelector('div')!;
    return [offsetWidth, offsetHeight];
  };
  const page = await (await sharedBrowser()).newPage();
  await page.setContent(html);
  const expected = await page.evaluate<number[]>(`document.fonts.ready.then(() => (${sizeIn})(document))`);
  // Chromium may round each of the four letters to a whole pixel.
  expect(await inHeadless(html, sizeIn)).toEqual(expected.map((size) => expect.closeTo(size, -0.7)));
});
