import { now } from '../../real-time';

export const FLIGHT = Symbol('flight');

/** What changes as an event travels. */
export interface Flight {
  type: string;
  bubbles: boolean;
  cancelable: boolean;
  composed: boolean;
  trusted: boolean;
  target: EventTarget | null;
  currentTarget: EventTarget | null;
  phase: number;
  path: EventTarget[];
  cancelled: boolean;
  stopped: boolean;
  stoppedAtOnce: boolean;
  passive: boolean;
  readonly timeStamp: number;
}

export const eventPhases = { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET: 2, BUBBLING_PHASE: 3 };

export class Event {
  declare readonly [FLIGHT]: Flight;

  constructor(type: string, init?: EventInit | null) {
    if (type === undefined) throw new TypeError('An event needs a type.');
    const flight: Flight = {
      type: String(type),
      bubbles: Boolean(init?.bubbles),
      cancelable: Boolean(init?.cancelable),
      composed: Boolean(init?.composed),
      trusted: false,
      target: null,
      currentTarget: null,
      phase: 0,
      path: [],
      cancelled: false,
      stopped: false,
      stoppedAtOnce: false,
      passive: false,
      timeStamp: now(),
    };
    Object.defineProperty(this, FLIGHT, { value: flight });
  }

  get type(): string {
    return this[FLIGHT].type;
  }
  get bubbles(): boolean {
    return this[FLIGHT].bubbles;
  }
  get cancelable(): boolean {
    return this[FLIGHT].cancelable;
  }
  get composed(): boolean {
    return this[FLIGHT].composed;
  }
  get isTrusted(): boolean {
    return this[FLIGHT].trusted;
  }
  get timeStamp(): number {
    return this[FLIGHT].timeStamp;
  }
  get target(): EventTarget | null {
    return this[FLIGHT].target;
  }
  get srcElement(): EventTarget | null {
    return this[FLIGHT].target;
  }
  get currentTarget(): EventTarget | null {
    return this[FLIGHT].currentTarget;
  }
  get eventPhase(): number {
    return this[FLIGHT].phase;
  }
  get defaultPrevented(): boolean {
    return this[FLIGHT].cancelled;
  }
  get returnValue(): boolean {
    return !this[FLIGHT].cancelled;
  }
  set returnValue(value: boolean) {
    if (!value) this.preventDefault();
  }
  get cancelBubble(): boolean {
    return this[FLIGHT].stopped;
  }
  set cancelBubble(value: boolean) {
    this[FLIGHT].stopped ||= value;
  }

  composedPath(): EventTarget[] {
    return [...this[FLIGHT].path];
  }
  preventDefault(): void {
    this[FLIGHT].cancelled ||= this[FLIGHT].cancelable && !this[FLIGHT].passive;
  }
  stopPropagation(): void {
    this[FLIGHT].stopped = true;
  }
  stopImmediatePropagation(): void {
    this[FLIGHT].stopped = this[FLIGHT].stoppedAtOnce = true;
  }

  initEvent(type: string, bubbles = false, cancelable = false): void {
    Object.assign(this[FLIGHT], { type, bubbles, cancelable, cancelled: false });
  }
}

/** Lets an event of Node's own class travel here: a module loaded before the window was there may extend that one. */
export function asPageEvent(event: unknown): Event {
  if (event instanceof Event || FLIGHT in Object(event)) return event as Event;
  const foreign = event as globalThis.Event | undefined;
  if (typeof foreign?.stopPropagation !== 'function')
    throw new TypeError("dispatchEvent: parameter 1 is not of type 'Event'.");
  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(Event.prototype);
  return Object.defineProperties(event as Event, {
    ...members,
    [FLIGHT]: { value: new Event(foreign.type, foreign)[FLIGHT] },
  });
}
