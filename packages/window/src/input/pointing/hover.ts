import type { EventFields, Target } from '../fire';
import { lineage } from '../flat-tree';

type Send = (target: Target, suffix: string, fields: EventFields) => Promise<unknown>;

const ON_ONE_ELEMENT = { bubbles: false, cancelable: false, composed: false };

/** Remembers what a pointer is over, and sends out, leave, over and enter when that changes. */
export class Hover {
  #line: readonly Element[] = [];

  get element(): Element | null {
    return this.#line[0] ?? null;
  }

  async moveTo(target: Element | null, send: Send): Promise<void> {
    const previous = this.element;
    if (previous === target) return;
    const left = this.#line.filter((element) => element.isConnected);
    const entered = lineage(target);
    this.#line = entered;
    if (previous?.isConnected) await send(previous, 'out', { relatedTarget: target });
    for (const element of left) {
      if (!entered.includes(element)) await send(element, 'leave', { ...ON_ONE_ELEMENT, relatedTarget: target });
    }
    if (previous && !target) await send(previous.ownerDocument, 'leave', ON_ONE_ELEMENT);
    const relatedTarget = left[0] ?? null;
    if (target) await send(target, 'over', { relatedTarget });
    if (target && !previous) await send(target.ownerDocument, 'enter', ON_ONE_ELEMENT);
    for (const element of entered.toReversed()) {
      if (!left.includes(element)) await send(element, 'enter', { ...ON_ONE_ELEMENT, relatedTarget });
    }
  }
}
