import { pageOf, reportTo, type Page } from '../page';
import { DOCUMENT, hostOf, isNode, parentOf, retarget, rootOf, typeOf } from '../tree/links';
import { slotOf } from '../tree/slots';
import { ON_CLICK, stepsOf, type Activation } from '../tree/steps';
import { reportFromLooseElement } from './caught-errors';
import { eventPhases, FLIGHT, type Event } from './event';
import { eventClasses } from './event-classes';
import { listenersOf, removeListener } from './listeners';

/** One stop on an event's path, with the targets as they look from there. */
interface Stop {
  readonly at: EventTarget;
  readonly target: EventTarget;
  readonly related: unknown;
}

type Related = Event & { relatedTarget?: unknown };

const windowPages = new WeakMap<object, Page>();
const currentEvents = new WeakMap<Page, Event | undefined>();

export const registerWindow = (page: Page): void => void windowPages.set(page.window, page);
export const isWindow = (target: object): boolean => windowPages.has(target);
const pageOfTarget = (target: object): Page | undefined => (isNode(target) ? pageOf(target) : windowPages.get(target));

/** The value of `window.event`, from which React takes the priority of an update. */
export const currentEventOf = (page: Page): Event | undefined => currentEvents.get(page);

function pathOf(origin: EventTarget, event: Related): Stop[] {
  const { relatedTarget } = event;
  if (!isNode(origin)) return [{ at: origin, target: origin, related: relatedTarget }];
  const relatedFrom = (node: Node): unknown => (isNode(relatedTarget) ? retarget(relatedTarget, node) : relatedTarget);
  const path: Stop[] = [];
  let target: Node = origin;
  for (let node: Node | null = origin; node;) {
    const related = relatedFrom(node);
    // A move within one shadow tree is no event for those outside it.
    if (related === target && related !== relatedTarget) break;
    path.push({ at: node, target, related });
    const window = typeOf(node) === DOCUMENT && event.type !== 'load' && pageOf(node)?.window;
    if (window) path.push({ at: window, target, related });
    const host = hostOf(node);
    if (host && rootOf(target) === node) {
      if (!event.composed) break;
      target = host;
    }
    node = host ?? slotOf(node) ?? parentOf(node);
  }
  return path;
}

const isInShadow = (target: unknown): boolean => isNode(target) && hostOf(rootOf(target)) !== null;

function invoke({ at, target, related }: Stop, event: Related, capture: boolean, page: Page | undefined): void {
  const flight = event[FLIGHT];
  const listeners = listenersOf(at, flight.type);
  if (flight.stopped || listeners.length === 0) return;
  flight.target = target;
  flight.currentTarget = at;
  flight.phase =
    at === target ? eventPhases.AT_TARGET : capture ? eventPhases.CAPTURING_PHASE : eventPhases.BUBBLING_PHASE;
  if (related !== undefined) flight.fields.relatedTarget = related;
  // What happens inside a shadow tree is not shown on the window.
  const outerEvent = page && currentEvents.get(page);
  if (page && !isInShadow(at)) currentEvents.set(page, event);
  for (const listener of listeners) {
    if (listener.removed || listener.capture !== capture) continue;
    const { callback } = listener;
    if (listener.once) removeListener(at, flight.type, callback, capture);
    flight.passive = listener.passive;
    try {
      if (typeof callback === 'function') callback.call(at, event as never);
      else callback.handleEvent(event as never);
    } catch (error) {
      if (page && flight.path.length === 1 && isNode(at)) reportFromLooseElement(page, error);
      else reportTo(page, error);
    }
    flight.passive = false;
    if (flight.stoppedAtOnce) break;
  }
  if (page) currentEvents.set(page, outerEvent);
}

function activationOf(path: Stop[], event: Event): Activation | undefined {
  if (event.type !== 'click' || !(event instanceof eventClasses.MouseEvent)) return undefined;
  for (const { at, target } of path) {
    const activation = (event.bubbles || at === target) && stepsOf(at)[ON_CLICK]?.(event as never);
    if (activation) return activation;
  }
  return undefined;
}

/** Sends an event down to its target and up again, then runs what a click does. Returns false if it was cancelled. */
export function dispatch(origin: EventTarget, event: Related): boolean {
  const flight = event[FLIGHT];
  const page = pageOfTarget(origin);
  const path = pathOf(origin, event);
  flight.target = origin;
  flight.path = path.map(({ at }) => at);
  const last = path.at(-1);
  const isSecret = isInShadow(last?.target) || isInShadow(last?.related);
  const activation = activationOf(path, event);

  for (let index = path.length - 1; index >= 0; index--) invoke(path[index]!, event, true, page);
  for (const stop of path) if (flight.bubbles || stop.at === stop.target) invoke(stop, event, false, page);

  if (isSecret && 'relatedTarget' in flight.fields) flight.fields.relatedTarget = null;
  Object.assign(flight, {
    target: isSecret ? null : (last?.target ?? null),
    currentTarget: null,
    phase: eventPhases.NONE,
    path: [],
  });
  flight.stopped = flight.stoppedAtOnce = false;
  if (flight.cancelled) activation?.undo?.();
  else activation?.run();
  return !flight.cancelled;
}
