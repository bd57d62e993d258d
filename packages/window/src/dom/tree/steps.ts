// The moments at which the HTML standard lets a kind of element act. Its prototype holds a method under the symbol.
export const ON_CONNECT = Symbol('onConnect');
export const ON_DISCONNECT = Symbol('onDisconnect');
export const ON_ATTRIBUTE = Symbol('onAttribute');
export const ON_CLONE = Symbol('onClone');
export const ON_CLICK = Symbol('onClick');

/** What a click does to an element, once its listeners have run. */
export interface Activation {
  run(): void;
  /** Takes back what was changed beforehand, when a listener cancels the click. */
  undo?(): void;
}

export interface Steps {
  [ON_CONNECT]?(): void;
  [ON_DISCONNECT]?(): void;
  [ON_ATTRIBUTE]?(name: string, old: string | null, value: string | null): void;
  [ON_CLONE]?(copy: Node, deep: boolean): void;
  /** Called before a click's listeners. Returns nothing if the element has no use for a click. */
  [ON_CLICK]?(event: MouseEvent): Activation | undefined;
}

export const stepsOf = (target: object): Steps => target;
