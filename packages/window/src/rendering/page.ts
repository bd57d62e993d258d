import type { PageWindow } from '../page-window';
import { Invalidation } from './cascade/invalidation';
import type { Style } from './cascade/style';
import { type StyleListener, StyleTree } from './cascade/style-tree';
import { Stale, type StyledNode } from './cascade/styled-node';
import { matchesMedia } from './css/conditions';
import { Trigger } from './css/subject';
import { Geometry } from './geometry/geometry';
import { paintOrder } from './geometry/paint-order';
import { Scrolling } from './geometry/scrolling';
import type { Box } from './layout/box';
import { contentBoxOf } from './layout/areas';
import { LayoutTree } from './layout/layout-tree';
import type { Viewport } from './rendering';

/** Container queries can feed back into the layout; this bounds the rounds. */
const MAX_LAYOUT_ROUNDS = 6;

/** One document's styles, boxes and geometry. Nothing is worked out until it is read. */
export class Page implements StyleListener {
  readonly styles: StyleTree;
  readonly layout = new LayoutTree();
  readonly geometry = new Geometry(this.layout);
  readonly scrolling: Scrolling;
  /** Hears of every change of style, to start transitions and animations. */
  onStyleChange: ((node: StyledNode, old: Style | undefined) => void) | undefined;
  readonly #invalidation: Invalidation;
  readonly #topLayerRanks = new WeakMap<StyledNode, number>();
  #lastRank = 0;
  #planes: { version: number; planes: Box[][] } | undefined;

  constructor(
    readonly window: PageWindow,
    public viewport: Viewport,
    readonly requestFrame: () => void,
  ) {
    this.styles = new StyleTree(window.document, viewport, this);
    this.scrolling = new Scrolling(this.geometry, requestFrame);
    this.#invalidation = new Invalidation(window, this.styles, this, requestFrame);
  }

  styleChanged(node: StyledNode, old: Style | undefined): void {
    this.layout.styleChanged(node, old);
    if (node.style.sets('overlay') && !old?.sets('overlay')) this.#topLayerRanks.set(node, ++this.#lastRank);
    this.onStyleChange?.(node, old);
  }

  contentChanged(node: StyledNode): void {
    this.layout.contentChanged(node);
  }

  shadowRootFound(root: ShadowRoot): void {
    this.#invalidation.observe(root);
  }

  /** Answers from the last layout. The question is asked again after the next one. */
  fitsContainer(node: StyledNode, query: string, isPseudo: boolean): boolean {
    const [, name, condition = ''] = /^(?:(?!not\b)([\w-]+)\s+)?(.*)$/s.exec(query) ?? [];
    for (let container = isPseudo ? node : node.parent; container; container = container.parent) {
      const style = container.style as Style | undefined;
      if (!style?.get('container-type').includes('size')) continue;
      if (name && !style.get('container-name').split(' ').includes(name)) continue;
      const { box } = container;
      if (box && this.layout.isClean) this.layout.settle(box);
      return box?.fragment !== undefined && matchesMedia(condition, contentBoxOf(box));
    }
    return false;
  }

  shadowRootAttached(host: Element): void {
    this.styles.nodes.get(host)?.markStale(Stale.Children | Stale.SubtreeMatches);
  }

  setViewport(viewport: Viewport): void {
    this.viewport = viewport;
    this.styles.setViewport(viewport);
    this.layout.resized();
  }

  setPointer(hovered: Element | null, active: Element | null): void {
    this.styles.state.setPointer(hovered, active);
    this.#invalidation.pointerMoved();
  }

  /** Whether any style is out of date. */
  isStale(): boolean {
    this.#invalidation.collect();
    this.styles.matcher.recheck(Trigger.Read);
    return this.styles.root?.stale !== 0;
  }

  updateStyles(): void {
    if (this.isStale()) {
      this.styles.restyle();
      // The records were taken, so the mutation observer will not ask for this frame.
      this.requestFrame();
    }
    if (this.styles.matcher.isWatching(Trigger.Resize)) this.#layOut();
  }

  updateLayout(): void {
    this.updateStyles();
    this.#layOut();
  }

  #layOut(): void {
    if (this.layout.isClean) return;
    for (let round = 0; round < MAX_LAYOUT_ROUNDS; round++) {
      this.layout.update(this.styles.root, this.viewport);
      this.styles.matcher.recheck(Trigger.Resize);
      if (!this.styles.root?.stale || round === MAX_LAYOUT_ROUNDS - 1) break;
      this.styles.restyle();
    }
    this.scrolling.afterLayout();
  }

  /** An element's node with its style up to date; undefined when it is outside the flat tree. */
  nodeOf(element: Element): StyledNode | undefined {
    const { styles } = this;
    this.#invalidation.collect();
    const node = styles.nodes.get(element);
    // A form's every field may have a state to poll. Only those of this element and above it decide its style.
    if (node) styles.matcher.recheckAbove(node, Trigger.Read);
    if (styles.root?.stale === 0 && !styles.matcher.isWatching(Trigger.Resize)) return node;
    this.updateStyles();
    return styles.nodes.get(element);
  }

  /** An element's box with its layout up to date. */
  boxOf(element: Element): Box | undefined {
    this.updateLayout();
    const box = this.styles.nodes.get(element)?.box;
    if (box) this.layout.settle(box);
    return box;
  }

  /** The boxes from back to front: those of the page, then those of each element in the top layer. */
  planes(): Box[][] {
    this.updateLayout();
    const { version, viewport } = this.layout;
    if (this.#planes?.version !== version) {
      const rank = ({ node }: Box): number => (node && this.#topLayerRanks.get(node)) ?? 0;
      this.#planes = { version, planes: viewport.children.flatMap((root) => paintOrder(root, rank)) };
    }
    return this.#planes.planes;
  }

  dispose(): void {
    this.#invalidation.disconnect();
  }
}
