// Chooses the window for a session.
import { runInThisContext } from 'node:vm';
import { pageFormData } from '../dom/forms/form-data';
import type { PageWindow } from '../page-window';
import { createGlobalObject } from '../globals/global-object';
import { ambientJsdom, completeJsdom } from './jsdom';
import { serveLateCode, stopServingLateCode } from './late-code';
import { isDocumentLent, lendGlobals } from './lent-globals';
import { ownTab, pageGlobalNames } from './own-tab';
import { holdScope } from './page-scope';
import type { Patches } from './patches';
import { addPropertyChange } from './property-change';
import { Tab } from './tab';
import type { Content } from './visit';

const claimed = new Set<object>();
let ambient: Tab | undefined;
/**
 * In plain Node, the apps that tests mount all get this window while it is free. Modules load once, and some keep the
 * `document` that they first saw, or the styles that they put in it.
 */
let resident: Tab | undefined;

/** Makes the global object a window, which sessions then use. */
export function installAmbientTab(url?: string): Tab {
  // Outside a sandbox the window replaces Node's own globals. Node makes its `fetch` classes from those on first use, and the
  // page's `FormData` extends one of them, so both must come first.
  if (runInThisContext('globalThis') === globalThis) pageFormData();
  return (ambient = ownTab(globalThis, url));
}

export const isClaimed = (tab: Tab): boolean => claimed.has(tab.window);

const lacksOwnWindow = (): boolean => isDocumentLent() || !('document' in globalThis);

function jsdomTab(window: PageWindow, patches: Patches): Tab {
  const before = Object.getOwnPropertyDescriptors(window) as PropertyDescriptorMap;
  completeJsdom(window, patches);
  const tab = new Tab(window);
  patches.onUndo(() => tab.dispose());
  if (window === (globalThis as object)) return tab;
  const added = Object.entries(Object.getOwnPropertyDescriptors(window)).filter(
    ([name, { value, get }]) => before[name]?.value !== value || before[name]?.get !== get,
  );
  for (const [name] of added) {
    patches.define(globalThis, name, {
      get: (): unknown => Reflect.get(window, name),
      set: (value) => Reflect.set(window, name, value),
    });
  }
  return tab;
}

function lentTab(content: Content, patches: Patches): Tab {
  stopServingLateCode();
  const isPlainNode = lacksOwnWindow();
  const mayReside =
    isPlainNode && content.mount !== undefined && !content.runScripts && !(resident && isClaimed(resident));
  const tab = mayReside
    ? (resident ??= ownTab(createGlobalObject(false)))
    : ownTab(createGlobalObject(content.runScripts));
  if (!mayReside) patches.onUndo(() => tab.dispose());
  const names = pageGlobalNames(tab.window);
  const lend = (): (() => void) => lendGlobals(tab.window, names, isPlainNode);
  patches.onUndo(lend());
  if (!isPlainNode) return tab;
  addPropertyChange(tab.window);
  // The hold is taken now, because the page's scope is closed before its tab is freed.
  const release = holdScope();
  patches.onUndo(() => (serveLateCode(tab, lend), release()));
  return tab;
}

/** Gives the site what the test has put in the ambient window's storage and cookies, such as a token. */
function copyStores(from: PageWindow, to: PageWindow): void {
  // jsdom refuses storage to a page that has no address.
  if (from.document.URL === 'about:blank') return;
  for (const name of ['localStorage', 'sessionStorage'] as const) {
    if (from[name] instanceof from.Storage) Object.assign(to[name], { ...from[name] });
  }
  for (const cookie of from.document.cookie.split('; ').filter(Boolean)) to.document.cookie = `${cookie}; path=/`;
}

/**
 * A site gets a realm of its own, as in a browser, where nothing of the runner's or of another test's shows. It takes the
 * place of the ambient window, so that a test's `document` is never that of another page.
 */
function siteTab(content: Content, patches: Patches): Tab {
  const tab = ownTab(createGlobalObject(true));
  patches.onUndo(() => tab.dispose());
  const jsdom = ambientJsdom();
  const free = [ambient?.window, jsdom].find((window) => window && !claimed.has(window) && !content.apart);
  if (free) copyStores(free, tab.window);
  const displaces = free !== undefined && free !== jsdom;
  if (displaces) claim(free, patches);
  const isPlainNode = lacksOwnWindow();
  patches.onUndo(lendGlobals(tab.window, pageGlobalNames(tab.window), isPlainNode || displaces));
  return tab;
}

function claim(window: object, patches: Patches): void {
  claimed.add(window);
  patches.onUndo(() => claimed.delete(window));
}

/** The ambient window if there is one and no session holds it, or else one of kscreen's own. Undoing `patches` frees it. */
export function claimTab(content: Content, patches: Patches): Tab {
  const jsdom = ambientJsdom();
  const tab = content.site
    ? siteTab(content, patches)
    : ambient && !isClaimed(ambient) && !content.apart
      ? ambient
      : jsdom && !claimed.has(jsdom)
        ? jsdomTab(jsdom, patches)
        : lentTab(content, patches);
  claim(tab.window, patches);
  return tab;
}
