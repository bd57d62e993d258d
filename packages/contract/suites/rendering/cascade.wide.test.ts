import { probe } from '../../support/probe';

describe('the cascade', () => {
  probe(
    'ranks by importance, layer, specificity and order',
    `<style>@layer low, high; @layer high { p { order: 2; flex-grow: 2 !important } }
      @layer low { #a { order: 1; flex-grow: 1 !important } }
      .x { z-index: 1; width: 10px !important } p { z-index: 2 } :where(#a) { z-index: 3 }</style>
      <p id="a" class="x" style="width: 20px; flex-grow: 3"></p>`,
    ({ css }) => css('a', 'order flex-grow z-index width'),
    '2|1|1|10px',
  );

  probe(
    'drops what is invalid and keeps what came before',
    `<style>#a { height: 10px; height: 20; display: flex; display: -moz-box; margin: 1px; margin: 2px x }
      #a, :-moz-focusring { color: red }</style><div id="a"></div>`,
    ({ css }) => css('a', 'height display margin color'),
    '10px|flex|1px|rgb(0, 0, 0)',
  );

  probe(
    'resolves custom properties, fallbacks, cycles and @property',
    `<style>@property --own { syntax: '*'; inherits: false; initial-value: 3px }
      body { --gap: 4px; --pair: var(--gap) calc(var(--gap) * 2); --own: 9px }
      #a { --x: var(--y); --y: var(--x); padding: var(--pair); margin-top: var(--x, 7px); margin-left: var(--own);
        height: 5px; height: var(--none) }</style><div id="a"></div>`,
    ({ css }) => css('a', 'padding margin-top margin-left height --gap'),
    '4px 8px|7px|3px|0px|4px',
  );

  probe(
    'converts units and formulas',
    `<style>html { font-size: 62.5% } #a { font: bold 2rem/1.5 Arial; width: clamp(1em, 10vw, 50%);
      height: calc((1in - 6pt) / 2); margin-left: calc(10% - 1em) }</style><div id="a"></div>`,
    ({ css }) => css('a', 'font-size line-height font-weight width height margin-left'),
    '20px|30px|700|80px|44px|60px',
  );

  probe(
    'maps logical properties by direction',
    `<style>p { margin-inline: 1px 2px; border-inline-start: 3px solid; block-size: 4px }</style>
      <p id="a"></p><p id="b" dir="rtl"></p>`,
    ({ css }) => ['a', 'b'].map((id) => css(id, 'margin-left border-right-width height')),
    ['1px|0px|4px', '2px|3px|4px'],
  );

  probe(
    'applies @media, @supports, nesting and escaped class names',
    `<style>.md\\:w-1\\/2 { @media (width >= 48rem) { width: 50% } &:not(.no) { order: 1 } b & { order: 2 } > i { order: 3 } }
      @media (max-width: 700px), print { p { z-index: 1 } } @supports not (display: grid) { p { z-index: 2 } }
      @supports (display: grid) and (not (display: nonsense)) { p { flex-grow: 4 } }</style>
      <p id="a" class="md:w-1/2"><i id="b"></i></p>`,
    ({ css }) => [css('a', 'width order z-index flex-grow'), css('b', 'order')],
    ['400px|1|auto|4', '3'],
  );

  probe(
    'answers container queries, and again when the container resizes',
    `<style>#box { container: card / inline-size; width: 300px } @container card (min-width: 400px) { #a { display: none } }</style>
      <div id="box"><p id="a"></p></div>`,
    ({ $, css }) => [css('a', 'display'), (($('box').style.width = '500px'), css('a', 'display'))],
    ['block', 'none'],
  );

  probe(
    'writes colours as Chromium does',
    '<style id="sheet"></style><p id="a"></p>',
    ({ $, css }) =>
      [
        '#F80',
        '#ff000080',
        'RebeccaPurple',
        'hsl(120deg 100% 25% / 30%)',
        'rgb(10% 0 300)',
        'hwb(0 20% 20%)',
        'transparent',
        'oklch(62.3% .214 259.815)',
        'color-mix(in srgb, red 25%, transparent)',
        'color-mix(in oklab, oklab(50% .1 -.1) 20%, transparent)',
        'rgba(1 2 3 / 50%)',
        'rgb(1, 2, 3, .5)',
        'hsla(240, 100%, 50%)',
        'fed',
      ].map(
        (color) => (($('sheet').textContent = `p { background: url(data:,) ${color} }`), css('a', 'background-color')),
      ),
    [
      'rgb(255, 136, 0)',
      'rgba(255, 0, 0, 0.5)',
      'rgb(102, 51, 153)',
      'rgba(0, 128, 0, 0.3)',
      'rgb(26, 0, 255)',
      'rgb(204, 51, 51)',
      'rgba(0, 0, 0, 0)',
      'oklch(0.623 0.214 259.815)',
      'color(srgb 1 0 0 / 0.25)',
      'oklab(0.5 0.1 -0.1 / 0.2)',
      'rgba(1, 2, 3, 0.5)',
      'rgba(1, 2, 3, 0.5)',
      'rgb(0, 0, 255)',
      'rgba(0, 0, 0, 0)',
    ],
  );

  probe(
    'gives resolved values',
    `<style>#a { position: absolute; left: 10%; width: 25%; height: 40px; padding: 1%; overflow-x: hidden; display: inline-flex;
      white-space: pre-line; transform: translate(50%, 0) scale(2); border: thin solid; color: blue }
      #a::after { content: 'x' }</style><span id="a"></span>`,
    ({ css }) => [
      css('a', 'left right width padding overflow display white-space transform border'),
      css('a', 'content', '::after'),
      css('a', 'content', '::before'),
    ],
    [
      '80px|502px|200px|8px|hidden auto|flex|pre-line|matrix(2, 0, 0, 2, 109, 0)|1px solid rgb(0, 0, 255)',
      '"x"',
      'none',
    ],
  );

  probe(
    'gives nothing for a detached element, and refuses what is no element',
    '',
    ({ css }) => {
      try {
        getComputedStyle(null as never);
      } catch (error) {
        return [css(document.createElement('p'), 'display'), (error as Error).name];
      }
    },
    ['', 'TypeError'],
  );
});

describe('restyling', () => {
  probe(
    'follows classes, attributes, siblings and descendants',
    `<style>.on p { order: 1 } [data-x=y] + p { order: 2 } p:last-child { z-index: 1 } div:has(b) { order: 3 }</style>
      <div id="box"><i id="i"></i><p id="a"></p></div>`,
    ({ $, css }) =>
      [
        () => undefined,
        () => $('box').classList.add('on'),
        () => ($('i').dataset.x = 'y'),
        () => $('box').append(document.createElement('b')),
        () => $('i').remove(),
      ].map((change) => (change(), `${css('a', 'order z-index')} ${css('box', 'order')}`)),
    ['0|1 0', '1|1 0', '2|1 0', '2|auto 3', '1|auto 3'],
  );

  probe(
    'follows ticks, values and the focus, which make no mutation',
    `<style>:checked ~ p { order: 1 } :placeholder-shown ~ p { z-index: 1 } div:focus-within p { flex-grow: 1 }</style>
      <div><input id="tick" type="checkbox"><input id="field" placeholder="x"><p id="a"></p></div>`,
    ({ $, css }) =>
      [() => undefined, () => ($('tick').checked = true), () => ($('field').value = 'v'), () => $('field').focus()].map(
        (change) => (change(), css('a', 'order z-index flex-grow')),
      ),
    ['0|1|0', '1|1|0', '1|auto|0', '1|auto|1'],
  );

  probe(
    'follows sheets that are edited, adopted and removed',
    '<p id="a"></p>',
    ({ css }) => {
      const style = document.head.appendChild(document.createElement('style'));
      const made = new CSSStyleSheet();
      return [
        () => style.sheet!.insertRule('p { order: 1 }'),
        () => style.sheet!.insertRule('@media (min-width: 1px) { p { order: 2 } }', 1),
        () => style.sheet!.deleteRule(1),
        () => (made.replaceSync('p { order: 3 }'), document.adoptedStyleSheets.push(made)),
        () => made.replaceSync('p { order: 4 }'),
        () => (document.adoptedStyleSheets = []),
        () => style.remove(),
      ].map((change) => (change(), css('a', 'order')));
    },
    ['1', '2', '1', '3', '4', '1', '0'],
  );

  probe(
    'keeps shadow trees apart, but for :host, ::slotted, ::part and inheritance',
    `<style>p { order: 9 } #host { --n: 5; z-index: 1 } #host::part(inner) { flex-grow: 2 }</style>
      <div id="host" class="big"><b id="in" slot="s"></b><i id="out"></i></div>`,
    ({ $, css, rect }) => {
      rect('host');
      const root = $('host').attachShadow({ mode: 'open' });
      root.innerHTML = `<style>:host { z-index: 2; order: 1 } :host(.big) p { z-index: var(--n) } ::slotted(b) { order: 3 }</style>
        <p part="inner"><slot name="s"></slot></p>`;
      const seen = [
        css('host', 'z-index order'),
        css(root.querySelector('p'), 'order z-index flex-grow'),
        css('in', 'order'),
        $('out').checkVisibility(),
      ];
      $('host').className = '';
      $('out').slot = 's';
      return [...seen, css(root.querySelector('p'), 'z-index'), $('out').checkVisibility()];
    },
    ['1|1', '0|5|2', '3', false, 'auto', true],
  );
});

describe('what is rendered', () => {
  probe(
    'innerText',
    `<div id="a"> One <b> two</b><span hidden>no</span><i style="visibility: hidden">no</i><p style="text-transform: uppercase">three</p>
      four<br>five <button>six</button> <pre> a\n b</pre><table><tr><td>1</td><td>2</td></tr><tr><td>3</td></tr></table></div>`,
    ({ $ }) => $('a').innerText,
    'One two\n\nTHREE\n\nfour\nfive six\n a\n b\n1\t2\n3',
  );

  probe(
    'checkVisibility',
    `<details><summary id="a">s</summary><p id="b"></p></details><dialog><p id="c"></p></dialog>
      <div style="opacity: 0"><p id="d"></p></div><p id="e" style="display: contents"></p>`,
    ({ $ }) => [
      ...[...'abcde'].map((id) => $(id).checkVisibility()),
      $('d').checkVisibility({ opacityProperty: true }),
    ],
    [true, false, false, true, false, false],
  );

  probe(
    'matchMedia and CSS',
    '',
    () => [
      ...[
        '(min-width: 800px)',
        '(400px < width < 800px)',
        'not print',
        '(prefers-color-scheme: dark)',
        '(hover)',
        '(orientation: landscape)',
      ].map((query) => matchMedia(query).matches),
      CSS.supports('position', 'sticky'),
      CSS.supports('position: sideways'),
      CSS.escape('1a b'),
    ],
    [true, false, true, false, true, true, true, false, '\\31 a\\ b'],
  );
});
