import { behaviour } from '../../support/behaviour';

behaviour(
  'an event goes down, to its target, and up to the window',
  '<div><b></b></div>',
  ({ $ }) => {
    const seen = [];
    for (const [name, target] of Object.entries({ window, document, div: $('div'), b: $('b') })) {
      target.addEventListener('ping', (event) => seen.push(`${name} ${event.eventPhase}`));
      target.addEventListener('ping', (event) => seen.push(`${name} capture ${event.eventPhase}`), true);
    }
    $('b').dispatchEvent(new Event('ping', { bubbles: true }));
    return seen;
  },
  ['window capture 1', 'document capture 1', 'div capture 1', 'b capture 2', 'b 2', 'div 3', 'document 3', 'window 3'],
);

behaviour(
  'an event that does not bubble is still captured',
  '<b id=b></b>',
  ({ $, log }) => {
    const seen = log('scroll');
    document.body.addEventListener('scroll', () => seen.push('bubbled'));
    $('b').dispatchEvent(new Event('scroll'));
    return seen;
  },
  ['scroll@b'],
);

behaviour(
  'listeners honour once, signal, duplicates and removal during a dispatch',
  '<b></b>',
  ({ $ }) => {
    const seen = [];
    const [twice, removed, control] = [() => seen.push('twice'), () => seen.push('removed'), new AbortController()];
    $('b').addEventListener('x', () => ($('b').removeEventListener('x', removed), seen.push('once')), { once: true });
    for (const listener of [twice, twice, removed]) $('b').addEventListener('x', listener);
    $('b').addEventListener('x', { handleEvent: () => seen.push('signal') }, { signal: control.signal });
    $('b').dispatchEvent(new Event('x'));
    control.abort();
    $('b').dispatchEvent(new Event('x'));
    return seen;
  },
  ['once', 'twice', 'signal', 'twice'],
);

behaviour(
  'propagation stops, and a passive listener cannot cancel',
  '<p><b></b></p>',
  ({ $ }) => {
    const seen = [];
    $('b').addEventListener('x', (event) => event.preventDefault(), { passive: true });
    $('b').addEventListener('x', (event) => event.stopImmediatePropagation());
    for (const name of ['b', 'p']) $(name).addEventListener('x', () => seen.push(name));
    return [$('b').dispatchEvent(new Event('x', { bubbles: true, cancelable: true })), seen];
  },
  [true, []],
);

behaviour(
  'a handler property keeps its place, and cancels by returning false',
  '<b></b>',
  ({ $ }) => {
    const seen = [];
    $('b').onpointerup = () => seen.push('old');
    $('b').addEventListener('pointerup', () => seen.push('listener'));
    $('b').onpointerup = () => (seen.push('new'), false);
    return [$('b').dispatchEvent(new MouseEvent('pointerup', { cancelable: true })), seen, 'oninput' in document];
  },
  [false, ['new', 'listener'], true],
);

behaviour(
  'an inline handler sees its element, its event and the scripts’ constants',
  `<script>const greeting = 'hi'; let count = 0;</script><b id=b onclick="count++; this.title = [greeting, id, event.type, count]"></b>`,
  ({ $ }) => ($('b').click(), $('b').title),
  'hi,b,click,1',
);

behaviour(
  'what a listener throws goes to onerror, and later listeners still run',
  `<b></b><script>document.querySelector('b').addEventListener('x', () => { throw new RangeError('boom'); });</script>`,
  ({ $ }) => {
    const seen = [];
    window.onerror = (_message, _file, _line, _column, error) => Boolean(seen.push(error.message));
    $('b').addEventListener('x', () => seen.push('next'));
    $('b').dispatchEvent(new Event('x'));
    return seen;
  },
  ['boom', 'next'],
);

behaviour(
  'window.event is the event being dispatched',
  '<b></b>',
  ({ $ }) => {
    let during;
    $('b').onclick = () => (during = window.event.type);
    $('b').click();
    return [during, window.event === undefined];
  },
  ['click', true],
);

behaviour(
  'event classes keep their fields and their ancestry',
  '',
  () => {
    const pointer = new PointerEvent('pointerdown', { clientX: 5, pointerId: 3, shiftKey: true });
    const key = new KeyboardEvent('keydown', { key: 'a', code: 'KeyA' });
    const old = document.createEvent('CustomEvent');
    old.initCustomEvent('old', true, false, 7);
    return [
      pointer instanceof MouseEvent,
      pointer.x,
      pointer.pointerId,
      pointer.getModifierState('Shift'),
      key instanceof UIEvent,
      key.key,
      key.repeat,
      new WheelEvent('wheel', { deltaY: 2 }).deltaY,
      new InputEvent('input', { data: 'd' }).data,
      old.type,
      old.detail,
    ];
  },
  [true, 5, 3, true, true, 'a', false, 2, 'd', 'old', 7],
);

behaviour(
  'a shadow tree hides its targets, and keeps events that are not composed',
  '<div id=host></div>',
  ({ $, log }) => {
    const seen = log('open closed');
    const inner = $('div').attachShadow({ mode: 'open' }).appendChild(document.createElement('i'));
    document.addEventListener('open', (event) =>
      seen.push(
        event
          .composedPath()
          .map((node: Node) => node.nodeName)
          .join(),
      ),
    );
    inner.dispatchEvent(new Event('open', { bubbles: true, composed: true }));
    inner.dispatchEvent(new Event('closed', { bubbles: true }));
    return seen;
  },
  ['open@host', 'I,#document-fragment,DIV,BODY,HTML,#document,'],
);

behaviour(
  'focus moves with its four events',
  '<input id=a><input id=b>',
  ({ $, log }) => {
    const seen = log('focus focusin blur focusout');
    $('#a').focus();
    $('#b').focus();
    const active = document.activeElement.id;
    $('#b').blur();
    return [seen, active, document.activeElement.tagName];
  },
  [['focus@a', 'focusin@a', 'blur@a', 'focusout@a', 'focus@b', 'focusin@b', 'blur@b', 'focusout@b'], 'b', 'BODY'],
);

behaviour(
  'only what is focusable takes the focus',
  '<div></div><a></a><a href=#></a><p tabindex=-1></p><button disabled></button><fieldset disabled><input></fieldset><span contenteditable>x</span>',
  () =>
    [...document.querySelectorAll<HTMLElement>('body *')]
      .filter((it) => (it.focus(), document.activeElement === it))
      .map((it) => it.localName),
  ['a', 'p', 'span'],
);

behaviour(
  'a hidden or inert control refuses the focus',
  '<input hidden><input style="visibility: hidden"><p inert><input></p>',
  () => [...document.querySelectorAll('input')].map((it) => (it.focus(), document.activeElement === it)),
  [false, false, false],
  { jsdom: 'its focus ignores styles' },
);

behaviour(
  'the focus stays where it is when an inert control asks for it',
  '<input id="free"><p inert><button></button></p>',
  ({ $ }) => ($('input').focus(), $('button').focus(), document.activeElement!.id),
  'free',
);

behaviour(
  'the focus shows in selectors and in shadow roots, and ends with removal',
  '<p><span id=host></span></p>',
  ({ $ }) => {
    const shadow = $('span').attachShadow({ mode: 'open' });
    const input = shadow.appendChild(document.createElement('input'));
    input.focus();
    const during = [document.activeElement.id, shadow.activeElement === input, input.matches(':focus')];
    $('p').remove();
    return [during, document.activeElement.tagName];
  },
  [['host', true, true], 'BODY'],
  { jsdom: 'it keeps the focus in a removed shadow tree' },
);

behaviour(
  'a control that is hidden or disabled loses the focus',
  '<input id=a><button id=b></button>',
  async ({ $, log }) => {
    const seen = log('blur');
    for (const [id, property] of [
      ['#a', 'hidden'],
      ['#b', 'disabled'],
    ]) {
      $(id).focus();
      $(id)[property] = true;
      while (document.activeElement !== document.body) await new Promise(requestAnimationFrame);
    }
    return seen;
  },
  ['blur@a', 'blur@b'],
  { jsdom: 'it cannot blur a disabled control' },
);
