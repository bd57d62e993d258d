/** @example const direction: SwipeDirection = 'left'; */
export type SwipeDirection = 'left' | 'right' | 'up' | 'down';

/**
 * Lets a mouse, pen or finger drag a row out of the list, across the scrolling axis.
 * @example const swipe: SwipeOptions = { onSwiped: (position) => adapter.remove(position) };
 */
export interface SwipeOptions {
  /** Remove the item and notify the adapter. If you do not, the row returns to its place. */
  onSwiped(position: number, direction: SwipeDirection): void;
  /** Which rows may be swiped, and which way. All of them, both ways, by default. */
  canSwipe?(position: number, direction: SwipeDirection): boolean;
}

/** A pointer that has moved less than this many pixels is still making a click. */
const SLOP = 8;
/** The share of its own breadth that a row must travel to be dismissed. */
const THRESHOLD = 1 / 3;

interface Drag {
  readonly row: HTMLElement;
  readonly start: PointerEvent;
  readonly breadth: number;
  isSwipe: boolean;
}

/** Turns pointer events on a list's rows into swipes. */
export class SwipeGesture {
  #drag: Drag | undefined;
  #swallowsClick = false;
  readonly #listeners: [EventTarget, string, (event: never) => void][];

  constructor(
    private readonly content: HTMLElement,
    private readonly sideways: boolean,
    private readonly options: SwipeOptions,
    private readonly positionOf: (row: Element) => number | undefined,
  ) {
    // The document hears a mouse that has left the list; capturing the pointer would take clicks from a row's buttons.
    const document = content.ownerDocument;
    this.#listeners = [
      [content, 'pointerdown', (event: PointerEvent) => this.#press(event)],
      [content, 'dragstart', (event: Event) => this.#drag && event.preventDefault()],
      [content, 'click', (event: MouseEvent) => this.#click(event)],
      [document, 'pointermove', (event: PointerEvent) => this.#move(event)],
      [document, 'pointerup', (event: PointerEvent) => this.#release(event)],
      [document, 'pointercancel', (event: PointerEvent) => this.#dragOf(event) && this.#end()],
    ];
    for (const [target, type, listener] of this.#listeners) {
      target.addEventListener(type, listener as EventListener, true);
    }
  }

  /** Leaves the browser only the gestures that are not swipes: it would cancel the pointer for any that it took. */
  prepare(row: HTMLElement): void {
    Object.assign(row.style, { touchAction: `${this.sideways ? 'pan-y' : 'pan-x'} pinch-zoom`, userSelect: 'none' });
  }

  /** Drops a drag of a row that is about to show another item. */
  forget(row: HTMLElement): void {
    if (this.#drag?.row === row) this.#end();
  }

  destroy(): void {
    for (const [target, type, listener] of this.#listeners) {
      target.removeEventListener(type, listener as EventListener, true);
    }
  }

  #press(event: PointerEvent): void {
    if (event.button !== 0 || event.isPrimary === false) return;
    this.#end();
    this.#swallowsClick = false;
    const path = event.composedPath() as HTMLElement[];
    const row = path[path.indexOf(this.content) - 1];
    if (!row || path[0]?.closest('input, textarea, select, [contenteditable]')) return;
    this.#drag = { row, start: event, breadth: this.sideways ? row.offsetWidth : row.offsetHeight, isSwipe: false };
  }

  #move(event: PointerEvent): void {
    const drag = this.#dragOf(event);
    if (!drag) return;
    const { across, along } = this.#travel(drag, event);
    if (!drag.isSwipe) {
      if (Math.hypot(across, along) < SLOP) return;
      if (Math.abs(along) > Math.abs(across)) return this.#end();
      drag.isSwipe = true;
    }
    const shift = this.#swipeOf(drag, across) ? across : 0;
    drag.row.style.transform = `translate${this.sideways ? 'X' : 'Y'}(${shift}px)`;
    drag.row.style.opacity = String(Math.max(0.3, 1 - Math.abs(shift) / drag.breadth));
  }

  #release(event: PointerEvent): void {
    const drag = this.#dragOf(event);
    if (!drag) return;
    this.#end();
    if (!drag.isSwipe) return;
    this.#swallowsClick = true;
    const { across } = this.#travel(drag, event);
    const swipe = this.#swipeOf(drag, across);
    if (swipe && Math.abs(across) >= drag.breadth * THRESHOLD) this.options.onSwiped(...swipe);
  }

  /** A mouse's swipe ends in a click. One from the keyboard or a script has no `detail`, and is let through. */
  #click(event: MouseEvent): void {
    if (!this.#swallowsClick || !event.detail) return;
    this.#swallowsClick = false;
    event.preventDefault();
    event.stopPropagation();
  }

  #end(): void {
    if (this.#drag?.isSwipe) Object.assign(this.#drag.row.style, { transform: '', opacity: '' });
    this.#drag = undefined;
  }

  #dragOf(event: PointerEvent): Drag | undefined {
    return this.#drag?.start.pointerId === event.pointerId ? this.#drag : undefined;
  }

  #travel({ start }: Drag, event: PointerEvent): { across: number; along: number } {
    const x = event.clientX - start.clientX;
    const y = event.clientY - start.clientY;
    return this.sideways ? { across: x, along: y } : { across: y, along: x };
  }

  /** The swipe that a drag would be, if it is allowed. */
  #swipeOf({ row }: Drag, across: number): [number, SwipeDirection] | undefined {
    const position = this.positionOf(row);
    const direction = this.sideways ? (across < 0 ? 'left' : 'right') : across < 0 ? 'up' : 'down';
    if (position === undefined || this.options.canSwipe?.(position, direction) === false) return undefined;
    return [position, direction];
  }
}
