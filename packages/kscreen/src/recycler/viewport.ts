/** Below every browser's cap on an element's size, and small enough for 32-bit floats to hold half pixels. */
const MAX_EXTENT = 8_000_000;
/** The stretch at each end of a rescaled list that keeps its true scale, so that both ends are reached exactly. */
const END_ZONE = 100_000;
/** No screen is this large: the element has grown to fit its content. */
const UNBOUNDED = 30_000;

const AXES = {
  vertical: { scroll: 'scrollTop', client: 'clientHeight', size: 'height', breadth: 'width' },
  horizontal: { scroll: 'scrollLeft', client: 'clientWidth', size: 'width', breadth: 'height' },
} as const;

/** Maps an offset in a length `from` to one in a length `to`, stretching only what lies between the end zones. */
function rescale(offset: number, from: number, to: number): number {
  if (from === to || offset <= END_ZONE) return offset;
  if (offset >= from - END_ZONE) return offset - from + to;
  return Math.round(END_ZONE + ((offset - END_ZONE) * (to - 2 * END_ZONE)) / (from - 2 * END_ZONE));
}

function write(style: CSSStyleDeclaration, name: string, value: string): void {
  if (style.getPropertyValue(name) !== value) style.setProperty(name, value);
}

/**
 * The scroller, seen along one axis as if it could be of any length. Past the cap, short scrolls still move the rows
 * pixel for pixel, so none is skipped, and long ones (a drag of the scroll bar) move them in proportion.
 */
export class Viewport {
  readonly content: HTMLElement;
  /** How far into the whole list the viewport starts. */
  offset = 0;
  size = 0;
  /** The scroller's padding before the first line. */
  inset = 0;
  readonly #axis;
  #total = 0;
  #scrolled = 0;
  #rtl = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly window: Window,
    readonly orientation: keyof typeof AXES,
  ) {
    this.#axis = AXES[orientation];
    const vertical = orientation === 'vertical';
    Object.assign(element.style, {
      overflowX: vertical ? 'hidden' : 'auto',
      overflowY: vertical ? 'auto' : 'hidden',
      // The recycler corrects the offset itself, and reads it back at once.
      overflowAnchor: 'none',
      scrollBehavior: 'auto',
    });
    this.content = element.ownerDocument.createElement('div');
    this.content.setAttribute('role', 'none');
    Object.assign(this.content.style, { position: 'relative', flex: 'none', [this.#axis.breadth]: '100%' });
    element.append(this.content);
  }

  get #extent(): number {
    return Math.min(this.#total, MAX_EXTENT);
  }

  get #sign(): number {
    return this.#rtl && this.orientation === 'horizontal' ? -1 : 1;
  }

  get isAtEnd(): boolean {
    return this.offset > 0 && this.offset + this.size >= this.#total - 1;
  }

  /** Catches up with what the user and the page have done to the scroller. */
  read(): void {
    const style = this.window.getComputedStyle?.(this.element);
    this.#rtl = style?.direction === 'rtl';
    const padding = this.orientation === 'vertical' ? 'paddingTop' : this.#rtl ? 'paddingRight' : 'paddingLeft';
    this.inset = parseFloat(style?.[padding]) || 0;
    this.#readSize();
    const moved = this.#readScroll() - this.#scrolled;
    this.#scrolled += moved;
    const isShort = Math.abs(moved) <= 2 * this.size;
    this.offset = isShort ? this.offset + moved : rescale(this.#scrolled, this.#extent, this.#total);
    // Short scrolls let the scroll bar drift from the truth; it is put right before it could reach an end too soon.
    const drift = Math.abs(rescale(this.offset, this.#total, this.#extent) - this.#scrolled);
    const inEndZone = this.offset <= END_ZONE || this.offset >= this.#total - END_ZONE;
    if (drift > (inEndZone ? 1 : END_ZONE / 2)) this.scrollTo(this.offset);
  }

  setTotal(total: number): void {
    if (total === this.#total) return;
    this.#total = total;
    this.content.style[this.#axis.size] = `${this.#extent}px`;
    this.#readSize();
  }

  scrollTo(offset: number): void {
    const wanted = Math.max(0, Math.min(offset, this.#total));
    const scroll = rescale(wanted, this.#total, this.#extent);
    // A needless write would stop a fling.
    if (scroll !== this.#readScroll()) this.element[this.#axis.scroll] = this.#sign * scroll;
    this.#scrolled = this.#readScroll();
    this.offset = wanted + this.#scrolled - scroll;
  }

  /** Puts a row at `start` in the whole list, in one of `spanCount` lanes. With no `size`, its content decides. */
  place(row: HTMLElement, start: number, size: number | undefined, lane: number, spanCount: number): void {
    const along = `${start - this.offset + this.#scrolled}px`;
    const across = `${(100 * lane) / spanCount}%`;
    const [top, side] = this.orientation === 'vertical' ? [along, across] : [across, along];
    const { style } = row;
    write(style, 'top', top);
    write(style, 'left', this.#rtl ? '' : side);
    write(style, 'right', this.#rtl ? side : '');
    write(style, this.#axis.breadth, `${100 / spanCount}%`);
    if (size !== undefined) write(style, this.#axis.size, `${size}px`);
  }

  sizeOf(row: HTMLElement): number {
    return this.orientation === 'vertical' ? row.offsetHeight : row.offsetWidth;
  }

  #readScroll(): number {
    return this.#sign * this.element[this.#axis.scroll] || 0;
  }

  #readSize(): void {
    this.size = this.element[this.#axis.client] || 0;
    if (this.size <= UNBOUNDED) return;
    const { size } = this.#axis;
    throw new Error(`The recycler's element has grown to ${this.size} px to fit its rows. Give it a ${size} in CSS.`);
  }
}
