import { requireArguments } from '../members';
import { containsDeep, hostOf, isNode, rootOf } from '../tree/links';
import { now } from '../../real-time';
import { typeError } from '../type-error';

/** Chromium blurs the time of an event to this. */
const TICKS_PER_MS = 10;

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
  /** False from `createEvent` until an `init` method is called. */
  initialized: boolean;
  readonly timeStamp: number;
  /** The attributes of the event's subclasses. */
  readonly fields: Record<string, unknown>;
}

export const eventPhases = { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET: 2, BUBBLING_PHASE: 3 };

/** The standard puts this on each event, so that a script cannot replace it for all. */
const IS_TRUSTED: PropertyDescriptor & ThisType<Event> = {
  enumerable: true,
  configurable: true,
  get(): boolean {
    return this[FLIGHT].trusted;
  },
};

/** Whether a closed shadow tree hides `target` from listeners at `observer`. */
function isHiddenFrom(observer: unknown, target: unknown): boolean {
  if (!isNode(target)) return false;
  const root = rootOf(target);
  const host = hostOf(root);
  if (!host || (isNode(observer) && containsDeep(root, observer))) return false;
  return (root as ShadowRoot).mode === 'closed' || isHiddenFrom(observer, host);
}

export class Event {
  declare readonly [FLIGHT]: Flight;

  constructor(type: string, init?: EventInit | null) {
    requireArguments(arguments.length, 1, 'Event');
    if (init !== undefined && init !== null && Object(init) !== init)
      throw typeError("An event's options must be an object.");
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
      initialized: true,
      timeStamp: Math.floor(now() * TICKS_PER_MS) / TICKS_PER_MS,
      fields: {},
    };
    Object.defineProperty(this, FLIGHT, { value: flight });
    Object.defineProperty(this, 'isTrusted', IS_TRUSTED);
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
    this[FLIGHT].stopped ||= Boolean(value);
  }

  composedPath(): EventTarget[] {
    const { path, currentTarget } = this[FLIGHT];
    return path.filter((target) => !isHiddenFrom(currentTarget, target));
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
    requireArguments(arguments.length, 1, 'initEvent');
    if (this[FLIGHT].path.length > 0) return;
    Object.assign(this[FLIGHT], {
      type: String(type),
      bubbles: Boolean(bubbles),
      cancelable: Boolean(cancelable),
      initialized: true,
      target: null,
      trusted: false,
      cancelled: false,
      stopped: false,
      stoppedAtOnce: false,
    });
  }
}

/** Lets an event of Node's own class travel here: a module loaded before the window was there may extend that one. */
export function asPageEvent(event: unknown): Event {
  if (event instanceof Event || FLIGHT in Object(event)) return event as Event;
  const foreign = event as globalThis.Event | undefined;
  if (typeof foreign?.stopPropagation !== 'function')
    throw typeError("dispatchEvent: parameter 1 is not of type 'Event'.");
  const { constructor: _, ...members } = Object.getOwnPropertyDescriptors(Event.prototype);
  return Object.defineProperties(event as Event, {
    ...members,
    isTrusted: IS_TRUSTED,
    [FLIGHT]: { value: new Event(foreign.type, foreign)[FLIGHT] },
  });
}
