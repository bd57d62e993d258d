export interface Listener {
  readonly callback: EventListenerOrEventListenerObject;
  readonly capture: boolean;
  readonly once: boolean;
  readonly passive: boolean;
  removed: boolean;
}

const LISTENERS = Symbol('kscreen.listeners');
type Listened = object & { [LISTENERS]?: Map<string, readonly Listener[]> };
const NONE: readonly Listener[] = [];

/** The array is never changed, so a dispatch is not disturbed by listeners that come or go. */
export function listenersOf(target: Listened, type: string): readonly Listener[] {
  return target[LISTENERS]?.get(type) ?? NONE;
}

export function addListener(target: Listened, type: string, listener: Listener): void {
  const listeners = listenersOf(target, type);
  if (listeners.some((it) => it.callback === listener.callback && it.capture === listener.capture)) return;
  prepareForListeners(target);
  target[LISTENERS]!.set(type, [...listeners, listener]);
}

export function prepareForListeners(target: Listened): void {
  if (!target[LISTENERS]) Object.defineProperty(target, LISTENERS, { value: new Map() });
}

export function removeListener(target: Listened, type: string, callback: unknown, capture: boolean): void {
  const listeners = listenersOf(target, type);
  const listener = listeners.find((it) => it.callback === callback && it.capture === capture);
  if (listener === undefined) return;
  listener.removed = true;
  target[LISTENERS]!.set(
    type,
    listeners.filter((it) => it !== listener),
  );
}

/** Returns the function that removes every listener that is added from now on. */
export function saveListeners(target: Listened): () => void {
  const saved = new Set([...(target[LISTENERS]?.values() ?? [])].flat());
  return () => {
    for (const [type, listeners] of target[LISTENERS] ?? [])
      for (const it of listeners) if (!saved.has(it)) removeListener(target, type, it.callback, it.capture);
  };
}
