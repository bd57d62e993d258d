import { dispatch, isWindow } from './dispatch';
import { asPageEvent } from './event';
import { addListener, removeListener } from './listeners';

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
    const {
      once = false,
      passive = isPassiveByDefault(this, type),
      signal,
    } = (typeof options === 'object' && options) || {};
    const capture = captures(options);
    if (!callback || signal?.aborted) return;
    addListener(this, type, { callback, capture, once, passive, removed: false });
    signal?.addEventListener('abort', () => removeListener(this, type, callback, capture), { once: true });
  }

  removeEventListener(type: string, callback: Callback, options?: boolean | EventListenerOptions | null): void {
    removeListener(this, type, callback, captures(options));
  }

  dispatchEvent(event: unknown): boolean {
    return dispatch(this, asPageEvent(event));
  }
}
