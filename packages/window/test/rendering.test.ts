// What only the headless rendering has. What a browser has too is in the contract suite.
import { type DOMWindow, JSDOM } from 'jsdom';
import type { installRendering as install, Rendering } from '../src/rendering';
import { loadSource } from './load-source';

const { installRendering } = loadSource<{ installRendering: typeof install }>('rendering/index.ts');

const open: Rendering[] = [];
afterEach(() => open.splice(0).forEach((rendering) => rendering.dispose()));

const windowOf = (html: string) => new JSDOM(`<!doctype html>${html}`).window;

function render(window: DOMWindow) {
  const [onFrameNeeded, reportError] = [jest.fn(), jest.fn()];
  const rendering = installRendering(window, { viewport: { width: 400, height: 300 }, onFrameNeeded, reportError });
  open.push(rendering);
  return {
    rendering,
    window,
    onFrameNeeded,
    reportError,
    $: (selector: string) => window.document.querySelector(selector),
  };
}

describe('installing', () => {
  test('dispose leaves jsdom as it was', () => {
    const window = windowOf('<div style="display: flex; height: 40px"><p></p></div>');
    const classes = ['Element', 'HTMLElement', 'Document', 'ShadowRoot', 'Range', 'CSSStyleSheet'];
    const snapshot = () =>
      [window, ...classes.map((name) => window[name].prototype)].flatMap((target) =>
        Object.entries(Object.getOwnPropertyDescriptors(target)).flatMap(([name, { get, set, value }]) => [
          name,
          get,
          set,
          value,
        ]),
      );
    const before = snapshot();
    const { rendering, $ } = render(window);
    expect($('div').offsetHeight).toBe(40);
    rendering.dispose();
    expect($('div').offsetHeight).toBe(0);
    expect(snapshot().map((item, index) => Object.is(item, before[index]))).toEqual(before.map(() => true));
  });

  test('a window is rendered once at a time', () => {
    const { window } = render(windowOf(''));
    expect(() => render(window)).toThrow('being rendered already');
  });

  test("rules put into jsdom's own sheet count, before, during and between renderings", () => {
    const window = windowOf('<style></style><p></p>');
    const { sheet } = window.document.querySelector('style');
    sheet.insertRule('p { height: 1px }');
    const first = render(window);
    const heights = [first.$('p').offsetHeight];
    sheet.insertRule('p { height: 2px }', 1);
    heights.push(first.$('p').offsetHeight);
    first.rendering.dispose();
    sheet.insertRule('p { height: 3px }', 2);
    expect([...heights, render(window).$('p').offsetHeight]).toEqual([1, 2, 3]);
  });

  test("an observer from one window follows another's element, in that one's frames", () => {
    const [first, second] = [render(windowOf('')), render(windowOf('<p style="height: 7px"></p>'))];
    const heights: number[] = [];
    new first.window.ResizeObserver(([entry]: ResizeObserverEntry[]) => heights.push(entry.contentRect.height)).observe(
      second.$('p'),
    );
    first.rendering.frame();
    expect(heights).toEqual([]);
    second.rendering.frame();
    expect(heights).toEqual([7]);
  });
});

describe('frames', () => {
  test('are asked for only while there is something to do', () => {
    const { rendering, window, onFrameNeeded } = render(
      windowOf('<style>@keyframes k {} p { animation: k 1s infinite }</style><p></p>'),
    );
    rendering.frame();
    rendering.frame();
    expect(rendering.needsFrame()).toBe(false);
    onFrameNeeded.mockClear();
    window.requestAnimationFrame(() => undefined);
    expect([rendering.needsFrame(), onFrameNeeded.mock.calls.length]).toEqual([true, 1]);
    rendering.frame();
    expect(rendering.needsFrame()).toBe(false);
  });

  test('report what a callback throws, and run the next', () => {
    const { rendering, window, reportError } = render(windowOf(''));
    const [error, next] = [new Error('broken'), jest.fn()];
    window.requestAnimationFrame(() => {
      throw error;
    });
    window.requestAnimationFrame(next);
    rendering.frame();
    expect([reportError.mock.calls, next.mock.calls.length]).toEqual([[[error]], 1]);
  });

  test('a new viewport restyles, and tells the window and the media queries', () => {
    const { rendering, window, $ } = render(
      windowOf('<style>p { height: 10vw } @media (min-width: 500px) { p { width: 9px } }</style><p></p>'),
    );
    const log: unknown[] = [$('p').offsetHeight];
    window.addEventListener('resize', () => log.push(window.innerWidth));
    window.matchMedia('(min-width: 500px)').addEventListener('change', ({ matches }) => log.push(matches));
    rendering.setViewport({ width: 600, height: 300 });
    rendering.frame();
    expect([...log, $('p').offsetHeight, $('p').offsetWidth]).toEqual([40, 600, true, 60, 9]);
  });
});

test('unmodelled names what bears on an element, and nothing for plain CSS', () => {
  const { rendering, $ } = render(
    windowOf('<div style="columns: 2"><b style="clip-path: url(#cut)"></b></div><p style="display: grid"></p>'),
  );
  expect(rendering.unmodelled($('b'))).toEqual(['clip-path: url(#cut)', 'column-count: 2']);
  expect(rendering.unmodelled($('p'))).toEqual([]);
  $('head').innerHTML = '<link rel="stylesheet" href="app.css">';
  expect(rendering.unmodelled($('p'))).toEqual(['the style sheet app.css, which is not loaded']);
});

test('the drawing is well-formed, keeps text as text, and shows no password or hidden text', () => {
  const { rendering, window, $ } = render(
    windowOf(
      '<p></p><input value="ann"><input type="password" value="hunter2"><b hidden>gone</b><i style="position: fixed; top: 900px">far</i>',
    ),
  );
  $('p').textContent = '</text><script>"&\u0001';
  const svg = rendering.draw({ x: 10, y: 10, width: 50, height: 20 });
  const drawing = new window.DOMParser().parseFromString(svg, 'image/svg+xml');
  const texts = [...drawing.querySelectorAll('text')].map((text: Element) => text.textContent);
  expect(texts).toEqual(['</text><script>"&\ufffd', 'ann', '\u2022'.repeat(7)]);
  expect(svg).not.toContain('hunter2');
  expect(drawing.documentElement.lastElementChild.getAttribute('width')).toBe('54');
});
