import type { Rect } from '../layout/fragment';

/** The four numbers are its own properties, unlike a browser's, so that `toEqual` can tell two rectangles apart. */
export class DOMRectReadOnly {
  constructor(
    public x = 0,
    public y = 0,
    public width = 0,
    public height = 0,
  ) {}

  static fromRect({ x, y, width, height }: Partial<Rect> = {}): DOMRect {
    return new this(x, y, width, height);
  }

  get top(): number {
    return Math.min(this.y, this.y + this.height);
  }

  get right(): number {
    return Math.max(this.x, this.x + this.width);
  }

  get bottom(): number {
    return Math.max(this.y, this.y + this.height);
  }

  get left(): number {
    return Math.min(this.x, this.x + this.width);
  }

  toJSON(): object {
    const { x, y, width, height, top, right, bottom, left } = this;
    return { x, y, width, height, top, right, bottom, left };
  }
}

export class DOMRect extends DOMRectReadOnly {}

/** An array with the `item` method of the DOM's lists. */
export function listOf<Item>(items: Item[]): Item[] {
  return Object.defineProperty(items, 'item', { value: (index: number) => items[index] ?? null });
}
