import { type Length, parseLength, resolve } from '../css/lengths';
import { SIDES } from '../css/properties';
import { SHORTHANDS } from '../css/shorthands';
import { clipsOn, intersect } from '../geometry/clipping';
import { DOMRect } from '../geometry/dom-rect';
import { mapRect } from '../geometry/matrix';
import { borderBoxOf, inset, paddingBoxOf } from '../layout/areas';
import type { Box } from '../layout/box';
import { edgesOf } from '../layout/box-style';
import { NO_RECT, type Rect } from '../layout/fragment';
import type { Page } from '../page';
import { checkCallback, Targets, type Watcher } from './observers';

interface Overlap {
  readonly bounds: Rect;
  readonly root: Rect;
  /** Undefined when the two do not even touch. */
  readonly common: Rect | undefined;
}

export class IntersectionObserverEntry {
  readonly boundingClientRect: DOMRect;
  readonly rootBounds: DOMRect;
  readonly intersectionRect: DOMRect;
  readonly #ratio: number;
  readonly #intersecting: boolean;

  constructor(
    readonly target: Element,
    readonly time: number,
    { bounds, root, common }: Overlap,
    intersecting: boolean,
  ) {
    this.boundingClientRect = DOMRect.fromRect(bounds);
    this.rootBounds = DOMRect.fromRect(root);
    this.intersectionRect = DOMRect.fromRect(common);
    this.#ratio = ratioOf({ bounds, root, common });
    this.#intersecting = intersecting;
  }

  // Polyfills look for these two on the prototype.
  get intersectionRatio(): number {
    return this.#ratio;
  }

  get isIntersecting(): boolean {
    return this.#intersecting;
  }
}

function ratioOf({ bounds, common }: Overlap): number {
  if (!common) return 0;
  const ratio = (common.width * common.height) / (bounds.width * bounds.height);
  return ratio < 1 - 1e-6 ? ratio : 1;
}

function isWithin(box: Box, root: Box): boolean {
  return box.container !== undefined && (box.container === root || isWithin(box.container, root));
}

type Callback = (entries: IntersectionObserverEntry[], observer: IntersectionObserver) => void;

export class IntersectionObserver {
  readonly root: Element | Document | null;
  readonly rootMargin: string;
  readonly thresholds: readonly number[];
  readonly #margins: readonly Length[];
  readonly #callback: Callback;
  /** With each target, how many thresholds it had passed when it was last reported. */
  readonly #targets = new Targets<number>((page) => this.#gather(page), 'intersection');

  constructor(callback: Callback, { root = null, rootMargin = '0px', threshold = 0 }: IntersectionObserverInit = {}) {
    this.#callback = checkCallback(callback, 'IntersectionObserver');
    this.root = root;
    const margins = SHORTHANDS.get('margin')?.expand(rootMargin || '0px') ?? [];
    this.#margins = margins.flatMap((margin = '') => (/(px|%)$/.test(margin) ? (parseLength(margin) ?? []) : []));
    if (this.#margins.length !== 4)
      throw new DOMException('rootMargin must be specified in pixels or percent.', 'SyntaxError');
    this.rootMargin = margins.join(' ');
    const thresholds = [threshold].flat().sort((a, b) => a - b);
    if (!thresholds.every((each) => each >= 0 && each <= 1))
      throw new RangeError('Threshold values must be numbers between 0 and 1.');
    this.thresholds = thresholds.length > 0 ? thresholds : [0];
  }

  observe(target: Element): void {
    if (!this.#targets.has(target)) this.#targets.observe(target, -1);
  }

  unobserve(target: Element): void {
    this.#targets.unobserve(target);
  }

  disconnect(): void {
    this.#targets.disconnect();
  }

  /** Entries are delivered in the frame that finds them, so none ever waits. */
  takeRecords(): IntersectionObserverEntry[] {
    return [];
  }

  #overlap(target: Element, page: Page): Overlap {
    const { geometry, layout } = page;
    const root = this.root?.nodeType === 1 ? page.boxOf(this.root as Element) : layout.viewport;
    const box = page.boxOf(target);
    if (!root || !box || !isWithin(box, root)) return { bounds: NO_RECT, root: NO_RECT, common: undefined };
    const area = root.isScroller ? paddingBoxOf(root) : borderBoxOf(root);
    const margin = edgesOf((side) => {
      const index = SIDES.indexOf(side);
      return -resolve(this.#margins[index] ?? 0, index % 2 ? area.width : area.height);
    });
    const rootRect = mapRect(geometry.matrixOf(root), inset(area, margin));
    const bounds = geometry.boundsOf(box);
    let common = intersect(bounds, rootRect);
    for (const { by, rect } of clipsOn(box, root)) common &&= intersect(common, mapRect(geometry.matrixOf(by), rect));
    return { bounds, root: rootRect, common };
  }

  #gather(page: Page): ReturnType<Watcher['gather']> {
    const entries = this.#targets.in(page).flatMap(([target, last]) => {
      const overlap = this.#overlap(target, page);
      const passed = overlap.common ? this.thresholds.filter((each) => each <= ratioOf(overlap)).length : 0;
      if (passed === last) return [];
      this.#targets.set(target, passed);
      return new IntersectionObserverEntry(target, page.window.performance.now(), overlap, passed > 0);
    });
    return entries.length > 0 ? { depth: 0, deliver: () => this.#callback.call(this, entries, this) } : undefined;
  }
}
