import { elementAt } from './event-target';
import type { PageWindow } from '../../page-window';
import type { Point } from '../steps';
import { type EventFields, fire, type Target } from '../fire';
import { Hover } from './hover';

/** The coordinates that mouse events, pointer events and touches all carry. */
export function placeFields(window: PageWindow, { x, y }: Point): EventFields {
  return { clientX: x, clientY: y, screenX: x, screenY: y, pageX: x + window.scrollX, pageY: y + window.scrollY };
}

/** The mouse or one finger, as the source of pointer events. */
export class Pointer {
  at: Point = { x: 0, y: 0 };
  buttons = 0;
  /** The element that asked for the capture, which it gets just before the next event. */
  requestedCapture: Element | undefined;
  #capture: Element | undefined;
  readonly #hover = new Hover();

  constructor(
    private readonly window: PageWindow,
    readonly id: number,
    readonly type: 'mouse' | 'touch',
  ) {}

  /** False before its first event, and after the browser has taken it for a drag. */
  get isOverPage(): boolean {
    return this.#hover.element !== null;
  }

  get identity(): EventFields {
    return { pointerId: this.id, pointerType: this.type, width: 1, height: 1 };
  }

  /** The fields of a mouse event here, which has whole pixels where a pointer event has fractions. */
  mouseFields(): EventFields {
    return this.#fields({ x: Math.floor(this.at.x), y: Math.floor(this.at.y) });
  }

  /** The element under the pointer, whichever has the capture. */
  hit(): Element {
    const { document } = this.window;
    return elementAt(document, this.at) ?? document.documentElement;
  }

  send(target: Target, type: string, fields: EventFields = {}): Promise<boolean> {
    const pressure = this.buttons === 0 ? 0 : this.type === 'touch' ? 1 : 0.5;
    const own = { ...this.identity, isPrimary: true, pressure, button: -1 };
    return fire(target, 'PointerEvent', type, { ...this.#fields(this.at), ...own, ...fields });
  }

  /** Settles the capture and moves the pointer on to the element that its next event goes to, which it returns. */
  async aim(fields: EventFields): Promise<Element> {
    const gained = await this.#settleCapture(fields);
    const target = this.#capture ?? this.hit();
    await this.#enter(target, fields);
    if (gained) await this.send(target, 'gotpointercapture', { ...fields, cancelable: false });
    return target;
  }

  /** Tells the page that the browser has taken the gesture, for a scroll or a drag. */
  async cancel(): Promise<void> {
    const target = await this.aim({});
    const { at } = this;
    // Chromium reports no place for a cancelled pointer.
    this.at = { x: 0, y: 0 };
    this.buttons = 0;
    await this.send(target, 'pointercancel', { button: 0, cancelable: false });
    await this.leave({ button: 0 });
    this.at = at;
  }

  /** Ends the capture, as lifting the last button does. Returns whether there was one. */
  async release(fields: EventFields): Promise<boolean> {
    const wasCaptured = this.#capture !== undefined;
    this.requestedCapture = undefined;
    await this.#settleCapture(fields);
    return wasCaptured;
  }

  /** Leaves the page, as a lifted finger does. */
  async leave(fields: EventFields): Promise<void> {
    await this.release(fields);
    await this.#enter(null, fields);
  }

  #fields(at: Point): EventFields {
    return { ...placeFields(this.window, at), ...at, view: this.window, buttons: this.buttons };
  }

  #enter(target: Element | null, fields: EventFields): Promise<void> {
    return this.#hover.moveTo(target, (element, suffix, more) =>
      this.send(element, `pointer${suffix}`, { ...fields, ...more }),
    );
  }

  /** Returns whether an element has gained the capture. */
  async #settleCapture(fields: EventFields): Promise<boolean> {
    if (!this.requestedCapture?.isConnected) this.requestedCapture = undefined;
    const previous = this.#capture;
    if (previous === this.requestedCapture) return false;
    this.#capture = this.requestedCapture;
    if (previous?.isConnected) await this.send(previous, 'lostpointercapture', { ...fields, cancelable: false });
    return this.#capture !== undefined;
  }
}
