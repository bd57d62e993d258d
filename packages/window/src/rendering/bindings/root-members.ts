import { adoptedSheetsOf, adoptSheets, sheetOf, sheetOwnersIn, type TreeRoot } from '../cascade/sheet-sources';
import type { CSSStyleSheet } from '../css/object-model';
import { listOf } from '../geometry/dom-rect';
import { elementsAt } from '../geometry/hit-test';
import type { Page } from '../page';
import type { Member } from './patch';
import { typeError } from '../../dom/type-error';

/** The element that stands for another in a tree: itself, or the host of the shadow tree that hides it. */
function retarget(element: Element, root: TreeRoot): Element {
  const own = element.getRootNode() as Partial<ShadowRoot>;
  for (let tree: Node | undefined = root; tree; tree = (tree as Partial<ShadowRoot>).host?.getRootNode()) {
    if (tree === own) return element;
  }
  return own.host ? retarget(own.host, root) : element;
}

function* hits(root: TreeRoot, page: Page, x: number, y: number): Generator<Element> {
  if (!Number.isFinite(Number(x)) || !Number.isFinite(Number(y)))
    throw typeError('The provided double value is non-finite.');
  for (const element of elementsAt({ x: Number(x), y: Number(y) }, page.planes(), page.geometry))
    yield retarget(element, root);
}

/** What a document and a shadow root have in common. */
export const ROOT_MEMBERS: Record<string, Member<TreeRoot>> = {
  elementFromPoint: {
    call: (root, { page }, x: number, y: number) =>
      (hits(root, page, x, y).next().value as Element | undefined) ?? null,
    otherwise: () => null,
  },
  elementsFromPoint: {
    call: (root, { page }, x: number, y: number) => [...new Set(hits(root, page, x, y))],
    otherwise: () => [],
  },
  styleSheets: {
    get: (root) => listOf(sheetOwnersIn(root).flatMap((owner) => sheetOf(owner) ?? [])),
    otherwise: () => listOf([]),
  },
  adoptedStyleSheets: {
    get: adoptedSheetsOf,
    set: (root, _, sheets: CSSStyleSheet[]) => void adoptSheets(root, sheets),
    otherwise: adoptedSheetsOf,
  },
  getAnimations: {
    call: (root, { animations }) => animations.list((element) => element.getRootNode() === root),
    otherwise: () => [],
  },
};

const fontSets = new WeakMap<TreeRoot, object>();

/** `document.fonts`. No font is ever loaded, so all are ready. Some libraries take its absence to mean a server. */
function fontsOf(document: TreeRoot): object {
  const known = fontSets.get(document);
  if (known) return known;
  const ignore = (): void => undefined;
  const fonts = new Set();
  const members = {
    status: 'loaded',
    ready: Promise.resolve(fonts),
    check: () => true,
    load: () => Promise.resolve([]),
  };
  fontSets.set(document, Object.assign(fonts, members, { addEventListener: ignore, removeEventListener: ignore }));
  return fonts;
}

export const DOCUMENT_MEMBERS: Record<string, Member<TreeRoot>> = {
  ...ROOT_MEMBERS,
  fonts: { get: fontsOf },
  scrollingElement: { get: (document) => (document as Document).documentElement },
};
