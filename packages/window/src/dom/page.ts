import type { PageWindow } from '../page-window';
import type { CustomElementRegistry } from './elements/custom-elements';
import { linkOf, OWNER } from './tree/links';

/** What the nodes of a document need from the window that shows it. Inert documents have no page. */
export interface Page {
  readonly window: PageWindow;
  readonly registry: CustomElementRegistry;
  url: URL;
  /** The address that the page was opened at. As in Chromium, it decides the cookies even after `pushState`. */
  firstUrl: URL;
  hovered: Element | null;
  pressed: Element | null;
  /** Runs the page's own code. It is there only while `runScripts` is on. */
  scripts?: { readonly hasRun: boolean; run(script: HTMLScriptElement): void };
  /** Loads what a `<link>` names or a `<style>` imports. It is there only while a session shows its page. */
  links?: { update(element: HTMLLinkElement | HTMLStyleElement): void };
  /** Reports an exception that nothing in the page caught. Returns the event that told the page, if one did. */
  reportError(error: unknown): object | undefined;
  /** `post` holds the fields of a form that is posted. */
  navigate(url: string, replace?: boolean, post?: FormData | URLSearchParams): void;
  reload(): void;
  /** Makes the window of an `<iframe>`. */
  openFrame(frame: HTMLIFrameElement): { window: PageWindow; close(): void };
}

const PAGE = Symbol('kscreen.page');
type Shown = Document & { [PAGE]?: Page };

export function documentOf(node: Node): Document {
  return linkOf(node)[OWNER] ?? (node as Document);
}

export function pageOf(node: Node): Page | undefined {
  return (documentOf(node) as Shown)[PAGE];
}

export function showDocument(document: Document, page: Page): void {
  Object.defineProperty(document, PAGE, { value: page });
}

/** Calls the page's code, and reports what it throws as a browser does. */
export function guarded(page: Page | undefined, callback: () => void): void {
  try {
    callback();
  } catch (error) {
    reportTo(page, error);
  }
}

/** With no page to tell, the error becomes an unhandled rejection, so that it is not lost. */
export function reportTo(page: Page | undefined, error: unknown): void {
  if (page) page.reportError(error);
  else void Promise.reject(error);
}

/** `queueMicrotask` would do, but fake timers replace it. */
export function microtask(callback: () => void): void {
  void Promise.resolve().then(callback);
}
