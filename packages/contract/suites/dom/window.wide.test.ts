import { behaviour } from '../../support/behaviour';

behaviour(
  'history keeps entries and goes back through them',
  '',
  async () => {
    history.pushState({ n: 1 }, '', '/one?q=1');
    history.pushState({ n: 2 }, '', 'two');
    history.replaceState({ n: 3 }, '', '#three');
    const last = [location.pathname, location.hash, history.state];
    const state = await new Promise(
      (resolve) => (addEventListener('popstate', (event) => resolve(event.state)), history.back()),
    );
    return [last, state, location.pathname + location.search];
  },
  [['/two', '#three', { n: 3 }], { n: 1 }, '/one?q=1'],
);

behaviour(
  'history refuses another origin',
  '',
  ({ thrown }) => thrown(() => history.pushState(null, '', 'https://other.invalid/')),
  'SecurityError',
);

behaviour(
  'a link to a fragment changes the hash, unless it is cancelled',
  '<a id=a href="#a">a</a><a id=b href="#b" onclick="return false">b</a>',
  async ({ $ }) => {
    const changed = new Promise<HashChangeEvent>((resolve) => addEventListener('hashchange', resolve));
    $('#a').click();
    $('#b').click();
    return [new URL((await changed).newURL).hash, location.hash, $('#b').hash, $('#a').origin === location.origin];
  },
  ['#a', '#a', '#b', true],
);

behaviour(
  'storage holds strings, as items and as properties',
  '',
  () => {
    localStorage.setItem('a', 1 as never);
    localStorage.b = true;
    localStorage.c = '';
    delete localStorage.c;
    return [
      localStorage.a,
      localStorage.getItem('b'),
      localStorage.getItem('c'),
      localStorage.length,
      Object.keys(localStorage).sort(),
      sessionStorage.length,
    ];
  },
  ['1', 'true', null, 2, ['a', 'b'], 0],
);

behaviour(
  'cookies are set and expire',
  '',
  () => {
    for (const cookie of ['a=1; path=/', 'b=2; path=/', 'a=; max-age=0; path=/']) document.cookie = cookie;
    return document.cookie;
  },
  'b=2',
);

behaviour(
  'scripts run in order, share their names, and hear the page load',
  `<script>var order = [document.readyState]; const { twice } = { twice: (n) => n * 2 };
    addEventListener('load', () => order.push('load')); document.addEventListener('DOMContentLoaded', () => order.push('ready'));</script>
  <script type=module>order.push('module');</script>
  <script type=application/json>{ "not": "run" }</script>
  <script>'use strict'; function shared() { return twice(2); }</script>
  <script>order.push(shared(), this === window, document.currentScript.localName);</script>`,
  () => Reflect.get(window, 'order'),
  ['loading', 4, true, 'script', 'module', 'ready', 'load'],
);

behaviour(
  'a script runs when it is inserted, but not from innerHTML',
  '<p></p>',
  ({ $ }) => {
    $('p').innerHTML = '<script>document.body.title += "markup"</script>';
    $('p').append(Object.assign(document.createElement('script'), { text: 'document.body.title += "inserted"' }));
    return document.body.title;
  },
  'inserted',
);

behaviour(
  'a frame shows its srcdoc in a document of its own',
  '',
  async () => {
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p>inside</p>' });
    await new Promise((resolve) => ((frame.onload = resolve), document.body.append(frame)));
    return [frame.contentDocument.body.textContent, frame.contentWindow.parent === window, document.querySelector('p')];
  },
  ['inside', true, null],
  { jsdom: 'it has no srcdoc' },
);

behaviour(
  'a file is read',
  '',
  () =>
    new Promise((resolve) => {
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result);
      reader.readAsDataURL(new File(['hi'], 'a.txt', { type: 'text/plain' }));
    }),
  'data:text/plain;base64,aGk=',
);

behaviour(
  'styles, layout and frames are there',
  '<style>.off { display: none }</style><p class=off></p><div style="height: 40px"></div>',
  ({ $ }) => [
    getComputedStyle($('p')).display,
    $('div').getBoundingClientRect().height,
    innerWidth,
    innerHeight,
    [requestAnimationFrame, ResizeObserver, IntersectionObserver, matchMedia, document.body.scrollTo].every(
      (it) => typeof it === 'function',
    ),
  ],
  ['none', 40, 1280, 720, true],
);

behaviour(
  'a script names an element by its id, and a channel carries a message',
  '<p id=out></p><script>out.append(typeof absent)</script>',
  ({ $ }) =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = ({ data }) => resolve(data);
      port2.postMessage(structuredClone($('p').textContent));
    }),
  'undefined',
);

behaviour(
  'a script’s constant can take and give the window’s property of its name',
  '<script>const App = window.App ?? { n: 1 }; window.App = App; const ResizeObserver = window.ResizeObserver;</script><script>document.title = App.n + typeof ResizeObserver;</script>',
  () => document.title,
  '1function',
);

behaviour(
  'a page can declare its shadow trees',
  '<p><template shadowrootmode=open><b></b></template></p>',
  ({ $ }) => [$('p').shadowRoot.innerHTML, $('template')],
  ['<b></b>', null],
);
