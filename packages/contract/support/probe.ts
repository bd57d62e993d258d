import { openPage, type PageOptions } from './index';

/** Shorthands for a probe, which runs in the page. */
export interface Tools {
  /** The element with an id. */
  $: (id: string) => HTMLInputElement & HTMLDialogElement;
  /** Computed values, joined by `|`. */
  css: (target: string | Element, names: string, pseudo?: string) => string;
  /** x, y, width and height, rounded and joined by spaces. */
  rect: (target: string | Element | Range) => string;
  frames: (count?: number) => Promise<void>;
}

function tools(): Tools {
  const $ = (id: string) => document.getElementById(id) as ReturnType<Tools['$']>;
  const element = <Target>(target: Target | string) => (typeof target === 'string' ? $(target) : target);
  const frames = (count = 2): Promise<void> =>
    new Promise<void>((resolve) => requestAnimationFrame(() => resolve())).then(() =>
      count > 1 ? frames(count - 1) : undefined,
    );
  return {
    $,
    frames,
    css: (target, names, pseudo) =>
      names
        .split(' ')
        .map((name) => getComputedStyle(element(target), pseudo).getPropertyValue(name))
        .join('|'),
    rect(target) {
      const { x, y, width, height } = element(target).getBoundingClientRect();
      return [x, y, width, height].map(Math.round).join(' ');
    },
  };
}

/** A test that a function, run on a page of 800 by 600 px with no margin, gives the same value on every host. */
export function probe(
  name: string,
  html: string,
  run: (tools: Tools) => unknown,
  expected: unknown,
  options: PageOptions = {},
): void {
  test(name, async () => {
    const page = await openPage(`<style>body { margin: 0 }</style>${html}`, {
      viewport: { width: 800, height: 600 },
      ...options,
    });
    expect(await page.evaluate((source) => (0, eval)(source), `(${run})((${tools})())`)).toEqual(expected);
  });
}

/** A probe of where the elements that have `data-box` are. */
export const boxes = (name: string, html: string, expected: string[]) =>
  probe(
    name,
    html,
    ({ rect }) => [...document.querySelectorAll('[data-box]')].map((element) => rect(element)),
    expected,
  );
