import { type Undo, undoAll } from './replace';

/** Stands between the page and `fetch`. `send` makes the call. */
export type FetchInterceptor = (args: Parameters<typeof fetch>, send: () => unknown) => unknown;

export interface FetchHook {
  /** Takes its place again if a test's spy has displaced it. */
  renew(): void;
  dispose(): void;
}

export interface FetchHooks {
  /** Sees each call first. */
  readonly onFetch: FetchInterceptor;
  /** Sees it after the app's own wrappers of `fetch`, which may add a header, and before the network or a test's mock. */
  readonly onSend?: FetchInterceptor;
  /** Whether the code that is running is the app's, and not the test's. */
  isApp?(): boolean;
  /** The hooks serve later pages too, whose app may have saved `fetch` in this one. */
  readonly isLasting?: boolean;
}

/** Hooks `owner.fetch` through an accessor, so that a function assigned later is hooked too. */
export function hookFetch(owner: object, hooks: FetchHooks): FetchHook {
  const { onFetch, onSend, isApp = () => true, isLasting } = hooks;
  const appWrappers = new WeakSet<object>();
  const hookedForms = new WeakMap<object, object>();
  const originals = new WeakMap<object, object>();
  const undo: Undo[] = [];
  let getter: unknown;
  let isDisposed = false;

  const describe = (): PropertyDescriptor | undefined => Object.getOwnPropertyDescriptor(owner, 'fetch');
  const define = (descriptor: PropertyDescriptor): void =>
    void Object.defineProperty(owner, 'fetch', { ...descriptor, configurable: true });

  /** A Proxy, so that a mock function is still one. */
  function hook(original: unknown): unknown {
    if (typeof original !== 'function' || originals.has(original)) return original;
    const hooked =
      hookedForms.get(original) ??
      new Proxy(original, {
        apply(_target, self, args: Parameters<typeof fetch>) {
          const send = (): unknown => Reflect.apply(original, self, args);
          if (isDisposed && !isLasting) return send();
          return onFetch(args, onSend && !appWrappers.has(original) ? () => onSend(args, send) : send);
        },
      });
    hookedForms.set(original, hooked);
    originals.set(hooked, original);
    return hooked;
  }

  function renew(): void {
    let beneath = describe();
    if (getter !== undefined && beneath?.get === getter) return;
    const get = (getter = (): unknown => hook(beneath?.get ? beneath.get.call(owner) : beneath?.value));
    const set = (next: object): void => {
      const isNew = typeof next === 'function' && !originals.has(next) && !hookedForms.has(next);
      if (isNew && isApp()) appWrappers.add(next);
      // A test that saved `fetch` and now puts it back has saved the hooked form.
      beneath = { value: originals.get(next) ?? next, writable: true };
      if (isDisposed) define(beneath);
    };
    define({ get, set });
    undo.unshift(() => {
      if (describe()?.get !== get) return;
      if (beneath) define(beneath);
      else Reflect.deleteProperty(owner, 'fetch');
    });
  }

  renew();
  return {
    renew,
    dispose() {
      isDisposed = true;
      undoAll(undo)();
    },
  };
}
