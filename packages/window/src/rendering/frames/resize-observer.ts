import { composedParent } from '../cascade/match-state';
import { DOMRect } from '../geometry/dom-rect';
import { borderBoxOf, contentBoxOf } from '../layout/areas';
import { NO_RECT, type Rect } from '../layout/fragment';
import type { Page } from '../page';
import { checkCallback, Targets, type Watcher } from './observers';

const sizesOf = ({ width, height }: Rect): ResizeObserverSize[] => [{ inlineSize: width, blockSize: height }];

export class ResizeObserverEntry {
  readonly contentRect: DOMRect;
  readonly borderBoxSize: ResizeObserverSize[];
  readonly contentBoxSize: ResizeObserverSize[];
  readonly devicePixelContentBoxSize: ResizeObserverSize[];

  constructor(
    readonly target: Element,
    border: Rect,
    content: Rect,
  ) {
    this.contentRect = DOMRect.fromRect(content);
    this.borderBoxSize = sizesOf(border);
    this.contentBoxSize = this.devicePixelContentBoxSize = sizesOf(content);
  }
}

function depthOf(element: Element): number {
  let depth = 0;
  for (let each: Element | null = element; each; each = composedParent(each)) depth++;
  return depth;
}

interface Observation {
  readonly borderBox: boolean;
  last: Rect | undefined;
}

export class ResizeObserver {
  readonly #callback: (entries: ResizeObserverEntry[], observer: ResizeObserver) => void;
  readonly #targets = new Targets<Observation>((page, depth) => this.#gather(page, depth), 'resize');

  constructor(callback: (entries: ResizeObserverEntry[], observer: ResizeObserver) => void) {
    this.#callback = checkCallback(callback, 'ResizeObserver');
  }

  observe(target: Element, options?: ResizeObserverOptions): void {
    const borderBox = options?.box === 'border-box';
    if (this.#targets.get(target)?.borderBox !== borderBox)
      this.#targets.observe(target, { borderBox, last: undefined });
  }

  unobserve(target: Element): void {
    this.#targets.unobserve(target);
  }

  disconnect(): void {
    this.#targets.disconnect();
  }

  #gather(page: Page, below: number): ReturnType<Watcher['gather']> {
    const measure = (target: Element): [border: Rect, content: Rect] => {
      const box = page.styles.nodes.get(target)?.box;
      if (!box || box.isInline || box.wrapsBlocks) return [NO_RECT, NO_RECT];
      page.layout.settle(box);
      const { left = 0, top = 0 } = box.fragment?.padding ?? {};
      return [borderBoxOf(box), { ...contentBoxOf(box), x: left, y: top }];
    };
    let shallowest = Infinity;
    const active = this.#targets.in(page).filter(([target, { borderBox, last }]) => {
      const { width, height } = measure(target)[borderBox ? 0 : 1];
      if (width === last?.width && height === last.height) return false;
      const depth = depthOf(target);
      if (depth > below) shallowest = Math.min(shallowest, depth);
      return depth > below;
    });
    const deliver = (): void => {
      page.updateLayout();
      const entries = active
        .filter(([target]) => this.#targets.has(target))
        .map(([target, observation]) => {
          const [border, content] = measure(target);
          observation.last = observation.borderBox ? border : content;
          return new ResizeObserverEntry(target, border, content);
        });
      if (entries.length > 0) this.#callback.call(this, entries, this);
    };
    return active.length > 0 ? { depth: shallowest, deliver } : undefined;
  }
}
