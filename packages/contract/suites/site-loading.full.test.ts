// How a site's scripts, sheets and documents load. Chromium runs the same tests.
import { device, KEditText, withId } from 'kscreen';
import { folderOf, openSite } from '../support/sites';

const SAY = `<script>function say(...words) { document.getElementById('out').append(words.join(' ') + ';') }</script>`;
const page = (markup: string) =>
  `<!doctype html><meta charset="utf-8"><base href="/js/"><body><p id="out"></p>${SAY}${markup}`;
const MAIN = '<script type="module" src="/main.js"></script>';

async function expectSaid(files: Record<string, string | Uint8Array>, said: string, markup = MAIN, url?: string) {
  const app = await openSite(folderOf({ 'index.html': page(markup), ...files }), url);
  await app.view(withId('out')).hasText(said);
}

describe('modules', () => {
  test('imports are live, and read-only', () =>
    expectSaid(
      {
        'main.js': `import{n as count,add}from"./n.js";import*as all from"./n.js";add();say(count,all.n);
          try { count = 5 } catch (error) { say(error.name) }
          say(self()); swap(); say(self()); import { self, swap } from './n.js'`,
        'n.js': `export let n = 0; export function add() { n++ }
          export function self() { return typeof this } export const swap = () => (self = () => 'swapped')`,
      },
      '1 1;TypeError;undefined;swapped;',
    ));

  test('every form of export is found', () =>
    expectSaid(
      {
        'main.js': `import a, * as all from './all.js'; import b from './b.js'; import C from './c.js'; import d from './d.js'
          import { "a name" as named, default as again } from './all.js'
          say(Object.keys(all), a, b(), new C().c, await d().next().then((it) => it.value), named, again, all.space.z, all.y)`,
        'all.js': `export const { p, q: [r] } = { p: 1, q: [2] }, s = (1, 2), t = () => { return [1, 2] }
          export class K {} export async function f() {}
          const hidden = 'x'; export { hidden as "a name", /* } */ hidden }
          export * from './z.js'; export * as space from './z.js'; export { z as y, default as zd } from './z.js'
          export {}
          const text = "export {}"; export default text + 1
          ;[1].forEach(() => {})`,
        'z.js': 'export var z = 26; export default 0; export{};',
        'b.js': 'export default function() { return "b" }\n[1].map(String)',
        'c.js': 'export default class extends Object { c = "c" }\n(() => {})()',
        'd.js': 'export default async function* named() { yield "d" }',
      },
      'K,a name,default,f,hidden,p,r,s,space,t,y,z,zd export {}1 b c d x export {}1 26 26;',
    ));

  test('a cycle sees hoisted functions, and not yet constants', () =>
    expectSaid(
      {
        'main.js': `import './b.js'; export function early() { return 'hoisted' } export const late = 1; say('main')`,
        'b.js': `import { early, late } from './main.js'; say(early()); try { late } catch (error) { say(error.name) }`,
      },
      'hoisted;ReferenceError;main;',
    ));

  test('each runs once, in order, and a top-level await holds up only its importers', () =>
    expectSaid(
      {
        'main.js': `import './slow.js'; import './a.js'; import './b.js'; say('main', this === undefined)`,
        'slow.js': `say('slow'); await(new Promise((done) => setTimeout(done))); say('woke')`,
        'a.js': `import './b.js'; say('a')`,
        'b.js': `Promise.resolve().then(() => say('later')); say('b')`,
      },
      'slow;b;a;later;woke;main true;',
    ));

  test('import maps, import.meta, JSON, sheets, data and blobs', () =>
    expectSaid(
      {
        'main.js': `import lib from 'lib'; import part from 'parts/a.js'; import data from './data.json' with { type: 'json' }
          import sheet from './a.css' with { type: 'css' }
          const blob = URL.createObjectURL(new Blob(['export default 2'], { type: 'text/javascript' }));
          say(lib, part, data.n, sheet.cssRules.length, new URL(import.meta.resolve('lib')).pathname,
            (await import('data:text/javascript,export default 1')).default, (await import(blob)).default)`,
        'vendor/lib.js': 'export default new URL(import.meta.url).pathname',
        'vendor/old.js': 'export default "old"',
        'p/a.js': 'export { default } from "lib"',
        'data.json': '{ "n": 7 }',
        'a.css': 'p { color: red }',
      },
      '/vendor/lib.js old 7 1 /vendor/lib.js 1 2;',
      `<script type="importmap">{ "imports": { "lib": "/vendor/lib.js", "parts/": "../p/" },
        "scopes": { "/p/": { "lib": "/vendor/old.js" } } }</script>${MAIN}`,
    ));

  test('import() rejects for what is missing, broken or throws, the same each time', () => {
    jest.spyOn(console, 'warn').mockImplementationOnce(() => undefined);
    return expectSaid(
      {
        'main.js': `for (const name of ['gone', 'syntax', 'lacks', 'throws', 'throws'])
          await import(\`./\${name}.js\`).catch((error) => say(error.name))`,
        'syntax.js': 'const = 1',
        'lacks.js': 'import { nothing } from "./throws.js"',
        'throws.js': 'say("ran"); throw new RangeError()',
      },
      'TypeError;SyntaxError;SyntaxError;ran;RangeError;RangeError;',
    );
  });
});

describe('scripts', () => {
  test('they run in the order of the standard, under <base>', () =>
    expectSaid(
      {
        'js/a.js': `const shared = 'a', { b, c: [d] } = { b: 1, c: [2] }; class E {}
          say(document.readyState, new URL(document.currentScript.src).pathname)`,
        'js/defer.js': `'use strict'; var strict = 's'; say('defer', document.readyState, shared, b, d, typeof E)`,
        'js/lazy.js': `addEventListener('load', () => import('./chunk.js').then(({ word }) => say(word)))`,
        'js/chunk.js': 'export const word = "chunk"',
      },
      'loading /js/a.js;inline;module;defer interactive a 1 2 function;ready s;chunk;',
      `<script type="module">say('module')</script><script defer src="defer.js"></script>
        <script nomodule>say('old')</script><script src="a.js"></script><script src="lazy.js"></script>
        <script>say('inline'); document.addEventListener('DOMContentLoaded', () => say('ready', strict))</script>`,
      '/deep/path',
    ));

  test('one that the app inserts runs later, and tells of its load or its failure', () => {
    jest.spyOn(console, 'warn').mockImplementationOnce(() => undefined);
    return expectSaid(
      {
        'main.js': `const add = (src) => new Promise((done) => {
            const script = document.head.appendChild(document.createElement('script'));
            Object.assign(script, { src, onload: done, onerror: done });
            say('added');
          });
          say((await add('/chunk.js')).type); say((await add('/gone.js')).type)`,
        'chunk.js': 'say("chunk")',
      },
      'added;chunk;load;added;error;',
    );
  });

  test('timers have numbers, an aborted request gives an Error, and the page can handle its own failures', () =>
    expectSaid(
      {
        'main.js': `const id = setTimeout(() => say('not cleared')); clearTimeout(String(id)); say(typeof id);
          await fetch('/main.js', { signal: AbortSignal.abort() }).catch((error) => say(error instanceof Error, error.name));
          class Mine extends Error {} say(new Error() instanceof Mine);
          for (const type of ['error', 'unhandledrejection'])
            addEventListener(type, (event) => (event.preventDefault(), say((event.reason ?? event.error).message)));
          queueMicrotask(() => { throw new Error('thrown') }); Promise.reject(new Error('rejected'))`,
      },
      'number;true AbortError;false;thrown;rejected;',
    ));

  test('fetched and cloned data is of the page’s own realm', () =>
    expectSaid(
      {
        'main.js': `const data = await (await fetch(new Request('../list.json'))).json();
          const request = Object.assign(new XMLHttpRequest(), { responseType: 'json' });
          await new Promise((done) => (request.open('GET', '/list.json'), (request.onload = done), request.send()));
          for (const each of [data, structuredClone(data), request.response]) say(each instanceof Array, each[0].constructor === Object);
          say(new TextEncoder().encode('') instanceof Uint8Array, typeof process, (await fetch('/gone.json')).status)`,
        'list.json': '[{}]',
      },
      'true true;true true;true true;true undefined 404;',
    ));
});

describe('sheets', () => {
  const WIDTHS = `<i></i><b></b><u></u><s></s><style>i, b, u, s { display: block }</style><script>
    addEventListener('load', () => say(...[...document.querySelectorAll('i, b, u, s')].map((it) => it.offsetHeight)))</script>`;

  test('an import keeps its place, its layer and its conditions, and a cycle ends', () =>
    expectSaid(
      {
        'css/a.css': `@charset "utf-8"; @import url(deep/b.css) layer(low); @import 'print.css' print;
          @import url("grid.css") supports(display: grid) (min-width: 100px); i { height: 1px } @import "print.css";`,
        'css/deep/b.css': '@import "../a.css"; html i { height: 9px } b { height: 2px',
        'css/print.css': 'u { height: 9px !important }',
        'css/grid.css': 'u { height: 3px }',
        'inline.css': 's { height: 4px }',
      },
      '1 2 3 4;',
      `<link rel="stylesheet" href="/css/a.css"><style>@import "/inline.css";</style>${WIDTHS}`,
    ));

  test('a link counts as its attributes say, also when its own load changes them', () =>
    expectSaid(
      { 'i.css': 'i { height: 1px }', 'b.css': 'b { height: 2px }', 'off.css': 'u, s { height: 9px }' },
      '1 2 0 0;',
      `<link rel="stylesheet" href="/i.css" media="print" onload="this.media='all'"><link rel="StyleSheet" href="/b.css">
        <link rel="alternate stylesheet" title="x" href="/off.css"><link rel="stylesheet" disabled href="/off.css">
        <noscript><link rel="stylesheet" href="/off.css"></noscript>${WIDTHS}`,
    ));

  test('one that the app adds applies once it has loaded, follows its address, and goes with its link', () =>
    expectSaid(
      {
        'main.js': `const box = document.body.appendChild(document.createElement('div'));
          const loaded = (link, more) => new Promise((onload) => document.head.contains(Object.assign(link, { onload }, more)) || document.head.append(link));
          await loaded(document.createElement('link'), { rel: 'modulepreload', href: '/later.js' });
          const link = document.createElement('link');
          await loaded(link, { rel: 'stylesheet', href: '/a.css' }); say(box.offsetHeight, link.sheet.cssRules.length);
          await loaded(link, { href: '/b.css' }); say(box.offsetHeight);
          link.remove(); say(box.offsetHeight)`,
        'later.js': 'say("only preloaded")',
        'a.css': 'div { height: 1px }',
        'b.css': 'div { height: 2px }',
      },
      '1 1;2;0;',
    ));

  test('a file is read in the encoding that it declares', () =>
    expectSaid(
      {
        'a.css': Buffer.from('@charset "windows-1252"; .caf\xe9\x80 { height: 1px }', 'latin1'),
        'b.css': Buffer.from('\uFEFFb { height: 2px }', 'utf16le'),
      },
      '1 2 0 0;',
      `<link rel="stylesheet" href="/a.css"><link rel="stylesheet" href="/b.css">${WIDTHS.replace('<i>', '<i class="café€">')}`,
    ));
});

describe('documents', () => {
  const FILES = {
    'index.html':
      page(`<a id="next" href="/next.html">Next</a><button id="reload" onclick="location.reload()">Reload</button>
      <button id="route" onclick="history.pushState({ n: 1 }, '', '/route#part')">Route</button>
      <form action="/next.html"><input id="query" name="q"></form><style data-kit>#next-title { display: none }</style>${MAIN}`),
    'main.js': `sessionStorage.loads = Number(sessionStorage.loads ?? 0) + 1;
      customElements.define('my-part', class extends HTMLElement {});
      say('load', sessionStorage.loads, typeof leftover, location.pathname + location.hash, history.state?.n);
      window.leftover = 1;
      document.addEventListener('ping', () => say('heard'));
      setInterval(() => window.isNext && say('ticked'), 1);
      addEventListener('pagehide', () => (sessionStorage.left = 'left'));`,
    'next.html':
      page(`<h1 id="next-title">Next</h1><script>window.isNext = true; document.dispatchEvent(new Event('ping'));
      setTimeout(() => say(location.search, sessionStorage.left, typeof leftover), 20)</script>`),
  };

  test('a link loads another page, which has nothing of the first but its storage, and Back returns', async () => {
    const app = await openSite(folderOf(FILES));
    await app.view(withId('next')).click();
    await app.view(withId('next-title')).isDisplayed();
    await app.view(withId('out')).hasText('left undefined;');
    await device.pressBack();
    await app.view(withId('out')).hasText('load 2 undefined / ;');
  });

  test('a reload keeps the router’s path, fragment and state', async () => {
    const app = await openSite(folderOf(FILES));
    await app.view(withId('route')).click();
    await app.view(withId('reload')).click();
    await app.view(withId('out')).hasText('load 2 undefined /route#part 1;');
  });

  test('a form goes to its page', async () => {
    const app = await openSite(folderOf(FILES));
    await app
      .view(new KEditText(withId('query')))
      .typeText('tea')
      .pressKey('Enter');
    await app.view(withId('out')).hasText('?q=tea left undefined;');
  });

  test.each([
    `<script>location.replace('/next.html?sent')</script>`,
    `<meta http-equiv="Refresh" content="0; URL='/next.html?sent'">`,
  ])('%s sends the user on', async (html) => {
    const files = { ...FILES, 'index.html': html };
    const app = await openSite(folderOf(files));
    await app.view(withId('out')).hasText('?sent undefined;');
  });
});
