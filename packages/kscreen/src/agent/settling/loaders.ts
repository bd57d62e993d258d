// The ways in which a page shows that it is loading.
import { boxOf, hasArea, intersect } from '../dom/geometry';
import { dom } from '../dom/standard';
import { TextReader } from '../dom/text';
import { childrenOf, containsDeep, namesOf, selfAndAncestors } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';

/** A loader is a spinner with a few words at most. */
const MOST = { children: 3, characters: 60 };

export const saysLoading = (text: string): boolean => /^(loading\b[\p{L} ]{0,20}(…|\.{3})|loading)$/iu.test(text);

/** Whether it is marked, in one of the usual ways, as standing in for content. */
export function isSkeleton(element: Element): boolean {
  return dom.getAttribute(element, 'aria-busy') === 'true' || /skeleton|shimmer/i.test(namesOf(element));
}

function isSpinner(element: Element): boolean {
  if (dom.matches(element, '[role=progressbar]:not([aria-valuenow]), progress:not([value])')) return true;
  const names = namesOf(element);
  if (/(^|[\s_-])(spinner|spin(\s|$))/i.test(names)) return hasArea(boxOf(element));
  // These names are also given to the sentinel that asks for more rows, which keeps still.
  return /(^|[\s_-])load(er|ing)($|[\s_-])/i.test(names) && (dom.getAnimations(element).length ?? 0) > 0;
}

/** Whether it is a spinner, a skeleton or the word "Loading", and a person sees it. */
export function isLoader(element: Element): boolean {
  const isMarked = (one: Element): boolean => (isSkeleton(one) || isSpinner(one)) && !concealmentOf(one);
  if (isMarked(element)) return true;
  if (dom.childElementCount(element) > MOST.children || dom.textContent(element).trim().length > MOST.characters)
    return false;
  if (childrenOf(element).some(isMarked)) return true;
  return (
    /loading/i.test(dom.textContent(element)) &&
    !concealmentOf(element) &&
    saysLoading(new TextReader().textOf(element))
  );
}

/** Fits every element that `isLoader` knows by its markup, and few others. */
const MARKED = `[role=progressbar], progress, [aria-busy=true], ${['class', 'id', 'data-testid']
  .flatMap((name) => ['spin', 'skeleton', 'shimmer', 'load'].map((word) => `[${name}*="${word}" i]`))
  .join(', ')}`;

/** How close a loader must be to an element to speak for it, in pixels. */
const NEAR = 100;

/** The loaders in the element, and those over or next to it. */
export function loadersAround(element: Element): { inside: Element[]; beside: Element[] } {
  const line = selfAndAncestors(element);
  const neighbours = line.slice(1, 3).flatMap(childrenOf);
  const marked = Array.from(dom.querySelectorAll(dom.getRootNode(element) as ParentNode, MARKED));
  const loaders = [...new Set([...marked, ...neighbours])].filter((one) => !line.includes(one) && isLoader(one));
  const { x, y, width, height } = boxOf(element);
  const reach = { x: x - NEAR, y: y - NEAR, width: width + 2 * NEAR, height: height + 2 * NEAR };
  const isNear = (loader: Element): boolean => {
    const box = boxOf(loader);
    return hasArea(intersect(reach, { ...box, width: box.width || 1, height: box.height || 1 }));
  };
  const inside = loaders.filter((one) => containsDeep(element, one));
  return { inside, beside: loaders.filter((one) => !inside.includes(one) && isNear(one)) };
}
