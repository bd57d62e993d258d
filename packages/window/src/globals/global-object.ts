import vm from 'node:vm';
import { accessors, words } from '../dom/members';

const WEB_GLOBALS =
  words(`AbortController AbortSignal Blob BroadcastChannel Date DOMException File Headers MessageChannel
  MessagePort PerformanceObserver ReadableStream Request Response TextDecoder TextEncoder TransformStream URL URLSearchParams
  WebSocket WritableStream atob btoa clearInterval clearTimeout console crypto fetch performance queueMicrotask setInterval
  setTimeout structuredClone`);

let languageGlobals: string[] | undefined;

/** The names that a window takes from the process that it lives in. */
export function borrowedNames(): string[] {
  languageGlobals ??= vm.runInNewContext('Object.getOwnPropertyNames(globalThis)') as string[];
  return [...languageGlobals, ...WEB_GLOBALS];
}

/** A context whose global is an ordinary object, and so as quick to read as any. */
const createRealm = (): vm.Context => vm.createContext(vm.constants.DONT_CONTEXTIFY);

/**
 * The object that is to become a window. For a page with scripts it is the global of a realm of its own. What it borrows
 * is looked up at each use, so that fake timers and a mocked `fetch` reach the page.
 */
export function createGlobalObject(forScripts: boolean): object {
  const object = forScripts ? createRealm() : {};
  const borrowed = accessors(forScripts ? WEB_GLOBALS : borrowedNames(), (name) => ({
    enumerable: false,
    get: (): unknown => Reflect.get(globalThis, name),
    set: (value: unknown): void => void Object.defineProperty(object, name, { value, writable: true }),
  }));
  return Object.defineProperties(object, Object.getOwnPropertyDescriptors(borrowed));
}
