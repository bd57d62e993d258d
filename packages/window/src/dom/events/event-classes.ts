import { extend, type Members } from '../members';
import { Event } from './event';

type Fields = Record<string, unknown>;
type LaterEvent = `${'Pointer' | 'Drag' | 'Animation' | 'Transition' | 'Clipboard' | 'Toggle'}Event`;
export type EventClass = new (type: string, init?: object | null) => Event;

/** An event class is its parent and its own fields, with their defaults. */
function eventClass(Parent: EventClass, defaults: Fields, ...members: object[]): EventClass {
  const names = Object.keys(defaults);
  // Libraries overwrite these with `defineProperty` or assignment, and may subclass them with getters.
  const Class = class extends Parent {
    constructor(type: string, init?: object | null) {
      super(type, init);
      for (const name of names) {
        const value = (init as Fields | undefined)?.[name] ?? defaults[name];
        Object.defineProperty(this, name, { value, enumerable: true, configurable: true, writable: true });
      }
    }
  };
  extend(Class.prototype, ...members);
  return Class;
}

/** The old `initXEvent(type, bubbles, cancelable, …)` method. */
function initializer(method: string, names: string[]): Members<Event> {
  return {
    [method](type: string, bubbles: boolean, cancelable: boolean, ...values: unknown[]): void {
      this.initEvent(type, bubbles, cancelable);
      values.forEach((value, index) => Reflect.set(this, names[index] ?? '', value));
    },
  };
}

const modifiers = { ctrlKey: false, altKey: false, shiftKey: false, metaKey: false };
const modifierMembers: Members<KeyboardEvent> = {
  getModifierState(key: string): boolean {
    return { Control: this.ctrlKey, Alt: this.altKey, Shift: this.shiftKey, Meta: this.metaKey }[key] === true;
  },
};

const boxOf = (event: globalThis.Event): DOMRect | undefined =>
  (event.target as Element | null)?.getBoundingClientRect?.();
const mouseMembers: Members<MouseEvent> = {
  get x(): number {
    return this.clientX;
  },
  get y(): number {
    return this.clientY;
  },
  get pageX(): number {
    return this.clientX + (this.view?.scrollX ?? 0);
  },
  get pageY(): number {
    return this.clientY + (this.view?.scrollY ?? 0);
  },
  get offsetX(): number {
    return this.clientX - (boxOf(this)?.left ?? 0);
  },
  get offsetY(): number {
    return this.clientY - (boxOf(this)?.top ?? 0);
  },
  get which(): number {
    return this.button + 1;
  },
};

const UIEvent = eventClass(Event, { view: null, detail: 0 }, initializer('initUIEvent', ['view', 'detail']), {
  which: 0,
});
const mouseFields = { screenX: 0, screenY: 0, clientX: 0, clientY: 0, ...modifiers, button: 0, relatedTarget: null };
const MouseEvent = eventClass(
  UIEvent,
  { ...mouseFields, buttons: 0, movementX: 0, movementY: 0 },
  modifierMembers,
  mouseMembers,
  initializer('initMouseEvent', ['view', 'detail', ...Object.keys(mouseFields)]),
);
const none = Object.freeze([]);

/** The classes that jsdom lacks too, made on the given parents. */
export const laterEventClasses = (Event: EventClass, MouseEvent: EventClass): Record<LaterEvent, EventClass> => ({
  PointerEvent: eventClass(
    MouseEvent,
    {
      pointerId: 0,
      pointerType: '',
      isPrimary: false,
      width: 1,
      height: 1,
      pressure: 0,
      tangentialPressure: 0,
      tiltX: 0,
      tiltY: 0,
      twist: 0,
    },
    { getCoalescedEvents: () => [], getPredictedEvents: () => [] },
  ),
  DragEvent: eventClass(MouseEvent, { dataTransfer: null }),
  AnimationEvent: eventClass(Event, { animationName: '', elapsedTime: 0, pseudoElement: '' }),
  TransitionEvent: eventClass(Event, { propertyName: '', elapsedTime: 0, pseudoElement: '' }),
  ClipboardEvent: eventClass(Event, { clipboardData: null }),
  ToggleEvent: eventClass(Event, { oldState: '', newState: '', source: null }),
});

export const eventClasses = {
  ...laterEventClasses(Event, MouseEvent),
  Event,
  UIEvent,
  MouseEvent,
  CustomEvent: eventClass(Event, { detail: null }, initializer('initCustomEvent', ['detail'])),
  WheelEvent: Object.assign(eventClass(MouseEvent, { deltaX: 0, deltaY: 0, deltaZ: 0, deltaMode: 0 }), {
    DOM_DELTA_PIXEL: 0,
    DOM_DELTA_LINE: 1,
    DOM_DELTA_PAGE: 2,
  }),
  TouchEvent: eventClass(UIEvent, { touches: none, targetTouches: none, changedTouches: none, ...modifiers }),
  KeyboardEvent: eventClass(
    UIEvent,
    { key: '', code: '', location: 0, repeat: false, isComposing: false, keyCode: 0, charCode: 0, ...modifiers },
    modifierMembers,
    {
      get which(): number {
        return this.charCode || this.keyCode;
      },
    } as Members<KeyboardEvent>,
  ),
  InputEvent: eventClass(
    UIEvent,
    { data: null, inputType: '', isComposing: false, dataTransfer: null },
    { getTargetRanges: () => [] },
  ),
  CompositionEvent: eventClass(UIEvent, { data: '' }),
  FocusEvent: eventClass(UIEvent, { relatedTarget: null }),
  BeforeUnloadEvent: eventClass(Event, {}),
  ErrorEvent: eventClass(Event, { message: '', filename: '', lineno: 0, colno: 0, error: undefined }),
  FormDataEvent: eventClass(Event, { formData: null }),
  HashChangeEvent: eventClass(Event, { oldURL: '', newURL: '' }),
  MessageEvent: eventClass(Event, { data: null, origin: '', lastEventId: '', source: null, ports: none }),
  PageTransitionEvent: eventClass(Event, { persisted: false }),
  PopStateEvent: eventClass(Event, { state: null }),
  ProgressEvent: eventClass(Event, { lengthComputable: false, loaded: 0, total: 0 }),
  PromiseRejectionEvent: eventClass(Event, { promise: undefined, reason: undefined }),
  StorageEvent: eventClass(Event, { key: null, oldValue: null, newValue: null, url: '', storageArea: null }),
  SubmitEvent: eventClass(Event, { submitter: null }),
} satisfies Record<string, EventClass>;

export class Touch {
  constructor(init: TouchInit) {
    const place = { clientX: 0, clientY: 0, pageX: 0, pageY: 0, screenX: 0, screenY: 0 };
    Object.assign(this, place, { radiusX: 0, radiusY: 0, rotationAngle: 0, force: 0 }, init);
  }
}
