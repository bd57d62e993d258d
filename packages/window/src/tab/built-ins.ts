// Windows share their classes, and one window shows page after page. A library such as zone.js wraps those classes'
// members and replaces globals. Left in place, the wrappers would call into a page that is gone.
import type { PageWindow } from '../page-window';
import type { Patches } from './patches';

/** Those that libraries are known to wrap. Looking at every class would cost each page several milliseconds. */
const WATCHED =
  `CustomElementRegistry Document Element Error Event EventTarget FileReader Function History HTMLBodyElement
  HTMLElement HTMLFrameElement HTMLFrameSetElement HTMLIFrameElement HTMLMarqueeElement HTMLMediaElement Node Object Promise
  XMLHttpRequest XMLHttpRequestEventTarget`.split(/\s+/);

type Descriptors = Map<PropertyKey, PropertyDescriptor | undefined>;

const descriptorsOf = (target: object): Descriptors =>
  new Map(Reflect.ownKeys(target).map((key) => [key, Object.getOwnPropertyDescriptor(target, key)]));

const isSame = (a?: PropertyDescriptor, b?: PropertyDescriptor): boolean =>
  Object.is(a?.value, b?.value) && a?.get === b?.get && a?.set === b?.set;

function undoChanges(target: object, before: Descriptors, patches: Patches): void {
  for (const [key, changed] of descriptorsOf(target)) {
    const original = before.get(key);
    if (isSame(original, changed)) continue;
    patches.onUndo(() => {
      if (original) Reflect.defineProperty(target, key, original);
      else Reflect.deleteProperty(target, key);
    });
  }
}

/** Returns the function that arranges for `patches` to undo what has been changed on the targets since. */
export function watchMembers(targets: readonly object[], patches: Patches): () => void {
  const before = targets.map(descriptorsOf);
  return () => targets.forEach((target, index) => undoChanges(target, before[index]!, patches));
}

/** As `watchMembers`, for a window and its classes. */
export function watchBuiltIns(window: PageWindow, patches: Patches): () => void {
  const classes = WATCHED.flatMap((name) => (Reflect.get(window, name) as { prototype: object } | undefined) ?? []);
  return watchMembers([window, ...classes, ...classes.map(({ prototype }) => prototype)], patches);
}
