import { dispatch, isWindow } from './dispatch';
import { asPageEvent, FLIGHT } from './event';
import { addListener, removeListener } from './listeners';
import { typeError } from '../type-error';

type Callback = EventListenerOrEventListenerObject | null;

const captures = (options?: boolean | EventListenerOptions | null): boolean =>
  Boolean(typeof options === 'object' ? options?.capture : options);

/** Browsers do not let listeners at the top of the page hold up scrolling unless they ask to. */
function isPassiveByDefault(target: object, type: string): boolean {
  if (!/^(touchstart|touchmove|wheel|mousewheel)$/.test(type)) return false;
  return isWindow(target) || /^(#document|HTML|BODY)$/.test((target as Node).nodeName);
}

export class EventTarget {
  addEventListener(type: string, callback: Callback, options?: boolean | AddEventListenerOptions | null): void {
    const capture = captures(options);
    const {
      once = false,
      passive = isPassiveByDefault(this, type),
      signal,
    } = (typeof options === 'object' && options) || {};
    if (signal === null) throw typeError("addEventListener: 'signal' is not of type 'AbortSignal'.");
    if (!callback || signal?.aborted) return;
    addListener(this, String(type), {
      callback,
      capture,
      once: Boolean(once),
      passive: Boolean(passive),
      removed: false,
    });
    signal?.addEventListener('abort', () => removeListener(this, type, callback, capture), { once: true });
  }

  removeEventListener(type: string, callback: Callback, options?: boolean | EventListenerOptions | null): void {
    removeListener(this, String(type), callback, captures(options));
  }

  dispatchEvent(given: unknown): boolean {
    const event = asPageEvent(given);
    const flight = event[FLIGHT];
    if (flight.path.length > 0) throw new DOMException('The event is already being dispatched.', 'InvalidStateError');
    if (!flight.initialized) throw new DOMException('The event has not been initialized.', 'InvalidStateError');
    flight.trusted = false;
    return dispatch(this, event);
  }
}
