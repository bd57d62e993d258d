// A site's window borrows `fetch` and its kin from the process, and what those make is of the process's realm. Frameworks
// tell plain data by its prototype, as Svelte does to make it reactive, so such data must be of the page's.
import vm from 'node:vm';
import { words } from '../dom/members';
import type { PageWindow } from '../page-window';
import { watchMembers } from '../tab/built-ins';
import { scopedPage } from '../tab/page-scope';
import { Patches } from '../tab/patches';
import type { Tab } from '../tab/tab';

/** Node's own global object, which a runner's sandbox hides. */
export const nodeGlobal = vm.runInThisContext('globalThis') as typeof globalThis;

/** These work only with one another. jsdom has its own of some, and hides the rest. */
const FROM_NODE =
  words(`AbortController AbortSignal ArrayBuffer BigInt64Array BigUint64Array Blob BroadcastChannel CompressionStream Crypto
  CryptoKey DataView DecompressionStream File Float32Array Float64Array Headers Int16Array Int32Array Int8Array
  PerformanceObserver ReadableStream Request Response SubtleCrypto TextDecoder TextDecoderStream TextEncoder
  TextEncoderStream TransformStream URL URLSearchParams Uint16Array Uint32Array Uint8Array Uint8ClampedArray WritableStream
  ByteLengthQueuingStrategy CountQueuingStrategy ReadableStreamDefaultReader crypto`);

const TESTED_CLASSES = words('Array Error Function Map Object Promise RangeError Set SyntaxError TypeError');

/** Makes `error instanceof Error` true of an aborted request's error too, and likewise for the DOM's arrays and promises. */
function shareInstances(window: PageWindow): void {
  const isInstance = Function.prototype[Symbol.hasInstance];
  for (const name of TESTED_CLASSES) {
    const classes = [...new Set([window, globalThis, nodeGlobal].map((global): unknown => Reflect.get(global, name)))];
    Object.defineProperty(classes[0], Symbol.hasInstance, {
      configurable: true,
      writable: true,
      value(this: unknown, value: unknown): boolean {
        // Subclasses inherit this method.
        return this === classes[0] ? classes.some((it) => isInstance.call(it, value)) : isInstance.call(this, value);
      },
    });
  }
}

function rehome(value: unknown, window: PageWindow, seen = new Set<unknown>()): unknown {
  if (typeof value !== 'object' || value === null || seen.has(value)) return value;
  seen.add(value);
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
  if (kind !== 'Object' && kind !== 'Array' && kind !== 'Map' && kind !== 'Set') return value;
  const parts = kind === 'Map' || kind === 'Set' ? [...(value as Set<unknown>).entries()].flat() : Object.values(value);
  for (const part of parts) rehome(part, window, seen);
  return Object.setPrototypeOf(value, window[kind].prototype);
}

/** zone.js wraps `then` on the class of any promise that `fetch` gives it. That must end with the page. */
function protectPromises(patches: Patches): void {
  const changes = new Patches();
  const classes = [...new Set([Promise, nodeGlobal.Promise])];
  const finish = watchMembers([...classes, ...classes.map(({ prototype }) => prototype)], changes);
  patches.onUndo(() => (finish(), changes.undo()));
}

export function completeRealm(tab: Tab, patches: Patches): void {
  const { window } = tab;
  const { Promise: PagePromise, JSON: pageJson } = window;
  const define = (name: string, value: unknown): void =>
    void Object.defineProperty(window, name, { value, writable: true, configurable: true });
  for (const name of FROM_NODE) define(name, Reflect.get(nodeGlobal, name));
  define('structuredClone', (...args: Parameters<typeof structuredClone>) =>
    rehome(nodeGlobal.structuredClone(...args), window),
  );
  // On the prototype, since a response may come from a stub or a mock.
  patches.wrap(nodeGlobal.Response.prototype, 'json', (json, response, args) => {
    if (scopedPage() !== tab) return Reflect.apply(json, response, args);
    const text = nodeGlobal.Response.prototype.text.call(response);
    return PagePromise.resolve(text).then((it) => pageJson.parse(it) as unknown);
  });
  // Missing from the jsdom of Jest 29, whose class the window's own code then uses.
  patches.fill(URL, { canParse: nodeGlobal.URL.canParse });
  shareInstances(window);
  protectPromises(patches);
}
