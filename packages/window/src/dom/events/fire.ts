import { dispatch } from './dispatch';
import { FLIGHT } from './event';
import { eventClasses } from './event-classes';

/** Dispatches an event as the browser's own. Returns false if a listener cancelled it. */
export function fire(
  target: object,
  type: string,
  init: object = {},
  kind: keyof typeof eventClasses = 'Event',
): boolean {
  const event = new eventClasses[kind](type, init);
  event[FLIGHT].trusted = true;
  return dispatch(target as EventTarget, event);
}
