import type { MouseButton, Point } from '../steps';
import type { InputContext } from '../context';
import type { Drag } from '../controls/action-types';
import { pressControl } from '../controls/default-actions';
import { dismissPopovers } from '../controls/dialog';
import { type EventFields, fire } from '../fire';
import { lineage } from '../flat-tree';
import { focusOnPress } from '../focus';
import { scrollNearest } from '../scrolling';
import { DragAndDrop } from './drag-and-drop';
import { Hover } from './hover';
import { sendClick, sendMouse } from './mouse-events';
import { Pointer } from './pointer';

const BUTTONS = { left: { button: 0, bit: 1 }, middle: { button: 1, bit: 4 }, right: { button: 2, bit: 2 } } as const;

export class Mouse {
  readonly pointer: Pointer;
  readonly #hover = new Hover();
  /** The pressed element and its ancestors, as they were then. */
  #pressed: readonly Element[] = [];
  #controlDrag: Drag | undefined;
  #dragAndDrop: DragAndDrop | undefined;
  /** Cancelling `pointerdown` stops the mouse events until the button is up. */
  #muted = false;

  constructor(private readonly context: InputContext) {
    this.pointer = new Pointer(context.window, 1, 'mouse');
  }

  async move(to: Point): Promise<void> {
    const { pointer } = this;
    const fields = this.#hover.element ? { movementX: to.x - pointer.at.x, movementY: to.y - pointer.at.y } : {};
    pointer.at = to;
    if (!this.#dragAndDrop?.started) {
      const target = await this.#aim({});
      await pointer.send(target, 'pointermove', fields);
      if (!this.#muted) await sendMouse(pointer, target, 'mousemove', fields);
      await this.#controlDrag?.move?.(to);
    }
    await this.#dragAndDrop?.move();
    // A browser delivers moves once a frame.
    await this.context.host.frame();
  }

  async down(name: MouseButton, detail: number): Promise<void> {
    const { pointer } = this;
    const { button, bit } = BUTTONS[name];
    const isFirst = pointer.buttons === 0;
    pointer.buttons |= bit;
    const target = await this.#aim({ button });
    this.#setPressed(lineage(target));
    const proceed = await pointer.send(target, isFirst ? 'pointerdown' : 'pointermove', { button });
    if (isFirst) this.#muted = !proceed;
    if (!this.#muted && (await this.#press(pointer, button, detail)) && name === 'left') {
      if (this.#controlDrag?.move) pointer.requestedCapture = target;
      else this.#dragAndDrop = new DragAndDrop(target, pointer);
    }
    if (name === 'right') await sendMouse(pointer, pointer.hit(), 'contextmenu', { button });
  }

  async up(name: MouseButton, detail: number): Promise<void> {
    const { pointer } = this;
    const { button, bit } = BUTTONS[name];
    pointer.buttons &= ~bit;
    const dragAndDrop = this.#dragAndDrop;
    this.#dragAndDrop = undefined;
    if (dragAndDrop?.started) {
      this.#setPressed([]);
      return dragAndDrop.drop();
    }
    const isLast = pointer.buttons === 0;
    const target = await this.#aim({ button });
    const line = lineage(target);
    await pointer.send(target, isLast ? 'pointerup' : 'pointermove', { button });
    const survivor = line.find((element) => element.isConnected) ?? target;
    if (!this.#muted) await sendMouse(pointer, survivor, 'mouseup', { button, detail });
    const common = await this.#release(line);
    const wasCaptured = isLast && (await pointer.release({ button }));
    if (isLast) this.#muted = false;
    const clicked = common && wasCaptured ? target : common;
    if (clicked && name !== 'left') await sendMouse(pointer, clicked, 'auxclick', { button, detail });
    else if (clicked) {
      await sendClick(pointer, clicked, detail);
      if (detail === 2) await sendMouse(pointer, clicked, 'dblclick', { detail });
    }
    if (wasCaptured) await this.#aim({ button });
  }

  async wheel(deltaX: number, deltaY: number): Promise<void> {
    const target = this.pointer.hit();
    if (await fire(target, 'WheelEvent', 'wheel', { ...this.pointer.mouseFields(), deltaX, deltaY, deltaMode: 0 })) {
      if (deltaX !== 0) scrollNearest(target, 'x', () => deltaX);
      if (deltaY !== 0) scrollNearest(target, 'y', () => deltaY);
    }
    await this.context.host.frame();
  }

  /** A click or a scroll may have put another element under the mouse, which has not moved. */
  async refreshHover(): Promise<void> {
    if (this.pointer.isOverPage && this.pointer.buttons === 0) await this.#aim({});
  }

  /** The mouse events that follow a tap, for pages that know nothing of touch. `muted` leaves only the click. */
  async tap(finger: Pointer, muted: boolean): Promise<void> {
    await this.#enter(finger, finger.hit(), {});
    if (!muted) await sendMouse(finger, finger.hit(), 'mousemove');
    this.#setPressed(lineage(finger.hit()));
    if (!muted) {
      await this.#press(finger, 0, 1);
      await sendMouse(finger, finger.hit(), 'mouseup', { detail: 1 });
    }
    const clicked = await this.#release(lineage(finger.hit()));
    if (clicked) await sendClick(finger, clicked, 1);
  }

  /** Resolves to whether the page let the press through. */
  async #press(source: Pointer, button: number, detail: number): Promise<boolean> {
    const target = this.#pressed.find((element) => element.isConnected);
    const fields = { button, detail, buttons: source.buttons || 1 };
    if (!target || !(await sendMouse(source, target, 'mousedown', fields))) return false;
    let focusing: Promise<void> | undefined;
    const focus = (): Promise<void> => (focusing ??= focusOnPress(this.context, this.#pressed));
    if (button === 0) this.#controlDrag = await pressControl(target, { at: source.at, clickCount: detail, focus });
    await focus();
    return true;
  }

  /** Ends the press. Resolves to what it clicks: the innermost element that the button went both down and up in. */
  async #release(released: readonly Element[]): Promise<Element | undefined> {
    const pressed = this.#pressed;
    this.#setPressed([]);
    await this.#controlDrag?.end();
    this.#controlDrag = undefined;
    await dismissPopovers(this.context.window.document, [...pressed, ...released]);
    return pressed[0]?.isConnected ? pressed.find((element) => released.includes(element)) : undefined;
  }

  async #aim(fields: EventFields): Promise<Element> {
    const target = await this.pointer.aim(fields);
    await this.#enter(this.pointer, target, fields);
    return target;
  }

  async #enter(source: Pointer, target: Element, fields: EventFields): Promise<void> {
    this.context.host.setPointer(target, this.#pressed[0] ?? null);
    await this.#hover.moveTo(target, (node, suffix, more) =>
      sendMouse(source, node, `mouse${suffix}`, { ...fields, ...more }),
    );
  }

  #setPressed(line: readonly Element[]): void {
    this.#pressed = line;
    this.context.host.setPointer(this.#hover.element, line[0] ?? null);
  }
}
