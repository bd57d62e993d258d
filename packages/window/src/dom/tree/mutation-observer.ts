import { guarded, microtask, pageOf, type Page } from '../page';
import { staticList } from './collections';

interface Registration {
  readonly observer: Observer;
  readonly options: MutationObserverInit;
  /** Follows a removed subtree until the records are delivered. */
  readonly transient: boolean;
}

interface Observer {
  readonly deliver: (records: MutationRecord[]) => void;
  readonly order: number;
  records: MutationRecord[];
  /** Weak, so that observing a node does not keep it alive. */
  nodes: WeakRef<Observed>[];
  followed: Observed[];
  page?: Page;
}

export const REGISTRATIONS = Symbol('registrations');
type Observed = Node & { [REGISTRATIONS]?: Registration[] };
const NO_NODES: readonly Node[] = [];

export class MutationRecord {
  readonly #added: readonly Node[];
  readonly #removed: readonly Node[];
  previousSibling: Node | null = null;
  nextSibling: Node | null = null;
  attributeName: string | null = null;
  attributeNamespace: string | null = null;
  oldValue: string | null = null;

  constructor(
    readonly type: MutationRecordType,
    readonly target: Node,
    added = NO_NODES,
    removed = NO_NODES,
  ) {
    this.#added = added;
    this.#removed = removed;
  }

  get addedNodes(): NodeList {
    return staticList(this.#added);
  }

  get removedNodes(): NodeList {
    return staticList(this.#removed);
  }
}

const pending = new Set<Observer>();
let observersMade = 0;

function unregister(node: Observed | undefined, test: (registration: Registration) => boolean): void {
  if (node) node[REGISTRATIONS] = node[REGISTRATIONS]?.filter((registration) => !test(registration));
}

function stopFollowing(observer: Observer): void {
  for (const node of observer.followed.splice(0)) unregister(node, (it) => it.transient && it.observer === observer);
}

function notify(): void {
  const observers = [...pending].sort((a, b) => a.order - b.order);
  pending.clear();
  for (const observer of observers) {
    const records = observer.records.splice(0);
    stopFollowing(observer);
    if (records.length > 0) guarded(observer.page, () => observer.deliver(records));
  }
}

function schedule(observer: Observer): void {
  if (pending.size === 0) microtask(notify);
  pending.add(observer);
}

/** Gives one record to each observer that wants this change. `make` is told whether it wants the old value. */
function queue(target: Node, type: MutationRecordType, name: string, make: (withOld: boolean) => MutationRecord): void {
  let interested: Map<Observer, boolean> | undefined;
  for (let node: Observed | null = target; node; node = node.parentNode) {
    const registrations = node[REGISTRATIONS];
    if (registrations === undefined) continue;
    for (const { observer, options } of registrations) {
      if (!options[type] || (node !== target && !options.subtree)) continue;
      if (type === 'attributes' && options.attributeFilter?.includes(name) === false) continue;
      const withOld = type === 'attributes' ? options.attributeOldValue : options.characterDataOldValue;
      (interested ??= new Map()).set(observer, withOld || interested.get(observer) === true);
    }
  }
  interested?.forEach((withOld, observer) => {
    observer.records.push(make(withOld));
    schedule(observer);
  });
}

export function recordChildren(
  parent: Node,
  added: readonly Node[],
  removed: readonly Node[],
  previous: Node | null,
  next: Node | null,
): void {
  queue(parent, 'childList', '', () => {
    const record = new MutationRecord('childList', parent, added, removed);
    record.previousSibling = previous;
    record.nextSibling = next;
    return record;
  });
}

export function recordAttribute(element: Element, attribute: Attr, old: string | null): void {
  queue(element, 'attributes', attribute.localName, (withOld) => {
    const record = new MutationRecord('attributes', element);
    record.attributeName = attribute.localName;
    record.attributeNamespace = attribute.namespaceURI;
    if (withOld) record.oldValue = old;
    return record;
  });
}

export function recordText(node: Node, old: string): void {
  queue(node, 'characterData', '', (withOld) => {
    const record = new MutationRecord('characterData', node);
    if (withOld) record.oldValue = old;
    return record;
  });
}

/** Lets the observers of `parent`'s subtree hear of changes in `removed` until they are next notified. */
export function followRemoved(parent: Node, removed: Observed): void {
  for (let node: Observed | null = parent; node; node = node.parentNode) {
    for (const { observer, options } of node[REGISTRATIONS] ?? []) {
      if (!options.subtree) continue;
      (removed[REGISTRATIONS] ??= []).push({ observer, options, transient: true });
      observer.followed.push(removed);
      schedule(observer);
    }
  }
}

export class MutationObserver {
  readonly #observer: Observer;

  constructor(callback: (records: MutationRecord[], observer: MutationObserver) => void) {
    if (typeof callback !== 'function') throw new TypeError('A MutationObserver needs a callback.');
    const deliver = (records: MutationRecord[]): void => callback.call(this, records, this);
    this.#observer = { deliver, order: observersMade++, records: [], nodes: [], followed: [] };
  }

  observe(target: Observed, init: MutationObserverInit = {}): void {
    if (typeof target?.nodeType !== 'number')
      throw new TypeError("MutationObserver.observe: parameter 1 is not of type 'Node'.");
    const options = {
      ...init,
      attributes: init.attributes ?? (init.attributeOldValue !== undefined || init.attributeFilter !== undefined),
      characterData: init.characterData ?? init.characterDataOldValue !== undefined,
    };
    if (!options.childList && !options.attributes && !options.characterData) {
      throw new TypeError("The options must set at least one of 'attributes', 'characterData' or 'childList' to true.");
    }
    const observer = this.#observer;
    if (!target[REGISTRATIONS]?.some((it) => it.observer === observer && !it.transient))
      observer.nodes.push(new WeakRef(target));
    unregister(target, (it) => it.observer === observer);
    (target[REGISTRATIONS] ??= []).push({ observer, options, transient: false });
    observer.page = pageOf(target);
  }

  disconnect(): void {
    const observer = this.#observer;
    for (const node of observer.nodes.splice(0)) unregister(node.deref(), (it) => it.observer === observer);
    stopFollowing(observer);
    observer.records = [];
  }

  takeRecords(): MutationRecord[] {
    return this.#observer.records.splice(0);
  }
}
