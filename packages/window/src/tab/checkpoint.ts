import { clipboardOf } from '../clipboard';
import { FORGET } from '../dom/elements/custom-elements';
import { stateFor } from '../dom/members';
import { saveCookies } from '../globals/cookies';
import { currentCaller } from './caller';
import { keepListeners } from './keep-listeners';
import { scopedPage } from './page-scope';
import { Patches } from './patches';
import type { Tab } from './tab';

const INSERTIONS = ['appendChild', 'insertBefore', 'append', 'prepend'];

/** CSS-in-JS libraries mark their sheets or fill them by `insertRule`, and remember not to add a rule twice. */
function isLibrarySheet(node: Node): boolean {
  return (
    node.nodeName === 'STYLE' &&
    (node.textContent === '' || (node as Element).getAttributeNames().some((name) => name.startsWith('data-')))
  );
}

function keepAttributes(element: Element, patches: Patches): void {
  const saved = new Map([...element.attributes].map(({ name, value }) => [name, value]));
  patches.onUndo(() => {
    for (const name of element.getAttributeNames()) if (!saved.has(name)) element.removeAttribute(name);
    for (const [name, value] of saved) if (element.getAttribute(name) !== value) element.setAttribute(name, value);
  });
}

/** They are a hundred among several hundred members, and the same from test to test. */
const handlerNamesOf = stateFor((target: object) => {
  const names: string[] = [];
  for (const name in target) if (name.startsWith('on')) names.push(name);
  return names;
});

function keepHandlers(target: object, patches: Patches): void {
  const names = handlerNamesOf(target).filter((name) => Reflect.get(target, name) === null);
  patches.onUndo(() => {
    for (const name of names) if (Reflect.get(target, name)) Reflect.set(target, name, null);
  });
}

function keepStores({ window, own }: Tab, patches: Patches): void {
  const { document } = window;
  // jsdom refuses storage to a page that has no address.
  if (document.URL === 'about:blank') return;
  for (const storage of [window.localStorage, window.sessionStorage]) {
    // A test may have put a mock in its place.
    if (!(storage instanceof window.Storage)) continue;
    const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index)!);
    const saved = keys.map((key) => [key, storage.getItem(key)!] as const);
    patches.onUndo(() => {
      storage.clear();
      for (const [key, value] of saved) storage.setItem(key, value);
    });
  }
  if (own) return patches.onUndo(saveCookies(own.page));
  const cookies = (): string[] => document.cookie.split('; ').filter(Boolean);
  const saved = cookies();
  patches.onUndo(() => {
    for (const cookie of cookies()) document.cookie = `${cookie}; max-age=0; path=/`;
    for (const cookie of saved) document.cookie = cookie;
  });
}

function keepAddress({ window, own }: Tab, patches: Patches): void {
  const url = own?.page.url.href ?? window.document.URL;
  patches.onUndo(() => (own ? own.navigation.restart(new URL(url)) : window.history.replaceState(null, '', url)));
}

/** Remembers a window's state, so that it can be put back after a test or a session. */
export class Checkpoint {
  readonly #patches = new Patches();
  readonly #kept: Set<Node>;
  #bodyIsShared: boolean;

  constructor(private readonly tab: Tab) {
    const { window } = tab;
    const { document } = window;
    const { documentElement, head, body } = document;
    const patches = this.#patches;
    this.#kept = new Set([...head.childNodes, ...body.childNodes]);
    this.#bodyIsShared = body.childElementCount > 0;
    for (const element of [documentElement, head, body]) keepAttributes(element, patches);
    for (const target of [window, document, documentElement, body]) {
      keepListeners(target, patches);
      keepHandlers(target, patches);
    }
    keepStores(tab, patches);
    keepAddress(tab, patches);
    for (const parent of [head, body]) this.#watchInsertions(parent);
  }

  /** With `sparingOthers`, a body that the test itself drew in keeps its nodes: their owner will want to unmount them. */
  restore(sparingOthers: boolean): void {
    const { window, own } = this.tab;
    const { head, body } = window.document;
    const added = [...head.childNodes].filter((node) => !isLibrarySheet(node));
    if (!(sparingOthers && this.#bodyIsShared)) added.push(...body.childNodes);
    for (const node of added) if (!this.#kept.has(node)) node.parentNode?.removeChild(node);
    this.#patches.undo();
    window.document.getSelection()?.removeAllRanges();
    if (window.scrollX || window.scrollY) window.scrollTo({ left: 0, top: 0, behavior: 'instant' });
    clipboardOf(window).clear();
    own?.page.registry[FORGET]();
  }

  #watchInsertions(parent: Element): void {
    for (const method of INSERTIONS) {
      this.#patches.wrap(parent, method, (insert, self, args) => {
        if (currentCaller() === 'module') for (const node of args) this.#kept.add(node as Node);
        else if (parent.localName === 'body' && !scopedPage()) this.#bodyIsShared = true;
        return Reflect.apply(insert, self, args);
      });
    }
  }
}
