import type { InputStep, MouseButton, Point } from '../../../kscreen/src/protocol/input';

export interface Scenario {
  html: string;
  /** Runs in the page, from its source text. `$` finds an element by its id. */
  script?: ($: (id: string) => HTMLInputElement & HTMLDialogElement, window: Window) => void;
  steps: (InputStep | InputStep[])[];
  /** A known difference: the text that is taken out of both records. Each is listed in docs/input.md. */
  ignore?: RegExp;
  jsdomCannot?: string;
}

/** Every leaf is one row, 200 by 40, so that a step can name its place with no help from either layout. */
export const CSS = `
  body { margin: 0; font: 8px/10px sans-serif }
  [id] { display: block; box-sizing: border-box; width: 200px; height: 40px; margin: 0; padding: 0; border: 0; font: inherit }
  form[id], fieldset[id], details[id], .group[id] { height: auto }
  dialog:not([open]), [id][hidden] { display: none }
  [id].scroller { height: 200px; overflow: auto; scrollbar-width: none }
  [id].large { width: 1000px; height: 1000px }`;

const row = (index: number, x = 150): Point => ({ x, y: index * 40 + 20 });
const move = (to: Point): InputStep => ({ type: 'mouseMove', to });
const down = (button: MouseButton = 'left', clickCount = 1): InputStep => ({ type: 'mouseDown', button, clickCount });
const up = (button: MouseButton = 'left', clickCount = 1): InputStep => ({ type: 'mouseUp', button, clickCount });
const click = (index: number, button?: MouseButton) => [move(row(index)), down(button), up(button)];
const doubleClick = (index: number) => [...click(index), down('left', 2), up('left', 2)];
const press = (keys: string) => keys.split(' ').map((key): InputStep => ({ type: 'press', key }));
const type = (text: string): InputStep => ({ type: 'type', text });
const insert = (text: string): InputStep => ({ type: 'insert', text });
const wheel = (deltaX: number, deltaY: number): InputStep => ({ type: 'wheel', deltaX, deltaY });
const hold = (ms: number): InputStep => ({ type: 'hold', ms });
const tabs = (count: number, key = 'Tab') => press(Array(count).fill(key).join(' '));
const tap = (index: number, ...between: InputStep[]): InputStep[] => [
  { type: 'touchStart', at: row(index) },
  ...between,
  { type: 'touchEnd' },
];
/** Rests before lifting, so that Chromium does not fling. */
const swipe = (from: Point, x: number, y: number): InputStep[] => [
  { type: 'touchStart', at: from },
  ...[0.1, 0.4, 0.7, 1].map((part): InputStep => ({
    type: 'touchMove',
    at: { x: from.x + x * part, y: from.y + y * part },
  })),
  hold(200),
  { type: 'touchEnd' },
];

/** Chromium drops some moves of a pan, and predicts its distance: only whether the box moved is compared. */
const PAN_DETAIL = /^touchmove \w+ bm .*|(?<="scroll\w+":)[1-9][\d.]*/g;

/** Chromium notices a new element under a resting mouse in its next frame; headless, at the next mouse event. */
const HOVER = /^(mouse|pointer)(over|out|enter|leave) .*/;

const buttons = '<div id=g class=group><button id=a>A</button><button id=b>B</button></div><div id=c></div>';
const fields = '<input id=a><input id=b>';
const radios = `<input id=a type=radio name=r><input id=b type=radio name=r disabled><input id=c type=radio name=r>
  <input id=d type=radio name=r><button id=e></button>`;
const options =
  '<option id=o1>Apple<option id=o2 disabled>Banana<option id=o3>Cherry<option id=o4>Chive<option id=o5>Date';
const scroller = (style = '') => `<div id=s class=scroller><div id=a class=large style="${style}"></div></div>`;
const cancelling = (html: string, event: string, steps: Scenario['steps']): Scenario => ({
  html: `<div data-cancel=${event}>${html}</div>`,
  script: (_, { document }) => {
    const box = document.querySelector('[data-cancel]');
    box.addEventListener(box.getAttribute('data-cancel'), (e) => e.preventDefault());
  },
  steps,
});

export const scenarios: Record<string, Scenario> = {
  click: { html: buttons, steps: [click(0), click(1), click(2)] },
  'click between pixels': { html: buttons, steps: [move({ x: 50.5, y: 20.75 }), down(), up()] },
  'double click': { html: buttons, steps: [doubleClick(0)] },
  'right and middle click': { html: buttons, steps: [click(2, 'middle'), click(0, 'right')], ignore: /^paste.*/ },
  'press on one element and release on another': { html: buttons, steps: [move(row(0)), down(), move(row(1)), up()] },
  'cancelled pointerdown': cancelling(buttons, 'pointerdown', [click(0), move(row(1))]),
  'cancelled mousedown': cancelling(buttons, 'mousedown', [click(0)]),
  'disabled controls': {
    html: `<input id=a><button id=b disabled></button><button id=c disabled><span id=d></span></button>
      <fieldset id=e disabled><input id=f type=checkbox><div id=h></div></fieldset>`,
    steps: [click(0), click(1), click(2), click(3), click(4)],
  },
  'element removed by mousedown': {
    html: buttons,
    script: ($) => $('c').addEventListener('mousedown', () => $('c').remove()),
    steps: [click(2)],
    ignore: HOVER,
  },
  'icon replaced by mousedown': {
    html: '<button id=a><span id=b></span></button>',
    script: ($) => $('a').addEventListener('mousedown', () => ($('a').innerHTML = '<span id=c></span>')),
    steps: [click(0)],
    ignore: HOVER,
  },
  'row slides under the mouse after a click': {
    html: buttons,
    script: ($) => $('a').addEventListener('click', () => ($('a').hidden = true)),
    steps: [click(0)],
    ignore: /^(blur|focusout|focus is on|a \{).*/,
  },
  'pointer capture': {
    html: buttons,
    script: ($) => $('g').addEventListener('pointerdown', (e) => $('g').setPointerCapture(e.pointerId)),
    steps: [move(row(0)), down(), move(row(2)), up(), click(1)],
  },
  label: {
    html: '<label id=a for=b></label><input id=b type=checkbox><label id=c for=d></label><input id=d>',
    steps: [click(0), click(2), type('x')],
  },
  checkbox: { html: '<input id=a type=checkbox>', steps: [click(0), press('Space Enter')] },
  'cancelled checkbox click': cancelling('<input id=a type=checkbox>', 'click', [click(0)]),
  radio: {
    html: radios,
    steps: [click(0), click(2), click(2), press('ArrowDown ArrowRight ArrowUp Space Tab Shift+Tab')],
  },
  'Tab into unchecked radios': { html: radios, steps: [press('Tab Space Tab')] },
  'select by keys': {
    html: `<select id=a>${options}</select>`,
    steps: [press('Tab ArrowDown ArrowDown ArrowUp End ArrowDown Home PageDown'), type('chi')],
  },
  'select through its menu': {
    html: `<select id=a>${options}</select>`,
    steps: [click(0), hold(200), press('ArrowDown Enter')],
  },
  'select menu left by Escape': {
    html: `<select id=a>${options}</select>`,
    steps: [press('Tab Space'), hold(200), press('d Escape')],
  },
  'select menu left by Tab': {
    html: `<select id=a>${options}</select><input id=b>`,
    steps: [press('Tab Enter'), hold(200), press('End Tab')],
  },
  'list box': {
    html: `<select id=a size=5 style="height:200px">${options}</select>`,
    steps: [click(2), press('ArrowDown')],
  },
  typing: { html: fields, steps: [click(0), type('Hi é1!'), press('Backspace Tab'), insert('all at once'), click(0)] },
  'caret keys': {
    html: '<input id=a value="one two three">',
    steps: [
      click(0),
      press('Control+ArrowLeft ArrowLeft Shift+Home Delete End Control+Backspace Home Shift+ArrowRight'),
    ],
  },
  'deleting nothing': { html: fields, steps: [click(0), press('Backspace Delete'), insert('')] },
  'select all and replace': {
    html: '<input id=a value=old><input id=b type=email value=a@b.c><input id=c value=old>',
    steps: [0, 1]
      .flatMap((at) => [click(at), press('Control+A'), insert('new')])
      .concat([click(2), press('Control+a'), insert('')]),
  },
  'double click in a field': { html: '<input id=a value="one two">', steps: [doubleClick(0), type('x')] },
  'an edit undone sends no change': { html: fields, steps: [click(0), type('x'), press('Backspace Tab')] },
  'keys with modifiers': {
    html: fields,
    steps: [click(0), press('Shift+a Shift+KeyB Shift+Digit1 Alt+x Meta+a y + Shift++ F2 Escape')],
  },
  'cancelled keydown': cancelling(fields, 'keydown', [click(0), type('x'), press('Tab')]),
  'cancelled keypress': cancelling(fields, 'keypress', [click(0), type('x')]),
  'cancelled beforeinput': cancelling(fields, 'beforeinput', [click(0), type('x')]),
  'focus moved by input': {
    html: fields,
    script: ($) => $('a').addEventListener('input', () => $('b').focus()),
    steps: [click(0), type('12')],
  },
  'focus moved by keydown': {
    html: fields,
    script: ($) => $('a').addEventListener('keydown', () => $('b').focus()),
    steps: [click(0), type('1')],
    ignore: /.microtask./,
  },
  'value rewritten by input': {
    html: fields,
    script: ($) => $('a').addEventListener('input', () => ($('a').value = $('a').value.toUpperCase())),
    steps: [click(0), type('ab'), press('Tab')],
  },
  maxlength: {
    html: '<input id=a maxlength=2><textarea id=b maxlength=3></textarea>',
    steps: [click(0), type('abc'), click(1), insert('12345')],
  },
  readonly: {
    html: '<input id=a readonly value=x>',
    steps: [click(0), type('a'), press('Backspace Enter'), insert('b')],
  },
  textarea: {
    html: '<textarea id=a></textarea><input id=b>',
    steps: [click(0), type('ab\nc'), press('ArrowUp'), type('x'), press('Tab')],
  },
  'inserted line breaks': {
    html: '<input id=a><textarea id=b></textarea>',
    steps: [click(0), insert('a\nb'), click(1), insert('a\nb')],
  },
  email: { html: '<input id=a type=email>', steps: [click(0), type('a @b'), press('Backspace')] },
  number: { html: '<input id=a type=number><input id=b>', steps: [click(0), type('-1x.5e1'), press('Tab')] },
  'number steps': {
    html: '<input id=a type=number min=1 max=5 step=2 value=2>',
    steps: [press('Tab ArrowUp ArrowUp ArrowUp ArrowDown')],
  },
  search: { html: '<input id=a type=search>', steps: [click(0), type('a'), press('Escape')] },
  date: {
    html: '<input id=a type=date><input id=b>',
    steps: [press('Tab'), type('02292024'), press('ArrowLeft ArrowDown Backspace Tab Tab Tab')],
  },
  time: { html: '<input id=a type=time>', steps: [press('Tab'), type('0945P'), press('ArrowUp')] },
  contenteditable: {
    html: '<div id=a contenteditable>a<b>b</b></div>',
    steps: [click(0), type('cd'), press('Backspace Control+A'), insert('new'), press('Enter'), type('x')],
  },
  clipboard: {
    html: '<input id=a value=text><input id=b>',
    steps: [press('Tab Control+X Tab Control+V Control+A Control+C')],
  },
  'range keys': { html: '<input id=a type=range step=5>', steps: [press('Tab ArrowRight PageDown End ArrowUp Home')] },
  'range drag': { html: '<input id=a type=range max=10>', steps: [move(row(0, 45)), down(), move(row(0, 155)), up()] },
  'Enter and Space': {
    html: '<button id=a></button><a id=b href="#x"></a><div id=c tabindex=0></div><details id=d><summary id=e></summary></details>',
    steps: [press('Tab Enter Space Tab Enter Space Tab Enter Space Tab Enter')],
  },
  'cancelled Space': cancelling(buttons, 'keydown', [click(0), press('Space Enter')]),
  'Enter in a form': {
    html: '<form id=f><input id=a><input id=b type=checkbox><button id=c type=button></button><button id=d></button></form>',
    steps: [click(0), type('x\n'), press('Tab Enter')],
    ignore: /(?<=^submit f bn)m/,
  },
  'Enter in forms with no button': {
    html: `<form id=f><input id=c></form><form id=g>${fields}</form>`,
    steps: [click(0), type('x\n'), click(1), type('y\n')],
  },
  'Enter in forms that cannot be sent': {
    html: '<form id=f><input id=a><button id=b disabled></button></form><form id=g><input id=c required><button id=d></button></form>',
    steps: [click(0), press('Enter'), click(2), press('Enter')],
  },
  'Tab order': {
    html: `<input id=a value=x><button id=b tabindex=2></button><button id=c disabled></button><a id=d></a><div id=e tabindex=1></div>
      <input id=f hidden><input id=g style="visibility:hidden"><div inert><input id=h></div><input id=i tabindex=-1>
      <details><input id=j><summary id=k></summary></details><textarea id=l>y</textarea><div id=m contenteditable></div>`,
    steps: [tabs(6), tabs(3, 'Shift+Tab')],
  },
  'Tab from a click': { html: '<input id=a><div id=b></div><input id=c>', steps: [click(1), tabs(1)] },
  'Tab to a scroller': { html: `${scroller()}<input id=b>`, steps: [tabs(2)], jsdomCannot: 'focus a scroller' },
  'shadow DOM': {
    html: '<div id=host class=group><button id=light></button></div><input id=after>',
    script: ($) => {
      const row = 'display:block;box-sizing:border-box;width:200px;height:40px;margin:0';
      $('host').attachShadow({ mode: 'open' }).innerHTML = `<input id=inner style="${row}"><slot></slot>`;
    },
    steps: [click(0), type('x'), tabs(2), tabs(2, 'Shift+Tab'), click(1)],
  },
  'modal dialog': {
    html: '<button id=a></button><dialog id=d><input id=b><input id=c></dialog><input id=e>',
    script: ($) => $('a').addEventListener('click', () => $('d').showModal()),
    steps: [press('Tab Enter Tab Shift+Tab Escape')],
  },
  wheel: { html: scroller(), steps: [move(row(1)), wheel(0, 120), hold(100), wheel(30, 0), hold(100)] },
  'cancelled wheel': cancelling(scroller(), 'wheel', [move(row(1)), wheel(0, 120)]),
  'scroll keys': {
    html: scroller(),
    steps: [click(1), ...['PageDown', 'ArrowDown', 'ArrowRight', 'Space'].map((key) => [...press(key), hold(100)])],
  },
  tap: { html: buttons, steps: [tap(0)] },
  'tap on a field': { html: fields, steps: [tap(1), type('x')] },
  'long press by finger': { html: buttons, steps: [tap(2, hold(1500))] },
  'cancelled touchstart': cancelling(buttons, 'touchstart', [tap(0), swipe(row(0), -100, 0)]),
  'cancelled touchend': cancelling(buttons, 'touchend', [tap(0)]),
  'tap with a cancelled pointerdown': cancelling(buttons, 'pointerdown', [tap(0)]),
  'swipe that pans': { html: scroller(), steps: [swipe(row(4), 0, -100)], ignore: PAN_DETAIL },
  'swipe with nothing to pan': { html: buttons, steps: [swipe(row(0), -100, 0)], ignore: PAN_DETAIL },
  'swipe across pan-y': { html: scroller('touch-action:pan-y'), steps: [swipe(row(4), -100, 0)] },
  'swipe along pan-y': { html: scroller('touch-action:pan-y'), steps: [swipe(row(4), 0, -100)], ignore: PAN_DETAIL },
  'swipe on touch-action none': { html: scroller('touch-action:none'), steps: [swipe(row(4), 0, -100)] },
  'cancelled touchmove': cancelling(scroller(), 'touchmove', [swipe(row(4), 0, -100)]),
  'drag and drop': {
    html: '<div id=a draggable=true></div><div id=b></div><div id=c></div>',
    script: ($) => {
      $('a').addEventListener('dragstart', (e) => e.dataTransfer.setData('text/plain', 'carried'));
      $('c').addEventListener('dragover', (e) => e.preventDefault());
      $('c').addEventListener('drop', (e) => ($('c').value = e.dataTransfer.getData('text/plain')));
    },
    steps: [move(row(0)), down(), move(row(0, 120)), move(row(1)), move(row(2)), move(row(2, 120)), up()],
  },
};
