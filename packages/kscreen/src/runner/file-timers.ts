/**
 * Notes every timer that a test file starts. Returns the function that ends them, as closing a browser's window does:
 * a component that nobody unmounted must neither keep the runner alive nor run on without its window.
 */
export function trackTimers(global: object): () => void {
  const timers = new Set<WeakRef<NodeJS.Timeout>>();
  const collected = new FinalizationRegistry<WeakRef<NodeJS.Timeout>>((timer) => timers.delete(timer));
  const apply = (start: () => NodeJS.Timeout, _: unknown, args: unknown[]): NodeJS.Timeout => {
    const timer = Reflect.apply(start, undefined, args) as NodeJS.Timeout;
    const reference = new WeakRef(timer);
    timers.add(reference);
    collected.register(timer, reference);
    return timer;
  };
  for (const name of ['setTimeout', 'setInterval'])
    Reflect.set(global, name, new Proxy(Reflect.get(global, name), { apply }));
  return () => timers.forEach((timer) => clearTimeout(timer.deref()));
}
