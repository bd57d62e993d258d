import { guarded, microtask, pageOf, type Page } from '../page';
import { staticList } from './collections';
import { linkOf, nameOf, NAMESPACE, parentOf, REGISTRATIONS } from './links';
import { typeError } from '../type-error';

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
  /** The number of the last change that it has a record of. */
  lastChange: number;
  /** Weak, so that observing a node does not keep it alive. */
  nodes: WeakRef<Observed>[];
  followed: Observed[];
  page?: Page;
}

type Observed = Node & { [REGISTRATIONS]?: Registration[] };

let noNodes: NodeList | undefined;
const listOf = (nodes: readonly Node[] | undefined): NodeList =>
  nodes?.length ? staticList(nodes) : (noNodes ??= staticList([]));

interface Change {
  readonly type: MutationRecordType;
  readonly target: Node;
  readonly added?: readonly Node[];
  readonly removed?: readonly Node[];
  readonly previous?: Node | null;
  readonly next?: Node | null;
  readonly attribute?: Attr;
  readonly old?: string | null;
}

export class MutationRecord {
  readonly #change: Change;
  readonly #withOld: boolean;

  constructor(change: Change, withOld: boolean) {
    this.#change = change;
    this.#withOld = withOld;
  }

  get type(): MutationRecordType {
    return this.#change.type;
  }
  get target(): Node {
    return this.#change.target;
  }
  get addedNodes(): NodeList {
    return listOf(this.#change.added);
  }
  get removedNodes(): NodeList {
    return listOf(this.#change.removed);
  }
  get previousSibling(): Node | null {
    return this.#change.previous ?? null;
  }
  get nextSibling(): Node | null {
    return this.#change.next ?? null;
  }
  get attributeName(): string | null {
    return this.#change.attribute ? nameOf(this.#change.attribute) : null;
  }
  get attributeNamespace(): string | null {
    return this.#change.attribute?.namespaceURI ?? null;
  }
  get oldValue(): string | null {
    return this.#withOld ? (this.#change.old ?? null) : null;
  }
}

const pending = new Set<Observer>();
let observersMade = 0;
let changes = 0;

function unregister(node: Observed | undefined, test: (registration: Registration) => boolean): void {
  const rest = node?.[REGISTRATIONS]?.filter((registration) => !test(registration));
  if (rest) node![REGISTRATIONS] = rest.length > 0 ? rest : undefined;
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

/** Gives one record to each observer that wants this change. */
function queue(change: Change, name: string): void {
  const { target, type } = change;
  changes++;
  for (let node: Observed | null = target; node; node = parentOf(node)) {
    const registrations = node[REGISTRATIONS];
    if (registrations === undefined) continue;
    for (const { observer, options } of registrations) {
      if (!options[type] || (node !== target && !options.subtree)) continue;
      if (type === 'attributes' && options.attributeFilter?.includes(name) === false) continue;
      const withOld = Boolean(type === 'attributes' ? options.attributeOldValue : options.characterDataOldValue);
      if (observer.lastChange === changes) {
        if (!withOld) continue;
        observer.records.pop();
      }
      observer.lastChange = changes;
      observer.records.push(new MutationRecord(change, withOld));
      schedule(observer);
    }
  }
}

export function recordChildren(
  target: Node,
  added: readonly Node[],
  removed: readonly Node[],
  previous: Node | null,
  next: Node | null,
): void {
  queue({ type: 'childList', target, added, removed, previous, next }, '');
}

export function recordAttribute(target: Element, attribute: Attr, old: string | null): void {
  // A filter never lets through an attribute that has a namespace.
  queue({ type: 'attributes', target, attribute, old }, linkOf(attribute)[NAMESPACE] === null ? nameOf(attribute) : '');
}

export function recordText(target: Node, old: string): void {
  queue({ type: 'characterData', target, old }, '');
}

/** Lets the observers of `parent`'s subtree hear of changes in `removed` until they are next notified. */
export function followRemoved(parent: Node, removed: Observed): void {
  for (let node: Observed | null = parent; node; node = parentOf(node)) {
    const registrations = node[REGISTRATIONS];
    if (registrations === undefined) continue;
    for (const { observer, options } of registrations) {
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
    if (typeof callback !== 'function') throw typeError('A MutationObserver needs a callback.');
    const deliver = (records: MutationRecord[]): void => callback.call(this, records, this);
    this.#observer = { deliver, order: observersMade++, records: [], lastChange: 0, nodes: [], followed: [] };
  }

  observe(target: Observed, init: MutationObserverInit = {}): void {
    if (typeof target?.nodeType !== 'number')
      throw typeError("MutationObserver.observe: parameter 1 is not of type 'Node'.");
    const options = {
      ...init,
      attributes: init.attributes ?? (init.attributeOldValue !== undefined || init.attributeFilter !== undefined),
      characterData: init.characterData ?? init.characterDataOldValue !== undefined,
    };
    if (!options.childList && !options.attributes && !options.characterData) {
      throw typeError("The options must set at least one of 'attributes', 'characterData' or 'childList' to true.");
    }
    const asksInVain = options.attributes ? false : options.attributeOldValue || options.attributeFilter !== undefined;
    if (asksInVain || (options.characterDataOldValue && !options.characterData))
      throw typeError('The options ask for the details of a kind of change that they turn off.');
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
    const { records } = this.#observer;
    this.#observer.records = [];
    return records;
  }
}
