import type { Subject } from '../css/subject';
import type { Viewport } from '../rendering';
import { generatedText } from './generated-content';
import { type Ground, groundOf } from './ground';
import { MatchState } from './match-state';
import { Matcher, type MatcherHost } from './matcher';
import { resolveStyle } from './resolver';
import type { TreeRoot } from './sheet-sources';
import type { Style } from './style';
import { shadowRootOf, Stale, StyledNode, StyledText } from './styled-node';
import { defaultRules, TreeRules } from './tree-rules';

export interface StyleListener extends Pick<MatcherHost, 'fitsContainer'> {
  /** `old` is undefined for a new node. */
  styleChanged(node: StyledNode, old: Style | undefined): void;
  /** The node's children or their text have changed, or an attribute that may decide its size. */
  contentChanged(node: StyledNode): void;
  shadowRootFound(root: ShadowRoot): void;
}

/** The flat tree with each element's style. Only the paths to stale nodes are walked. */
export class StyleTree {
  readonly nodes = new Map<Element, StyledNode>();
  readonly state: MatchState;
  readonly matcher: Matcher;
  root: StyledNode | undefined;
  rules!: TreeRules;
  ground!: Ground;
  #viewport!: Viewport;
  /** The document's rules, as they were when the ground was found. */
  #groundFrom: object | undefined;
  readonly #document: Document;
  readonly #listener: StyleListener;

  constructor(document: Document, viewport: Viewport, listener: StyleListener) {
    this.#document = document;
    this.#listener = listener;
    this.state = new MatchState(document, this.nodes);
    const host: MatcherHost = {
      rulesOf: (root) => this.rules.of(root),
      defaults: defaultRules(viewport),
      isTested: (feature) => this.rules.features.has(feature),
      fitsContainer: (...query) => listener.fitsContainer(...query),
    };
    this.matcher = new Matcher(this.state, host);
    this.setViewport(viewport);
  }

  setViewport(viewport: Viewport): void {
    this.rules = new TreeRules(viewport);
    this.#viewport = viewport;
    this.root?.markStale(Stale.SubtreeMatches);
  }

  /** Brings every style up to date. */
  restyle(): void {
    if (!this.root) {
      const element = this.#document.documentElement as Element | null;
      if (!element) return;
      this.nodes.set(element, (this.root = new StyledNode(element, undefined, undefined, this.#document)));
    }
    if (this.root.stale) this.#visit(this.root, this.#takeGround());
  }

  /** Returns what a change of the ground makes stale. */
  #takeGround(): number {
    const rules = this.rules.of(this.#document);
    if (rules === this.#groundFrom) return 0;
    this.#groundFrom = rules;
    const old = this.ground as Ground | undefined;
    this.ground = groundOf(this.#viewport, rules.sheets);
    return this.ground === old ? 0 : Stale.SubtreeMatches;
  }

  /** Drops a node and all below it. An element that comes back starts afresh, as it does in a browser. */
  remove(node: StyledNode): void {
    if (node.removed) return;
    node.removed = true;
    if (node === this.root) this.root = undefined;
    this.nodes.delete(node.element);
    this.matcher.forget(node);
    if (node.tag === 'style' || node.tag === 'link') this.rules.outdated = true;
    for (const child of node.children) {
      if (!(child instanceof StyledNode)) continue;
      if (child.root !== node.root && node.tag !== 'slot') this.rules.forget(child.root);
      this.remove(child);
    }
  }

  #visit(node: StyledNode, fromParent: number): void {
    const stale = node.stale | fromParent;
    node.stale = 0;
    let toChildren = stale & Stale.SubtreeMatches;
    if (stale & (Stale.Matches | Stale.SubtreeMatches)) node.matches = this.matcher.match(node);
    if (stale & (Stale.Style | Stale.Matches | Stale.SubtreeMatches)) {
      // Through `display: contents`, a change of the container's display reaches the grandchildren.
      if (this.#resolve(node) || (fromParent && node.style.get('display') === 'contents')) toChildren |= Stale.Style;
      if (node.matches.before || node.before) this.#generate(node, 'before');
      if (node.matches.after || node.after) this.#generate(node, 'after');
    }
    if (stale & Stale.Children) this.#readChildren(node);
    if (!toChildren && !(stale & (Stale.Children | Stale.Below))) return;
    for (const child of node.children) {
      if (child instanceof StyledNode && (child.stale || toChildren)) this.#visit(child, toChildren);
    }
  }

  /** Returns whether the children's styles may change in turn. */
  #resolve(node: StyledNode): boolean {
    const old = node.style as Style | undefined;
    node.style = resolveStyle(node, node.parent?.style ?? this.ground.initial, this.ground.registered);
    if (node.style !== old) this.#listener.styleChanged(node, old);
    return node.style.shared !== old?.shared;
  }

  #generate(node: StyledNode, pseudo: 'before' | 'after'): void {
    const matches = node.matches[pseudo];
    const old = node[pseudo];
    let generated: StyledNode | undefined;
    if (matches) {
      generated = old ?? new StyledNode(node.element, node, undefined, node.root, pseudo);
      generated.matches = matches;
      this.#resolve(generated);
      const text = generatedText(generated.style.get('content'), node.element);
      if (text === undefined) generated = undefined;
      else if (text !== (generated.children[0] as StyledText | undefined)?.data) {
        generated.children = [new StyledText(generated, undefined, text)];
        this.#listener.contentChanged(generated);
      }
    }
    node[pseudo] = generated;
    if (generated !== old) this.#listener.contentChanged(node);
  }

  #readChildren(node: StyledNode): void {
    const { element } = node;
    const shadowRoot = shadowRootOf(element);
    if (shadowRoot) this.#listener.shadowRootFound(shadowRoot);
    const isSlot = node.tag === 'slot' && node.root !== this.#document;
    const assigned = isSlot ? (element as HTMLSlotElement).assignedNodes() : undefined;
    const host = assigned?.[0]?.parentElement;
    const domParent = host ? this.state.subjectOf(host) : shadowRoot ? undefined : node;
    const root = host ? (this.nodes.get(host)?.root ?? this.#document) : (shadowRoot ?? node.root);

    const old = node.children;
    node.children = [];
    if (host) for (const source of assigned) this.#addChild(node, source, domParent, root);
    else if (node.tag !== 'template') {
      for (let source = (shadowRoot ?? element).firstChild; source; source = source.nextSibling)
        this.#addChild(node, source, domParent, root);
    }
    // What was taken out of the DOM is gone already; what is merely no longer slotted is not.
    if (old.length > 0 && (shadowRoot || node.tag === 'slot')) {
      const kept = new Set(node.children);
      for (const child of old) if (child instanceof StyledNode && !kept.has(child)) this.remove(child);
    }
    this.#listener.contentChanged(node);
  }

  #addChild(node: StyledNode, source: Node, domParent: Subject | undefined, root: TreeRoot): void {
    const { nodeType } = source;
    if (nodeType !== 1 && nodeType !== 3) return;
    let child =
      nodeType === 3 ? new StyledText(node, source as Text, (source as Text).data) : this.nodes.get(source as Element);
    if (child?.parent !== node) {
      if (child) this.remove(child as StyledNode);
      this.nodes.set(source as Element, (child = new StyledNode(source as Element, node, domParent, root)));
    }
    // Most elements have one child, and `push` would make room for seventeen.
    if (node.children.length === 0) node.children = [child];
    else node.children.push(child);
  }
}
