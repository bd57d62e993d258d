import { probe } from '../../support/probe';

const scroller = (style: string, content = '<div style="width: 500px; height: 1000px; flex: none"></div>') =>
  `<div id="s" style="width: 200px; height: 100px; overflow: auto; ${style}">${content}</div>`;
const rows = (count: number, style = '') =>
  Array.from({ length: count }, (_, index) => `<div id="r${index}" style="height: 40px; ${style}"></div>`).join('');

describe('boxes', () => {
  probe(
    'rect, offset, client and scroll sizes agree',
    `<div id="p" style="position: relative; margin: 10px; border: 2px solid; padding: 3px">
      ${scroller('border: 5px solid; padding: 7px; transform: scale(2); transform-origin: 0 0')}</div>`,
    ({ $, rect }) => [
      rect('s'),
      $('s').offsetParent.id,
      ...'offsetTop offsetWidth clientTop clientHeight scrollHeight scrollWidth'.split(' ').map((name) => $('s')[name]),
    ],
    ['15 15 448 248', 'p', 3, 224, 5, 114, 1014, 514],
  );

  probe(
    'what collapses in a browser collapses',
    `<div><div id="a" style="height: 100%; overflow: auto"><div style="position: absolute; height: 50px"></div></div></div>
      <div style="display: flex; flex-direction: column"><div id="b" style="flex: 1 1 0px; overflow: auto">${rows(3)}</div></div>
      <div id="c" style="contain: strict">${rows(3)}</div>
      <div style="min-height: 200px"><div id="d" style="height: 100%"></div></div>`,
    ({ $ }) => [...'abcd'].map((id) => $(id).offsetHeight),
    [0, 0, 0, 0],
  );

  probe(
    'a list fills what flex and grid leave it, only when it may shrink',
    `<div style="display: flex; flex-direction: column; height: 200px"><div style="height: 50px; flex: none"></div>
        <div id="a" style="flex: 1; overflow: auto"><div id="b" style="height: 100%"></div>${rows(20)}</div></div>
      <div style="display: flex; flex-direction: column; height: 200px"><div id="c" style="flex: 1">${rows(20)}</div></div>
      <div style="display: grid; grid-template: 'h h' 30px 'n m' minmax(0, 1fr) / 100px 1fr; height: 200px">
        <div id="d" style="grid-area: m">${rows(20)}</div></div>`,
    ({ $, rect }) => [...[...'abc'].map((id) => $(id).offsetHeight), rect('d')],
    [150, 150, 800, '100 430 700 170'],
  );

  probe(
    'a subgrid follows the columns of its grid',
    `<div id="g" style="display: grid; grid-template-columns: 100px 1fr 50px; column-gap: 10px">
      <div style="display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; height: 5px"><i></i><i id="a"></i></div></div>`,
    ({ $, rect }) => [rect('a'), (($('g').style.gridTemplateColumns = '20px 30px 1fr'), rect('a'))],
    ['110 0 630 5', '30 0 30 5'],
  );

  probe(
    'odd values leave the rest of the page laid out',
    '<div id="g"><div id="i">text</div><div></div></div><div id="a" style="position: absolute; top: 3px; display: flex"><i style="width: 7px"></i></div>',
    ({ $, rect }) => {
      const containers = [
        'repeat(auto-fill, 0)',
        'repeat(auto-fill, 1fr)',
        'repeat(auto-fit, 9px) repeat(auto-fit, 9px)',
        'repeat(0, 1px)',
        '[a',
        '-5px -1fr',
        'xfr',
        'minmax(1fr)',
        '1e30px',
      ]
        .map((tracks) => `display: grid; grid-template-columns: ${tracks}`)
        .concat(
          'display: grid; grid-template-areas: "a b" "b"',
          'display: grid; grid-template-areas: ""',
          'display: flex; gap: 1e30px; width: calc(1px / 0)',
        );
      const items = [
        'grid-area: nowhere',
        'grid-area: a',
        'grid-column: span 0 / -900',
        'flex: -1 1e40; height: calc(0px / 0); aspect-ratio: 0 / 0',
      ];
      const sizes = containers.flatMap((container) =>
        items.map((item) => ($('g').setAttribute('style', container), $('i').setAttribute('style', item), rect('i'))),
      );
      return [sizes.filter((size) => /NaN|Infinity/.test(size)), rect('a')];
    },
    [[], '0 3 7 0'],
  );

  probe(
    'sizes are exact at millions of pixels, and stop at the cap',
    `${scroller('', '<div id="gap" style="height: 20000001px"></div><div id="a" style="height: 35px"></div><div style="height: 500px"></div>')}`,
    ({ $, rect }) => {
      $('gap').style.height = '5000001px';
      $('s').scrollTop = 5_000_000;
      const near = rect('a');
      $('gap').style.height = '50000000px';
      return [near, Math.round($('s').scrollHeight / 1000)];
    },
    ['0 1 200 35', 33554],
  );

  probe(
    'form controls have their default sizes',
    '<input id="a"><input id="b" type="checkbox"><textarea id="c"></textarea><button id="d"></button><select id="e"></select>',
    ({ $ }) => [...'abcde'].map((id) => [Math.round($(id).offsetWidth / 20), $(id).offsetHeight].join()),
    ['9,21', '1,13', '9,36', '1,6', '1,19'],
  );

  probe(
    'text wraps, and generated content takes room',
    `<style>p { font: 10px/20px monospace; width: 64px; margin: 0 } #c::before { content: ''; display: block; height: 7px }</style>
      <p id="a"><span id="s">aaaa bbbb cccc dddd eeee</span></p><p id="b" style="white-space: nowrap">aaaa bbbb cccc</p><p id="c"></p>`,
    ({ $ }) => [...[...'abc'].map((id) => $(id).offsetHeight), $('s').getClientRects().length],
    [60, 20, 7, 3],
  );

  probe(
    'a modal dialog is centred, over everything',
    `<button id="b" style="position: fixed; z-index: 9; inset: 0; width: 100%; height: 100%"></button>
      <div style="transform: scale(.5); overflow: hidden"><dialog id="d" style="width: 200px; height: 100px; padding: 0; border: 0"></dialog></div>`,
    ({ $, rect }) => {
      const hits = () => [document.elementFromPoint(400, 300)!.id, document.elementFromPoint(5, 5)!.id].join();
      $('d').showModal();
      const open = [rect('d'), hits()];
      $('d').close();
      return [...open, hits()];
    },
    ['300 250 200 100', 'd,d', 'b,b'],
  );

  probe(
    'hit testing follows stacking, clipping, pointer-events and inert',
    `<style>div { position: absolute; width: 50px; height: 50px }</style>
      <div id="top" style="z-index: 1"></div><div id="under"></div><div style="z-index: 2; pointer-events: none"></div>
      <div inert style="z-index: 3"></div><div style="z-index: 4; height: 0; overflow: hidden"><div></div></div>`,
    () => [
      document.elementsFromPoint(10, 10).map((each) => each.id || each.localName),
      document.elementFromPoint(-5, 5),
    ],
    [['top', 'under', 'html'], null],
  );
});

describe('scrolling', () => {
  probe(
    'clamps, and counts backwards in right-to-left and reversed content',
    scroller(''),
    ({ $ }) =>
      ['', 'direction: rtl', 'display: flex; flex-direction: column-reverse', 'overflow: visible'].map((style) => {
        $('s').setAttribute('style', `width: 200px; height: 100px; overflow: auto; ${style}`);
        return [9999, -9999]
          .map((to) => ($('s').scrollTo(to, to), `${$('s').scrollLeft},${$('s').scrollTop}`))
          .join(' ');
      }),
    ['300,900 0,0', '0,900 -300,0', '300,0 0,-900', '0,0 0,0'],
  );

  probe(
    'fires one scroll event in the next frame, and one when shrinking content pulls it back',
    scroller('overflow-anchor: none'),
    async ({ $, frames }) => {
      const log: unknown[] = [];
      $('s').addEventListener('scroll', () => log.push($('s').scrollTop));
      $('s').scrollTop = 100;
      $('s').scrollBy({ top: 400 });
      log.push('set');
      await frames();
      $('s').firstChild.style.height = '150px';
      await frames(3);
      return log;
    },
    ['set', 500, 50],
  );

  probe(
    'the window scrolls, and fixed and sticky boxes stay',
    `<div id="f" style="position: fixed; top: 5px; width: 9px; height: 9px"></div>
      <div style="height: 1000px"><div style="height: 100px"></div><div id="s" style="position: sticky; top: 10px; height: 50px"></div></div>
      <div style="height: 2000px"></div>`,
    ({ rect }) =>
      [300, 980].map(
        (y) => (scrollTo(0, y), `${scrollY} ${document.scrollingElement!.scrollTop}, ${rect('f')}, ${rect('s')}`),
      ),
    ['300 300, 0 5 9 9, 0 10 800 50', '980 980, 0 5 9 9, 0 -30 800 50'],
  );

  probe(
    'scrollIntoView aligns, with scroll-padding',
    scroller('scroll-padding-top: 10px', rows(20)),
    ({ $ }) =>
      ['start', 'center', 'end', 'nearest'].map(
        (block) => (($('s').scrollTop = 700), $('r10').scrollIntoView({ block }), $('s').scrollTop),
      ),
    [390, 365, 340, 390],
  );

  probe(
    'a smooth scroll has not arrived at once',
    scroller('scroll-behavior: smooth'),
    async ({ $ }) => {
      $('s').scrollTop = 300;
      const atOnce = $('s').scrollTop;
      await new Promise((resolve) => $('s').addEventListener('scrollend', resolve));
      return [atOnce, $('s').scrollTop];
    },
    [0, 300],
  );

  probe(
    'snaps',
    scroller('scroll-snap-type: y mandatory', rows(20, 'scroll-snap-align: start')),
    ({ $ }) => [(($('s').scrollTop = 95), $('s').scrollTop), ($('s').scrollBy(0, 5), $('s').scrollTop)],
    [80, 120],
  );

  probe(
    'holds the visible row still when rows are added above, unless told not to',
    scroller('', rows(20)),
    async ({ $, frames }) => {
      const seen = [];
      for (const anchor of ['auto', 'none']) {
        $('s').setAttribute('style', `height: 100px; overflow: auto; overflow-anchor: ${anchor}`);
        $('s').scrollTop = 200;
        await frames();
        $('s').prepend($('r0').cloneNode());
        await frames();
        seen.push($('s').scrollTop);
      }
      return seen;
    },
    [240, 200],
  );

  probe(
    'an offset survives hiding, but not removal',
    scroller(''),
    ({ $ }) => {
      const box = $('s');
      box.scrollTop = 70;
      return [() => (box.hidden = true), () => (box.hidden = false), () => document.body.append(box)].map(
        (change) => (change(), box.scrollTop),
      );
    },
    [0, 70, 0],
  );
});
