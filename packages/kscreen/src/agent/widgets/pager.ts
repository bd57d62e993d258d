// A row of pages that scrolls, slides by a transform, or shows one and hides the rest.
import { count } from '../../protocol/text';
import { selectors } from '../../protocol/widgets';
import { nameOf, referencedBy } from '../dom/controls';
import { boxOf, centerOf, containersOf, intersect } from '../dom/geometry';
import { dom } from '../dom/standard';
import { childrenOf, closest, containsDeep, descendantsOf, namesOf, styleOf } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import type { Look } from '../matching/look';
import { Miss } from '../miss';
import { scrollInstantly } from '../lists/scrolling/scroller';
import { canScroll, hasOverflow } from './scroller';
import { inside, isHidden, numberAttribute, outermost, unfit, type Widget } from './widget';

const MARKED = '[aria-roledescription=slide i], [role=tabpanel]';
const NO_PAGE = `${selectors.button}, script, style, template, [role=tablist]`;

interface Page {
  readonly node: Element;
  readonly index: number;
  /** How many pages there are, which may be more than are drawn. */
  readonly total: number;
}

function childPages(track: Element): Element[] {
  const children = childrenOf(track).filter((child) => !dom.matches(child, NO_PAGE));
  return children.length === 1 ? childPages(children[0] as Element) : children;
}

const clips = (element: Element): boolean =>
  styleOf(element).overflowX !== 'visible' || styleOf(element).overflowY !== 'visible';

function pageElements(node: Element): Element[] {
  const marked = outermost(inside(node, MARKED));
  if (marked.length > 0) return marked;
  const viewport = [node, ...descendantsOf(node)].find((one) => clips(one) && hasOverflow(one));
  const pages = childPages(viewport ?? node);
  // Children that all show at once are a stack, not pages.
  return viewport || pages.filter((page) => !concealmentOf(page)).length === 1 ? pages : [];
}

function tabOf(page: Element): Element | undefined {
  const tabs = descendantsOf(dom.ownerDocument(page)).filter((one) => dom.matches(one, '[role=tab]'));
  const named = referencedBy(page, 'aria-labelledby');
  return tabs.find((tab) => named.includes(tab) || referencedBy(tab, 'aria-controls').includes(page));
}

const siblingTabs = (tab: Element): Element[] => inside(closest(tab, '[role=tablist]') ?? tab, '[role=tab]');

/** The place that a page gives itself, which is all there is to go by when its neighbours are not drawn. */
function toldPlace(node: Element): Page | undefined {
  const [position, total] = ['aria-posinset', 'aria-setsize'].map((name) => numberAttribute(node, name));
  if (position && total) return { node, index: position - 1, total };
  const label = /(\d+)\s*(?:of|\/)\s*(\d+)/.exec(dom.getAttribute(node, 'aria-label') ?? '');
  if (label) return { node, index: Number(label[1]) - 1, total: Number(label[2]) };
  const tab = dom.matches(node, '[role=tabpanel]') ? tabOf(node) : undefined;
  return tab && { node, index: siblingTabs(tab).indexOf(tab), total: siblingTabs(tab).length };
}

/** A pager that loops draws copies of its last pages before the first, and of its first after the last. */
const isCopy = (page: Element): boolean => /(^|[\s_-])(cloned?|duplicate)(\s|$)/i.test(namesOf(page));

function pagesOf(control: Element, look: Look): Page[] {
  const nodes = pageElements(control);
  const told = nodes.map(toldPlace);
  if (told.every((page) => page !== undefined)) return told;
  const total = nodes.filter((node) => !isCopy(node)).length;
  const first = nodes.findIndex((node) => !isCopy(node));
  if (nodes.length > 1 && total > 0)
    return nodes.map((node, at) => ({ node, index: (((at - first) % total) + total) % total, total }));
  throw unfit(
    control,
    look,
    'It draws one page, and nothing says which. Give the page an aria-label such as "2 of 5".',
  );
}

/** The area of the page that the pager lets through, wherever the window is scrolled to. */
function shownArea(page: Element, control: Element): number {
  if (concealmentOf(page) || dom.matches(page, '[aria-hidden=true], [inert]')) return 0;
  const frames = containersOf(page).filter((one) => containsDeep(control, one) && clips(one));
  const { width, height } = frames.map(boxOf).reduce(intersect, boxOf(page));
  // A page that is empty still shows more than one that is hidden.
  return frames.length > 0 ? Math.round(width * height) : Math.max(1, Math.round(width * height));
}

export function currentPage(control: Element, look: Look): Page | undefined {
  const pages = pagesOf(control, look);
  const areas = pages.map(({ node }) => shownArea(node, control));
  return Math.max(...areas) > 0 ? pages[areas.indexOf(Math.max(...areas))] : undefined;
}

/** The page at a position, or undefined while it is not drawn. */
export function findPage(control: Element, index: number, look: Look): Element | undefined {
  const pages = pagesOf(control, look);
  const total = pages[0]?.total ?? 0;
  if (index >= total)
    throw new Miss('VIEW_NOT_FOUND', `There is no page ${index}: it has ${count(total, 'page')}, counted from 0.`);
  const copies = pages.filter((page) => page.index === index).map(({ node }) => node);
  return copies.find((node) => shownArea(node, control) > 0) ?? copies[0];
}

/** Scrolls the page to the middle, if the pager is one that scrolls. */
export function scrollToPage(control: Element, page: Element): boolean {
  const track = containersOf(page).find((one) => containsDeep(control, one) && canScroll(one) && hasOverflow(one));
  if (!track || isHidden(page)) return false;
  const [from, to] = [centerOf(boxOf(track)), centerOf(boxOf(page))];
  // `scrollBy` would stop at the first page that has `scroll-snap-stop`.
  scrollInstantly(track, {
    left: dom.scrollLeft(track) + to.x - from.x,
    top: dom.scrollTop(track) + to.y - from.y,
  });
  return true;
}

/** The page's own tab, or else the button that leads one page towards it. */
export function turnerOf(control: Element, index: number, look: Look): Element | undefined {
  const current = currentPage(control, look);
  if (!current) return undefined;
  const tab = dom.matches(current.node, '[role=tabpanel]') ? tabOf(current.node) : undefined;
  const pages = pageElements(control);
  const own = inside(control, selectors.button).filter((one) => !pages.some((page) => containsDeep(page, one)));
  const tabs = tab ? siblingTabs(tab) : own.filter((one) => dom.matches(one, '[role=tab]'));
  if (tabs.length === current.total) return tabs[index];
  const word = index > current.index ? /\bnext\b/i : /\b(prev|previous|back)\b/i;
  return own.find((button) => !isHidden(button) && word.test(nameOf(button)));
}

/** The way that a finger moves to bring in the page. */
export function swipeTowards(control: Element, index: number, look: Look): 'left' | 'right' | 'up' | 'down' {
  const isForward = index > (currentPage(control, look)?.index ?? 0);
  const [first, second] = pageElements(control)
    .filter((page) => !isHidden(page))
    .map(boxOf);
  if (first && second && Math.abs(second.y - first.y) > Math.abs(second.x - first.x)) return isForward ? 'up' : 'down';
  return isForward === (styleOf(control).direction !== 'rtl') ? 'left' : 'right';
}

export const pager: Widget = {
  noun: 'a pager',
  controls: (node) => (pageElements(node).length > 0 ? [node] : []),
  readers: {
    page: (control, look) => currentPage(control, look)?.index ?? null,
    pageCount: (control, look) => pagesOf(control, look)[0]?.total ?? 0,
  },
};
