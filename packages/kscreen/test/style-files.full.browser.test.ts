// A CSS file that is given to `launch` must hide what it hides in Chromium, as the sheet of a page in UTF-8.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launch } from 'kscreen/headless';
import { sharedBrowser } from '../../tooling/shared-browser';
import { writeFiles } from './style-files';

const html = ['a', 'b', 'é', '€', '日本'].map((name) => `<p class="${name}"></p>`).join('');
const hide = (...names: string[]) => names.map((name) => `.${name} { display: none }`).join('\n');
const bytes = (text: string) => Buffer.from(text, 'latin1');
const WIDE = hide('a', 'é', '€');
const WESTERN = hide('a', '\xe9', '\x80');
const B = { 'b.css': hide('b') };

const CASES: [name: string, hidden: string, sheet: string | Buffer, others?: object][] = [
  ['an unknown charset', 'a é €', `@charset "nonsense";${WIDE}`],
  ['an empty charset', 'a é €', `@charset "";${WIDE}`],
  ['UTF-8 that says it is UTF-16', 'a é €', `@charset "utf-16";${WIDE}`],
  ['UTF-8 that says it is Latin-1', 'a', `@charset "iso-8859-1";${WIDE}`],
  ['a charset in single quotes', 'a é €', `@charset 'iso-8859-1';${WIDE}`],
  ['a charset after a space', 'a é €', ` @charset "iso-8859-1";${WIDE}`],
  ['a byte order mark against the charset', 'a é €', `\uFEFF@charset "iso-8859-1";${WIDE}`],
  ['windows-1252 that says it is Latin-1', 'a é €', bytes(`@charset "ISO-8859-1";${WESTERN}`)],
  ['windows-1252 that says it is UTF-8', 'a', bytes(`@charset "utf-8";${WESTERN}`)],
  ['Shift JIS', '日本', bytes(`@charset "shift_jis";${hide('\x93\xfa\x96\x7b')}`)],
  ['a charset that browsers refuse', '', `@charset "iso-2022-kr";${WIDE}`],
  ['UTF-16LE', 'a é €', Buffer.from(`\uFEFF${WIDE}`, 'utf16le')],
  ['UTF-16BE', 'a é €', Buffer.from(`\uFEFF${WIDE}`, 'utf16le').swap16()],
  ['an import in its importer’s encoding', 'a é €', '@charset "latin1";@import "b.css";', { 'b.css': bytes(WESTERN) }],
  [
    'each way to write an address',
    'a b',
    '@IMPORT url( b.css?v=1 );@import"my%20a.css"',
    { ...B, 'my a.css': hide('a') },
  ],
  ['an import’s own imports', 'b', '/* ; */ @import url("in/a.css");', { ...B, 'in/a.css': "@import '../b.css';" }],
  ['imports in a circle', 'a b', `@import "b.css";${hide('a')}`, { 'b.css': `@import "app.css";${hide('b')}` }],
  ['an import after a rule', 'a', `${hide('a')} @import "b.css";`, B],
  ['an import with no semicolon', 'a', `@import "b.css" ${'/* url(c) */'.repeat(60)} p {} ${hide('a')}`, B],
  ['an import in a comment', '', '/* @import "b.css"; */', B],
  ['a missing import', 'a b', `@import "lost.css"; @import "b.css";${hide('a')}`, B],
  ['an import that leaves a block open', 'a b', `@import "b.css";${hide('a')}`, { 'b.css': '.b { display: none' }],
  ['an import that is overridden', '', '@import "b.css"; .b { display: block }', B],
  ['an import for print', '', '@import "b.css" print;', B],
  ['an import for wide screens', 'b', '@import "b.css" screen and (min-width: 600px);', B],
  ['an import that is not supported', '', '@import "b.css" supports(display: nonsense);', B],
  ['an import in a layer', '', '@import "b.css" layer; p { display: block }', B],
  ['layers in a declared order', 'b', '@layer x, y; @import "b.css" layer(y); @layer x { .b { display: block } }', B],
  ['all three conditions', 'b', '@import url(b.css) layer(x) supports((display: grid) or (a: b)) (min-width: 1px);', B],
];

const hiddenIn = (body: HTMLElement) =>
  [...body.querySelectorAll('p')]
    .filter((it) => body.ownerDocument.defaultView.getComputedStyle(it).display === 'none')
    .map((it) => it.className)
    .join(' ');

let page;
beforeAll(async () => void (page = await (await sharedBrowser()).newPage()));

test.each(CASES.map(([name, hidden, sheet, others]) => ({ name, hidden, sheet, others })))(
  '$name',
  async ({ hidden, sheet, others }) => {
    const css = writeFiles({ 'app.css': sheet, ...others });
    const file = path.join(css, '../page.html');
    writeFileSync(file, `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="app.css">${html}`);
    await page.goto(pathToFileURL(file).href);
    const app = await launch({ html, css });
    const headless = hiddenIn(app.document.body);
    await app.close();
    expect({ headless, chromium: await page.$eval('body', hiddenIn) }).toEqual({ headless: hidden, chromium: hidden });
  },
);
