import type { Point } from '../steps';
import type { InputContext } from '../context';
import { fire } from '../fire';
import { type Axis, scrollBox, scrollNearest } from '../scrolling';
import type { Mouse } from './mouse';
import { placeFields, Pointer } from './pointer';
import { allowsPan } from './touch-action';

/** How far a finger may stray and still tap. */
const SLOP = 15;

interface Contact {
  readonly pointer: Pointer;
  readonly target: Element;
  readonly origin: Point;
  /** The page cancelled `pointerdown`. */
  muted: boolean;
  /** The page cancelled `touchstart`, so the browser makes no gesture of this touch. */
  claimed: boolean;
  strayed: boolean;
  /** The page let a move through, and can cancel no more. */
  yielded: boolean;
  /** Set if `touch-action` let the browser take the finger for scrolling. */
  pan?: { readonly axis: Axis; scroller?: Element | undefined };
}

/** One finger at a time: touch and pointer events, then the tap or the pan that the browser makes of them. */
export class Touchscreen {
  #contact: Contact | undefined;
  #nextId = 2;
  pointer: Pointer | undefined;

  constructor(
    private readonly context: InputContext,
    private readonly mouse: Mouse,
  ) {}

  async start(at: Point): Promise<void> {
    const pointer = Object.assign(new Pointer(this.context.window, this.#nextId++, 'touch'), { at, buttons: 1 });
    this.pointer = pointer;
    const target = await pointer.aim({ button: 0 });
    // A finger is captured by what it lands on.
    pointer.requestedCapture = target;
    const muted = !(await pointer.send(target, 'pointerdown', { button: 0 }));
    const contact = { pointer, target, origin: at, muted, claimed: false, strayed: false, yielded: false };
    this.#contact = contact;
    contact.claimed = !(await this.#send(contact, 'touchstart'));
  }

  async move(at: Point): Promise<void> {
    const contact = this.#current('move');
    const { pointer, origin } = contact;
    const from = pointer.at;
    pointer.at = at;
    const moved = { x: at.x - origin.x, y: at.y - origin.y };
    contact.strayed ||= Math.hypot(moved.x, moved.y) > SLOP;
    if (!contact.pan) await pointer.send(await pointer.aim({}), 'pointermove');
    if (contact.strayed || contact.claimed) {
      const proceed = await this.#send(contact, 'touchmove');
      if (contact.pan) this.#scroll(contact, from[contact.pan.axis] - at[contact.pan.axis]);
      else if (proceed && !contact.claimed && !contact.yielded) await this.#startPan(contact, moved);
    }
    await this.context.host.frame();
  }

  async end(): Promise<void> {
    const contact = this.#current('lift');
    const { pointer } = contact;
    this.#contact = undefined;
    if (!contact.pan) {
      pointer.buttons = 0;
      await pointer.send(await pointer.aim({ button: 0 }), 'pointerup', { button: 0 });
      await pointer.leave({ button: 0 });
    }
    this.pointer = undefined;
    const proceed = await this.#send(contact, 'touchend');
    if (proceed && !contact.claimed && !contact.strayed) await this.mouse.tap(pointer, contact.muted);
  }

  #current(verb: string): Contact {
    if (!this.#contact) throw new Error(`There is no finger on the screen to ${verb}: send touchStart first.`);
    return this.#contact;
  }

  async #startPan(contact: Contact, moved: Point): Promise<void> {
    const { pointer, target } = contact;
    const axis = Math.abs(moved.x) > Math.abs(moved.y) ? 'x' : 'y';
    contact.yielded = true;
    if (!allowsPan(target, axis, moved)) return;
    contact.pan = { axis };
    await pointer.cancel();
    this.#scroll(contact, -moved[axis] * (1 - SLOP / Math.hypot(moved.x, moved.y)));
  }

  #scroll({ pan, target }: Contact, distance: number): void {
    if (pan?.scroller) scrollBox(pan.scroller, pan.axis, distance);
    else if (pan) pan.scroller = scrollNearest(target, pan.axis, () => distance);
  }

  #send({ pointer, target, yielded }: Contact, type: string): Promise<boolean> {
    const { window } = this.context;
    const touch = { ...placeFields(window, pointer.at), identifier: 0, target, radiusX: 1, radiusY: 1, force: 1 };
    const list = (touches: object[]): object => Object.assign(touches, { item: (at: number) => touches[at] ?? null });
    const down = type === 'touchend' ? [] : [touch];
    return fire(target, 'TouchEvent', type, {
      view: window,
      cancelable: !yielded,
      touches: list([...down]),
      targetTouches: list([...down]),
      changedTouches: list([touch]),
    });
  }
}
