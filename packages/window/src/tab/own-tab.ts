import type { PageWindow } from '../page-window';
import { fire } from '../dom/events/fire';
import type { Page } from '../dom/page';
import { queueTask } from '../real-time';
import { borrowedNames, createGlobalObject } from '../globals/global-object';
import { installWindow } from '../globals/install-window';
import type { Links } from '../loading/links';
import { Resources } from '../loading/resources';
import { ResizeObserver } from '../rendering/frames/resize-observer';
import { loadMarkup } from './load';
import { Patches } from './patches';
import type { Scripts } from './scripts';
import { Tab } from './tab';

const DEFAULT_URL = 'http://localhost/';

/** An `<iframe>` shows its `srcdoc`, or nothing: its `src` is never fetched. */
function openFrame(parent: Tab, frame: HTMLIFrameElement): ReturnType<Page['openFrame']> {
  const scripts = frame.srcdoc === '' ? undefined : (parent.own?.page.scripts as Scripts | undefined);
  const tab = ownTab(createGlobalObject(scripts !== undefined), parent.window.location.href);
  Object.assign(tab.window, { parent: parent.window, top: parent.window.top, frameElement: frame });
  tab.window.addEventListener('error', () => tab.takeErrors().forEach((error) => parent.addError(error)));
  const site = (parent.own?.page.links as Links | undefined)?.resources.site;
  const [resources, patches] = [new Resources(tab, site), new Patches()];
  const { loaded } = loadMarkup(tab, frame.srcdoc, {
    resources,
    patches,
    scripts: scripts?.inFrame(tab, patches, resources),
  });
  const fit = (): void => {
    const [width, height] = [frame.clientWidth, frame.clientHeight];
    if (width > 0 && height > 0) tab.rendering.setViewport({ width, height });
  };
  const observer = new ResizeObserver(() => (fit(), tab.frame()));
  observer.observe(frame);
  const announce = (): void => {
    if (frame.contentWindow !== tab.window) return;
    fit();
    fire(frame, 'load');
  };
  void loaded.then(() => queueTask(announce));
  return { window: tab.window, close: () => (observer.disconnect(), resources.close(), tab.dispose()) };
}

/** Makes a global object a linkedom window, and renders it. */
export function ownTab(global: object, url = DEFAULT_URL): Tab {
  const own = installWindow(global, {
    url,
    openFrame: (frame) => openFrame(tab, frame),
    onNestedError: (error) => tab.addError(error),
  });
  const tab: Tab = new Tab(global as PageWindow, own);
  return tab;
}

/** The names of a window's own properties, without those that it borrows from the process. */
export function pageGlobalNames(window: object): string[] {
  const borrowed = new Set(borrowedNames());
  return Object.getOwnPropertyNames(window).filter((name) => !borrowed.has(name));
}
