import { sheetEdits } from '../css/object-model';
import { Trigger } from '../css/subject';
import { HINT_ATTRIBUTES } from './attribute-hints';
import type { StyleListener, StyleTree } from './style-tree';
import { shadowRootOf, Stale, type StyledNode } from './styled-node';

/** Attributes that decide a box's size or its children other than through CSS. */
const CONTENT_ATTRIBUTES = new Set(
  'width height src alt viewbox type value size rows cols multiple label colspan rowspan span open'.split(' '),
);

const ownsSheet = (node: Node): boolean =>
  (node as Element).localName === 'style' || (node as Element).localName === 'link';

function holdsSheet(node: Node): boolean {
  if (ownsSheet(node)) return true;
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (holdsSheet(child)) return true;
  }
  return false;
}

/** Turns DOM mutations, and changes of state that leave no record, into marks on the style tree. */
export class Invalidation {
  readonly #tree: StyleTree;
  readonly #listener: StyleListener;
  readonly #observer: MutationObserver;
  readonly #observed = new WeakSet<Node>();
  #sheetEdits = sheetEdits.count;

  #mutated = false;
  #pointerMoved = false;

  constructor(window: Window & typeof globalThis, tree: StyleTree, listener: StyleListener, onChange: () => void) {
    this.#tree = tree;
    this.#listener = listener;
    this.#observer = new window.MutationObserver((records) => {
      this.#apply(records);
      onChange();
    });
    this.observe(window.document);
  }

  observe(root: Node): void {
    if (this.#observed.has(root)) return;
    this.#observed.add(root);
    this.#observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  }

  disconnect(): void {
    this.#observer.disconnect();
  }

  pointerMoved(): void {
    this.#pointerMoved = true;
  }

  /** Marks all that has changed since the last call, but for the states that give no notice. */
  collect(): void {
    const { matcher, state, root } = this.#tree;
    const records = this.#observer.takeRecords();
    if (records.length > 0 || !root) this.#apply(records);
    if (this.#tree.rules.outdated || this.#sheetEdits !== sheetEdits.count) this.#refreshSheets();
    if (this.#mutated) {
      state.forgetPositions();
      matcher.recheck(Trigger.Mutation);
    }
    if (state.readFocus() || this.#pointerMoved) matcher.recheck(Trigger.Interaction);
    this.#mutated = this.#pointerMoved = false;
  }

  #refreshSheets(): void {
    this.#sheetEdits = sheetEdits.count;

    for (const root of this.#tree.rules.refresh()) {
      const top = 'host' in root && root.host ? this.#tree.nodes.get(root.host) : this.#tree.root;
      top?.markStale(Stale.SubtreeMatches);
    }
  }

  #apply(records: readonly MutationRecord[]): void {
    if (!this.#tree.root) {
      // There is no node to mark yet.
      this.#tree.rules.outdated = true;
      return;
    }
    for (const record of records) {
      const { target, type } = record;
      if (type === 'attributes') this.#attributeChanged(target as Element, record.attributeName?.toLowerCase() ?? '');
      else this.#childrenChanged(type === 'childList' ? target : target.parentNode);
      if (type !== 'childList') continue;
      const { addedNodes, removedNodes } = record;
      for (let at = 0, added; (added = addedNodes[at]); at++) this.#tree.rules.outdated ||= holdsSheet(added);
      for (let at = 0, removed; (removed = removedNodes[at]); at++) {
        this.#tree.rules.outdated ||= ownsSheet(removed);
        const node = this.#tree.nodes.get(removed as Element);
        if (node) this.#tree.remove(node);
      }
    }
  }

  #childrenChanged(parent: Node | null): void {
    if (!parent) return;
    this.#mutated = true;
    this.#tree.rules.outdated ||= ownsSheet(parent);
    const host = parent.nodeType === 11 ? (parent as ShadowRoot).host : undefined;
    this.#tree.nodes.get(host ?? (parent as Element))?.markStale(Stale.Children);
    const shadowRoot = host ? (parent as ShadowRoot) : shadowRootOf(parent as Element);
    for (const slot of shadowRoot?.querySelectorAll('slot') ?? [])
      this.#tree.nodes.get(slot)?.markStale(Stale.Children);
  }

  #attributeChanged(element: Element, name: string): void {
    this.#tree.rules.outdated ||= name !== 'style' && ownsSheet(element);
    if (name === 'slot') this.#childrenChanged(element.parentNode);
    else if (name === 'name' && element.localName === 'slot') this.#childrenChanged(element.getRootNode());
    const node = this.#tree.nodes.get(element);
    const { features } = this.#tree.rules;
    if (name === 'style' && !features.has('[style')) return node?.markStale(Stale.Style);
    const changed = [`[${name}`];
    if (node && (name === 'class' || name === 'id')) changed.push(...renamed(node));
    const tested = changed.map((feature) => features.get(feature)).filter((remote) => remote !== undefined);
    this.#mutated = true;
    if (!node) return;
    if (tested.includes(true) || (node.tag === 'table' && HINT_ATTRIBUTES.has(name))) {
      node.markStale(Stale.SubtreeMatches);
    } else if (tested.length > 0 || HINT_ATTRIBUTES.has(name)) node.markStale(Stale.Matches);
    // A pseudo-element may show the attribute.
    else if (node.before || node.after) node.markStale(Stale.Style);
    if (CONTENT_ATTRIBUTES.has(name)) this.#listener.contentChanged(node);
  }
}

/** Reads a node's id and classes again, and returns those that came or went. */
function renamed(node: StyledNode): string[] {
  const { id, classes } = node;
  node.readNames();
  const names = id === node.id ? [] : [`#${id}`, `#${node.id}`];
  for (const name of [...classes, ...node.classes]) {
    if (classes.has(name) !== node.classes.has(name)) names.push(`.${name}`);
  }
  return names;
}
