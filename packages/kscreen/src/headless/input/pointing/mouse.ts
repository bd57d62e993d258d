import type { MouseButton, Point } from '../../../protocol/input';
import type { InputContext } from '../context';
import { type Drag, pressControl } from '../controls/default-actions';
import { isDisabledControl } from '../element-kinds';
import { type EventFields, fire } from '../fire';
import { elementAt, lineage } from '../flat-tree';
import { focusOnPress } from '../focus';
import { scrollNearest } from '../scrolling';
import { Hover } from './hover';
import { Pointer } from './pointer';

const BUTTONS = { left: { button: 0, bit: 1 }, middle: { button: 1, bit: 4 }, right: { button: 2, bit: 2 } } as const;
const CLICKS = new Set(['click', 'auxclick', 'contextmenu']);
const MUTE_WHEN_DISABLED = new Set(['mousedown', 'mouseup', 'click', 'auxclick', 'dblclick']);

export class Mouse {
  readonly pointer: Pointer;
  readonly #hover = new Hover();
  /** The pressed element and its ancestors, as they were then. */
  #pressed: readonly Element[] = [];
  #drag: Drag | undefined;
  /** Cancelling `pointerdown` stops the mouse events until the button is up. */
  #muted = false;

  constructor(private readonly context: InputContext) {
    this.pointer = new Pointer(context.window, 1, 'mouse');
  }

  async move(to: Point): Promise<void> {
    const movement = { movementX: to.x - this.pointer.at.x, movementY: to.y - this.pointer.at.y };
    const fields = this.#hover.element ? movement : {};
    this.pointer.at = to;
    const target = await this.#aim({});
    await this.pointer.send(target, 'pointermove', fields);
    if (!this.#muted) await this.#send(target, 'mousemove', fields);
    await this.#drag?.move(to);
    // A browser delivers moves once a frame.
    await this.context.host.frame();
  }

  async down(name: MouseButton, detail: number): Promise<void> {
    const { button, bit } = BUTTONS[name];
    const isFirst = this.pointer.buttons === 0;
    this.pointer.buttons |= bit;
    const target = await this.#aim({ button });
    this.#setPressed(lineage(target));
    const proceed = await this.pointer.send(target, isFirst ? 'pointerdown' : 'pointermove', { button });
    if (isFirst) this.#muted = !proceed;
    if (!this.#muted) await this.#press(this.pointer, { button, detail });
    if (name === 'right') await this.contextMenu(this.pointer, button);
  }

  async up(name: MouseButton, detail: number): Promise<void> {
    const { button, bit } = BUTTONS[name];
    this.pointer.buttons &= ~bit;
    const isLast = this.pointer.buttons === 0;
    const target = await this.#aim({ button });
    const line = lineage(target);
    await this.pointer.send(target, isLast ? 'pointerup' : 'pointermove', { button });
    const survivor = line.find((element) => element.isConnected) ?? target;
    if (!this.#muted) await this.#send(survivor, 'mouseup', { button, detail });
    const wasCaptured = isLast && (await this.pointer.release({ button }));
    if (isLast) this.#muted = false;
    await this.#click(this.pointer, wasCaptured ? [target] : line, { button, detail }, wasCaptured);
    if (wasCaptured) await this.#aim({ button });
  }

  async wheel(deltaX: number, deltaY: number): Promise<void> {
    const target = elementAt(this.context.window.document, this.pointer.at);
    const fields = { ...this.#fields(target, this.pointer), deltaX, deltaY, deltaMode: 0 };
    if (await fire(target, 'WheelEvent', 'wheel', fields)) {
      if (deltaX !== 0) scrollNearest(target, 'x', () => deltaX);
      if (deltaY !== 0) scrollNearest(target, 'y', () => deltaY);
    }
    await this.context.host.frame();
  }

  /** The mouse events that follow a tap, for pages that know nothing of touch. `muted` leaves only the click. */
  async tap(finger: Pointer, muted: boolean): Promise<void> {
    const under = (): Element => elementAt(this.context.window.document, finger.at);
    if (!muted) {
      await this.#enter(under(), {}, finger);
      await this.#send(under(), 'mousemove', {}, finger);
    }
    this.#setPressed(lineage(under()));
    if (!muted) {
      await this.#press(finger, { button: 0, buttons: 1, detail: 1 });
      await this.#send(under(), 'mouseup', { detail: 1 }, finger);
    }
    await this.#click(finger, lineage(under()), { button: 0, detail: 1 }, false);
  }

  async contextMenu(source: Pointer, button: number): Promise<void> {
    await this.#send(elementAt(this.context.window.document, source.at), 'contextmenu', { button }, source);
  }

  async #press(source: Pointer, fields: EventFields & { button: number; detail: number }): Promise<void> {
    const target = this.#pressed.find((element) => element.isConnected);
    if (!target || !(await this.#send(target, 'mousedown', fields, source))) return;
    await focusOnPress(this.context, target);
    if (fields.button === 0) this.#drag = await pressControl(target, { at: source.at, clickCount: fields.detail });
  }

  /** Clicks the innermost element that the button went both down and up in. */
  async #click(
    source: Pointer,
    released: readonly Element[],
    fields: { button: number; detail: number },
    wasCaptured: boolean,
  ): Promise<void> {
    const pressed = this.#pressed;
    this.#setPressed([]);
    await this.#drag?.end();
    this.#drag = undefined;
    const target = wasCaptured ? released[0] : pressed.find((element) => released.includes(element));
    if (!target?.isConnected || !pressed[0]?.isConnected) return;
    await this.#send(target, fields.button === 0 ? 'click' : 'auxclick', fields, source);
    if (fields.button === 0 && fields.detail === 2) await this.#send(target, 'dblclick', fields, source);
  }

  #aim(fields: EventFields): Promise<Element> {
    return this.pointer.aim(fields, (target) => this.#enter(target, fields, this.pointer));
  }

  async #enter(target: Element, fields: EventFields, source: Pointer): Promise<void> {
    this.context.host.setPointer(target, this.#pressed[0] ?? null);
    await this.#hover.moveTo(target, (element, suffix, more) =>
      this.#send(element, `mouse${suffix}`, { ...fields, ...more }, source),
    );
  }

  #setPressed(line: readonly Element[]): void {
    this.#pressed = line;
    this.context.host.setPointer(this.#hover.element, line[0] ?? null);
  }

  #fields(target: Element, source: Pointer): EventFields {
    return source.fields(target, { x: Math.floor(source.at.x), y: Math.floor(source.at.y) });
  }

  async #send(target: Element, type: string, fields: EventFields, source = this.pointer): Promise<boolean> {
    if (MUTE_WHEN_DISABLED.has(type) && lineage(target).some(isDisabledControl)) return true;
    const all = { ...this.#fields(target, source), ...fields };
    return CLICKS.has(type)
      ? fire(target, 'PointerEvent', type, { ...all, ...source.identity })
      : fire(target, 'MouseEvent', type, all);
  }
}
