import { accessors, addConstants, extend, requireArguments, stateFor, stored, type Members } from '../members';
import { Event, FLIGHT } from './event';
import { typeError } from '../type-error';

type Fields = Record<string, unknown>;
type LaterEvent = `${'Pointer' | 'Drag' | 'Animation' | 'Transition' | 'Clipboard' | 'Toggle'}Event`;
export type EventClass = new (type: string, init?: object | null) => Event;

/** jsdom's events have no flight. */
const foreignFields = stateFor((_: object): Fields => ({}));
const fieldsOf = (event: object): Fields => (event as Partial<Event>)[FLIGHT]?.fields ?? foreignFields(event);

/** Gives a value the type of its field's default. */
function converted(name: string, value: unknown, initial: unknown): unknown {
  if (value === undefined) return initial;
  if (typeof initial === 'boolean') return Boolean(value);
  if (typeof initial === 'number') return Number(value) || 0;
  if (name === 'view' && value !== null && typeof value !== 'object') throw typeError("'view' must be a window.");
  return typeof initial === 'string' ? String(value) : value;
}

/** An event class is its parent and its own fields, with their defaults. */
function eventClass(Parent: EventClass, defaults: Fields, ...members: object[]): EventClass {
  const names = Object.keys(defaults);
  const Class = class extends Parent {
    constructor(...args: [type: string, init?: object | null]) {
      super(...args);
      const [fields, init] = [fieldsOf(this), args[1] as Fields | undefined];
      for (const name of names) fields[name] = converted(name, init?.[name], defaults[name]);
    }
  };
  // The standard's are read-only. Tests assign to these, to make events that a constructor cannot.
  const fields = accessors<Event>(
    names.filter((name) => !name.startsWith('modifier')),
    (name) => ({
      get(): unknown {
        return fieldsOf(this)[name];
      },
      set(value: unknown): void {
        fieldsOf(this)[name] = value;
      },
    }),
  );
  extend(Class.prototype, fields, ...members);
  return Class;
}

/** The old `initXEvent(type, bubbles, cancelable, …)` method. */
function initializer(method: string, defaults: Fields): Members<Event> {
  return {
    [method](type: string, bubbles: boolean, cancelable: boolean, ...values: unknown[]): void {
      requireArguments(arguments.length, 1, method);
      if (this[FLIGHT].path.length > 0) return;
      this.initEvent(type, bubbles, cancelable);
      Object.entries(defaults).forEach(([name, initial], index) => {
        fieldsOf(this)[name] = converted(name, values[index], initial);
      });
    },
  };
}

/** A class whose `init` method takes all its fields. */
const initializable = (Parent: EventClass, method: string, fields: Fields, inherited: Fields = {}): EventClass =>
  eventClass(Parent, fields, initializer(method, { ...inherited, ...fields }));

const modifiers = { ctrlKey: false, altKey: false, shiftKey: false, metaKey: false };
const locks = { modifierAltGraph: false, modifierCapsLock: false, modifierNumLock: false, modifierScrollLock: false };
const modifierMembers: Members<KeyboardEvent> = {
  getModifierState(key: string): boolean {
    const held = { Control: this.ctrlKey, Alt: this.altKey, Shift: this.shiftKey, Meta: this.metaKey }[key];
    return (held ?? fieldsOf(this)[`modifier${key}`]) === true;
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
  get layerX(): number {
    return this.pageX;
  },
  get layerY(): number {
    return this.pageY;
  },
};

const uiFields = { view: null, detail: 0 };
const UIEvent = eventClass(Event, { ...uiFields, which: 0 }, initializer('initUIEvent', uiFields), {
  get which(): unknown {
    const { which, charCode, keyCode, button } = fieldsOf(this);
    return which || charCode || keyCode || (typeof button === 'number' ? button + 1 : 0);
  },
  set which(value: unknown) {
    fieldsOf(this).which = value;
  },
});
const mouseFields = { screenX: 0, screenY: 0, clientX: 0, clientY: 0, ...modifiers, button: 0, relatedTarget: null };
const MouseEvent = eventClass(
  UIEvent,
  { ...mouseFields, ...locks, buttons: 0, movementX: 0, movementY: 0 },
  modifierMembers,
  mouseMembers,
  initializer('initMouseEvent', { ...uiFields, ...mouseFields }),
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
      altitudeAngle: Math.PI / 2,
      azimuthAngle: 0,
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
  CustomEvent: initializable(Event, 'initCustomEvent', { detail: null }),
  WheelEvent: eventClass(MouseEvent, { deltaX: 0, deltaY: 0, deltaZ: 0, deltaMode: 0 }),
  TouchEvent: eventClass(UIEvent, { touches: none, targetTouches: none, changedTouches: none, ...modifiers }),
  KeyboardEvent: eventClass(
    UIEvent,
    {
      key: '',
      code: '',
      location: 0,
      repeat: false,
      isComposing: false,
      keyCode: 0,
      charCode: 0,
      ...modifiers,
      ...locks,
    },
    modifierMembers,
    initializer('initKeyboardEvent', { view: null, key: '', location: 0, ...modifiers }),
  ),
  InputEvent: eventClass(
    UIEvent,
    { data: null, inputType: '', isComposing: false, dataTransfer: null },
    { getTargetRanges: () => [] },
  ),
  CompositionEvent: initializable(UIEvent, 'initCompositionEvent', { data: '' }, { view: null }),
  TextEvent: initializable(UIEvent, 'initTextEvent', { data: '' }, { view: null }),
  FocusEvent: eventClass(UIEvent, { relatedTarget: null }),
  BeforeUnloadEvent: eventClass(Event, { returnValue: '' }),
  ErrorEvent: eventClass(Event, { message: '', filename: '', lineno: 0, colno: 0, error: undefined }),
  FormDataEvent: eventClass(Event, { formData: null }),
  HashChangeEvent: eventClass(Event, { oldURL: '', newURL: '' }),
  MessageEvent: initializable(Event, 'initMessageEvent', {
    data: null,
    origin: '',
    lastEventId: '',
    source: null,
    ports: none,
  }),
  PageTransitionEvent: eventClass(Event, { persisted: false }),
  PopStateEvent: eventClass(Event, { state: null }),
  ProgressEvent: eventClass(Event, { lengthComputable: false, loaded: 0, total: 0 }),
  PromiseRejectionEvent: eventClass(Event, { promise: undefined, reason: undefined }),
  StorageEvent: initializable(Event, 'initStorageEvent', {
    key: null,
    oldValue: null,
    newValue: null,
    url: '',
    storageArea: null,
  }),
  SubmitEvent: eventClass(Event, { submitter: null }),
} satisfies Record<string, EventClass>;

addConstants(eventClasses.WheelEvent, { DOM_DELTA_PIXEL: 0, DOM_DELTA_LINE: 1, DOM_DELTA_PAGE: 2 });
addConstants(eventClasses.KeyboardEvent, {
  DOM_KEY_LOCATION_STANDARD: 0,
  DOM_KEY_LOCATION_LEFT: 1,
  DOM_KEY_LOCATION_RIGHT: 2,
  DOM_KEY_LOCATION_NUMPAD: 3,
});

export class Touch {
  static {
    const place = { clientX: 0, clientY: 0, pageX: 0, pageY: 0, screenX: 0, screenY: 0 };
    extend(
      this.prototype,
      stored({ identifier: 0, target: null, ...place, radiusX: 0, radiusY: 0, rotationAngle: 0, force: 0 }),
    );
  }

  constructor(init: TouchInit) {
    Object.assign(this, init);
  }
}
