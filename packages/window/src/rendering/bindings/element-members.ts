import { composedParent } from '../cascade/match-state';
import { isRendered } from '../cascade/rendered';
import { closedShadowRoots, type StyledNode } from '../cascade/styled-node';
import { DOMRect, listOf } from '../geometry/dom-rect';
import { NO_RECT } from '../layout/fragment';
import type { Page } from '../page';
import { innerTextOf } from './inner-text';
import { clientArea, offsetParentOf, offsetPosition, scrollArea, scrollerFor } from './metrics';
import type { Member } from './patch';
import { scroll, type ScrollArguments } from './scroll-methods';

const whole = (read: (element: Element, page: Page) => number): Member<Element> => ({
  get: (element, { page }) => Math.round(read(element, page)) || 0,
  otherwise: () => 0,
});

const scrollOffset = (axis: 'x' | 'y', side: 'left' | 'top'): Member<Element> => ({
  ...whole((element, page) => {
    // With no offset anywhere there is no need for a layout.
    const box = page.geometry.offsets.size > 0 ? scrollerFor(element, page) : undefined;
    return box ? page.geometry.offsetOf(box)[axis] : 0;
  }),
  set: (element, { page }, value: number) => scroll(scrollerFor(element, page), page, false, { [side]: value ?? 0 }),
});

const scrollMethod = (relative: boolean): Member<Element> => ({
  call: (element, { page }, ...values: ScrollArguments) =>
    scroll(scrollerFor(element, page), page, relative, ...values),
});

function scrollIntoView(element: Element, page: Page, options: ScrollIntoViewOptions): void {
  const box = page.boxOf(element);
  if (box) page.scrolling.scrollIntoView(box, options);
}

function checkVisibility(node: StyledNode | undefined, options: CheckVisibilityOptions | undefined): boolean {
  if (!node || node.style.get('display') === 'contents' || !isRendered(node)) return false;
  if ((options?.visibilityProperty ?? options?.checkVisibilityCSS) && node.style.sets('visibility')) return false;
  if (!(options?.opacityProperty ?? options?.checkOpacity)) return true;
  for (let each: StyledNode | undefined = node; each; each = each.parent)
    if (each.style.get('opacity') === '0') return false;
  return true;
}

function isInside(element: Element, ancestor: Element): boolean {
  const parent = composedParent(element);
  return element === ancestor || (parent !== null && isInside(parent, ancestor));
}

export function elementMembers(attachShadow: Element['attachShadow']): Record<string, Member<Element>> {
  return {
    getBoundingClientRect: {
      call(element, { page }) {
        const box = page.boxOf(element);
        const { x, y, width, height } = box ? page.geometry.boundsOf(box) : NO_RECT;
        return new DOMRect(x, y, width, height);
      },
      otherwise: () => new DOMRect(),
    },
    getClientRects: {
      call(element, { page }) {
        const box = page.boxOf(element);
        return listOf(box ? page.geometry.rectsOf(box).map((rect) => DOMRect.fromRect(rect)) : []);
      },
      otherwise: () => listOf([]),
    },
    clientLeft: whole((element, page) => clientArea(element, page).x),
    clientTop: whole((element, page) => clientArea(element, page).y),
    clientWidth: whole((element, page) => clientArea(element, page).width),
    clientHeight: whole((element, page) => clientArea(element, page).height),
    scrollWidth: whole((element, page) => scrollArea(element, page).width),
    scrollHeight: whole((element, page) => scrollArea(element, page).height),
    scrollLeft: scrollOffset('x', 'left'),
    scrollTop: scrollOffset('y', 'top'),
    scroll: scrollMethod(false),
    scrollTo: scrollMethod(false),
    scrollBy: scrollMethod(true),
    scrollIntoView: {
      call: (element, { page }, options?: boolean | ScrollIntoViewOptions) =>
        scrollIntoView(
          element,
          page,
          typeof options === 'object' ? (options ?? {}) : { block: options === false ? 'end' : 'start' },
        ),
    },
    scrollIntoViewIfNeeded: { call: (element, { page }) => scrollIntoView(element, page, { block: 'nearest' }) },
    checkVisibility: {
      call: (element, { page }, options?: CheckVisibilityOptions) => checkVisibility(page.nodeOf(element), options),
      otherwise: () => false,
    },
    animate: {
      call: (element, { animations }, keyframes: Keyframe[], options?: KeyframeAnimationOptions) =>
        animations.animate(element, keyframes, options),
    },
    getAnimations: {
      call: (element, { animations }, options?: GetAnimationsOptions) =>
        animations.list((each) => (options?.subtree ? isInside(each, element) : each === element)),
      otherwise: () => [],
    },
    // No mutation record tells of a new shadow root.
    attachShadow: {
      call(element, { page }, init: ShadowRootInit) {
        const root = attachShadow.call(element, init);
        if (init.mode === 'closed') closedShadowRoots.set(element, root);
        page.shadowRootAttached(element);
        return root;
      },
    },
  };
}

export const HTML_ELEMENT_MEMBERS: Record<string, Member<Element>> = {
  offsetParent: {
    get: (element, { page }) => offsetParentOf(page.boxOf(element))?.node?.element ?? null,
    otherwise: () => null,
  },
  offsetLeft: whole((element, page) => offsetPosition(element, page).x),
  offsetTop: whole((element, page) => offsetPosition(element, page).y),
  offsetWidth: whole((element, page) => page.boxOf(element)?.width ?? 0),
  offsetHeight: whole((element, page) => page.boxOf(element)?.height ?? 0),
  innerText: { get: (element, { page }) => innerTextOf(element, page) },
};
