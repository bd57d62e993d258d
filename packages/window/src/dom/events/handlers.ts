// The `onclick` properties, and the attributes that fill them.
import { accessors, words } from '../members';
import { pageOf } from '../page';
import { isWindow } from './dispatch';
import { addListener, removeListener } from './listeners';

export const ELEMENT_EVENTS =
  words(`abort animationcancel animationend animationiteration animationstart auxclick beforeinput
  beforematch beforetoggle blur cancel command cuechange securitypolicyviolation canplay canplaythrough change click close contextmenu copy cut dblclick drag dragend dragenter
  dragleave dragover dragstart drop durationchange emptied ended error focus formdata gotpointercapture
  input invalid keydown keypress keyup load loadeddata loadedmetadata loadstart lostpointercapture mousedown mouseenter
  mouseleave mousemove mouseout mouseover mouseup paste pause play playing pointercancel pointerdown pointerenter
  pointerleave pointermove pointerout pointerover pointerup progress ratechange reset resize scroll scrollend seeked
  seeking select selectionchange selectstart slotchange stalled submit suspend timeupdate toggle transitioncancel
  transitionend transitionrun transitionstart volumechange waiting wheel`);
const WINDOW_EVENTS =
  words(`afterprint beforeprint beforeunload hashchange languagechange message messageerror offline online
  pagehide pageshow popstate rejectionhandled storage unhandledrejection unload`);
/** Attributes of these work everywhere, but the properties would make a page take itself to be on a touch screen. */
const ATTRIBUTE_ONLY = words('focusin focusout touchcancel touchend touchmove touchstart');

type Handler = (this: unknown, ...args: unknown[]) => unknown;
interface Slot {
  handler: Handler;
  readonly callback: EventListener;
}

const HANDLERS = Symbol('kscreen.handlers');
type Handled = object & { [HANDLERS]?: Map<string, Slot> };

function callHandler(target: object, handler: Handler, event: Event): void {
  if (event.type === 'error' && isWindow(target) && 'lineno' in event) {
    const { message, filename, lineno, colno, error } = event as ErrorEvent;
    if (handler.call(target, message, filename, lineno, colno, error) === true) event.preventDefault();
  } else if (handler.call(target, event) === false) event.preventDefault();
}

/** A handler keeps its place among the listeners when it is replaced. */
function setHandler(target: Handled, type: string, handler: unknown): void {
  const existing = target[HANDLERS]?.get(type);
  if (typeof handler !== 'function') {
    removeListener(target, type, existing?.callback, false);
    target[HANDLERS]?.delete(type);
  } else if (existing) {
    existing.handler = handler as Handler;
  } else {
    const slot: Slot = { handler: handler as Handler, callback: (event) => callHandler(target, slot.handler, event) };
    if (!target[HANDLERS]) Object.defineProperty(target, HANDLERS, { value: new Map() });
    target[HANDLERS]!.set(type, slot);
    addListener(target, type, { callback: slot.callback, capture: false, once: false, passive: false, removed: false });
  }
}

/** `owner` is given for a window, whose accessors may be called on the object behind the global. */
export function handlerMembers(types: string[], owner?: Handled): object {
  return accessors<Handled>(
    types.map((type) => `on${type}`),
    (name) => ({
      get(): unknown {
        return (owner ?? this)[HANDLERS]?.get(name.slice(2))?.handler ?? null;
      },
      set(handler: unknown): void {
        setHandler(owner ?? this, name.slice(2), handler);
      },
    }),
  );
}

export const elementHandlers = handlerMembers(ELEMENT_EVENTS);
export const fullscreenHandlers = handlerMembers(['fullscreenchange']);
export const documentHandlers = handlerMembers(['readystatechange', 'fullscreenchange', 'visibilitychange']);

const BODY_EVENTS = [...WINDOW_EVENTS, ...words('blur error focus load resize scroll')];

/** A body's handlers for these events are its window's. */
export const bodyHandlers = accessors<Element>(
  BODY_EVENTS.map((type) => `on${type}`),
  (name) => ({
    get(): unknown {
      return (pageOf(this)?.window as Handled | undefined)?.[HANDLERS]?.get(name.slice(2))?.handler ?? null;
    },
    set(handler: unknown): void {
      const window = pageOf(this)?.window;
      if (window) setHandler(window, name.slice(2), handler);
    },
  }),
);

export const windowHandlers = (window: object): object => handlerMembers([...ELEMENT_EVENTS, ...WINDOW_EVENTS], window);

export function runInline(element: Element, code: string, event: unknown): unknown {
  const scoped = `with (this.ownerDocument) with (this.form ?? {}) with (this) {\n${code}\n}`;
  return (element.ownerDocument.defaultView!.eval(`(function (event) { ${scoped} })`) as Handler).call(element, event);
}

/** The code is compiled when the event comes, and only on a page that runs its scripts. */
function inlineHandler(element: Element, code: string): Handler {
  return (event) => pageOf(element)?.scripts && runInline(element, code, event);
}

export function handlerAttributeChanged(element: Element, name: string, code: string | null): void {
  const type = name.slice(2);
  const ofWindow = /^(body|frameset)$/.test(element.localName) && BODY_EVENTS.includes(type);
  const target = ofWindow
    ? pageOf(element)?.window
    : (ELEMENT_EVENTS.includes(type) || ATTRIBUTE_ONLY.includes(type)) && element;
  if (target) setHandler(target, type, code === null ? null : inlineHandler(element, code));
}
