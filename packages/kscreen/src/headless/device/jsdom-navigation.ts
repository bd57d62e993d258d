// jsdom's `location` cannot be changed from outside, and its history hides its place. Both are reached through the
// objects behind them.
import type { Patches } from '@kscreen/window';
import type { PageWindow } from '../../agent/host';

const URL_PARTS = ['href', 'protocol', 'host', 'hostname', 'port', 'pathname', 'search', 'hash'];

export function jsdomHistoryIndex(window: PageWindow): number {
  return (Reflect.get(window, '_sessionHistory') as { _currentIndex: number })._currentIndex;
}

/** Sends `kscreen:navigate` before each change of `location`, as the linkedom window does. */
export function announceJsdomNavigations(window: PageWindow, patches: Patches): void {
  const { location, document } = window;
  const key = Object.getOwnPropertySymbols(location).find(({ description }) => description === 'impl');
  if (!key) return;
  const inner = Reflect.get(location, key) as object;
  const prototype = Object.getPrototypeOf(inner) as object;

  const mayGo = ({ href: url }: URL): boolean => {
    const hashChange = url.includes('#') && url.split('#')[0] === location.href.split('#')[0];
    return window.dispatchEvent(
      new window.CustomEvent('kscreen:navigate', { cancelable: true, detail: { url, hashChange } }),
    );
  };
  for (const method of ['assign', 'replace', 'reload']) {
    patches.wrap(inner, method, (original, self, args) => {
      if (mayGo(new URL(String(args[0] ?? location.href.split('#')[0]), document.baseURI)))
        Reflect.apply(original, self, args);
    });
  }
  for (const part of URL_PARTS) {
    patches.define(inner, part, {
      get: (): unknown => Reflect.get(prototype, part, inner),
      set(value: string): void {
        const url =
          part === 'href' ? new URL(value, document.baseURI) : Object.assign(new URL(location.href), { [part]: value });
        if (mayGo(url)) Reflect.set(prototype, part, value, inner);
      },
    });
  }
}
