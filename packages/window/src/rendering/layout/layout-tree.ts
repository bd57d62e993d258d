import type { Style } from '../cascade/style';
import { type StyledNode, StyledText } from '../cascade/styled-node';
import type { Viewport } from '../rendering';
import { Box } from './box';
import { anonymousStyle, boxStyleOf } from './box-style';
import { buildChildren, createBox, discardBox } from './box-tree';
import { setFragment } from './commit';
import { flowPosition } from './flow-position';

import { outerGridOf } from './grid-syntax';
import { layoutBox } from './layout';
import { holdsOnlyLoose, placeLoose } from './loose';
import { containingArea, layoutOutOfFlow } from './out-of-flow';
import { contains } from './placement';
import { collapseBorders } from './table-grid';
import { styleIn } from './turned-style';

/** Keeps the box tree and its layout in step with the styles. */
export class LayoutTree {
  readonly viewport = new Box(anonymousStyle('flow-root', undefined));
  /** Rises whenever a box may have moved or changed in size. */
  version = 0;
  /** The node whose `overflow` applies to the viewport. */
  overflowSource: StyledNode | undefined;
  #laidOutAt = -1;
  readonly #toRebuild = new Set<StyledNode>();
  readonly #changedTableParts = new Set<Box>();

  styleChanged(node: StyledNode, old: Style | undefined): void {
    if (!old) return;
    this.version++;
    const { box, parent } = node;
    const before = boxStyleOf(old);
    const after = boxStyleOf(node.style);
    if (before === after) {
      box?.invalidateOverflow();
      return;
    }
    const isKind = (['display', 'outOfFlow', 'float', 'order', 'mode'] as const).every(
      (key) => before[key] === after[key],
    );
    if (!isKind || before.get('content-visibility') !== after.get('content-visibility')) {
      discardBox(node);
      if (parent) this.contentChanged(parent);
      if (before.display === 'contents') forgetText(node);
      return;
    }
    if (box) {
      box.style = styleIn(after, box.style.frame);
      box.layouts = undefined;
    }
    box?.invalidateRelative();
    if (after.model === 'grid') box?.children.filter(outerGridOf).forEach((subgrid) => subgrid.invalidate());
    if (box && after.model === 'cell') this.#changedTableParts.add(box);
    // Text and anonymous boxes take their style from this node.
    forgetText(node);
    this.contentChanged(node);
  }

  contentChanged(node: StyledNode): void {
    this.version++;
    if (node.box ?? standsIn(node)) this.#toRebuild.add(node);
  }

  get isClean(): boolean {
    return this.#laidOutAt === this.version;
  }

  resized(): void {
    this.version++;
  }

  /** Lays out what has changed in the flow. Out-of-flow boxes wait for `settle`. */
  update(root: StyledNode | undefined, size: Viewport): void {
    this.#laidOutAt = this.version;
    this.#rebuild();
    const { viewport } = this;
    const rootBox = root && root.style.get('display') !== 'none' ? (root.box ?? createBox(root)) : undefined;
    if (viewport.children[0] !== rootBox) {
      viewport.children = rootBox ? [rootBox] : [];
      if (rootBox) rootBox.parent = viewport;
      viewport.invalidate();
    }
    this.#propagate(root);
    setFragment(viewport, layoutBox(viewport, size.width, size, { height: size.height, definite: true }));
  }

  #rebuild(): void {
    const owners = new Set<StyledNode>();
    for (const node of this.#toRebuild) {
      let owner: StyledNode | undefined = node;
      while (owner && !owner.box && standsIn(owner)) owner = owner.parent;
      if (owner?.box && !owner.removed) owners.add(owner);
    }
    this.#toRebuild.clear();

    for (const owner of owners) {
      const { box } = owner;
      if (!box) continue;
      buildChildren(box, owner);
      if (box.layouts?.fragment.contents.looseAt && holdsOnlyLoose(box)) {
        placeLoose(box);
        box.invalidateOverflow();
      } else box.invalidate();
      if (box.style.model.startsWith('row')) this.#changedTableParts.add(box);
    }
    const tables = new Set([...this.#changedTableParts].map(tableOf));
    this.#changedTableParts.clear();
    for (const table of tables) if (table) collapseBorders(table);
  }

  /** The viewport takes its `overflow` and its direction from the root or the body. */
  #propagate(root: StyledNode | undefined): void {
    const body = root?.children.find(
      (child): child is StyledNode => !(child instanceof StyledText) && child.tag === 'body',
    );
    const source = root?.style.sets('overflow-x') || root?.style.sets('overflow-y') || !body?.box ? root : body;
    this.overflowSource = source;
    for (const node of [root, body]) {
      if (!node?.box || node.box.lendsOverflow === (node === source)) continue;
      node.box.lendsOverflow = node === source;
      node.box.invalidate();
    }
    const principal = body?.box ? body : root;
    if (principal && this.viewport.style.rtl !== (principal.style.get('direction') === 'rtl')) {
      this.viewport.style = anonymousStyle('flow-root', principal.style);
      this.viewport.invalidate();
    }
  }

  /** Makes sure that a box's place is up to date, laying out the out-of-flow boxes that it is in. */
  settle(box: Box): void {
    if (box.settledAt === this.version || !box.parent) return;
    box.settledAt = this.version;
    this.settle(box.parent);
    if (!box.placed?.anchor) return;
    const place = { x: box.placed.x, y: box.placed.y, anchor: box.placed.anchor };
    // The static position was measured from the nearest block.
    let container = box.parent;
    let block = box.parent;
    while (container.parent && !contains(container, box)) container = container.parent;
    while (block.isInline && block.parent) block = block.parent;
    const area = containingArea(container, box);
    if (block.style.model === 'grid' && block === (container.turned ?? container)) {
      place.x = area.x + place.anchor.x * area.width;
      place.y = area.y + place.anchor.y * area.height;
    } else if (block !== container) {
      const [from, to] = [flowPosition(block), flowPosition(container)];
      place.x += from.x - to.x;
      place.y += from.y - to.y;
    }
    const { x, y, margin, fragment } = layoutOutOfFlow(box, container, area, place);
    box.container = container;
    box.x = x;
    box.y = y;
    box.margin = margin;
    if (fragment) setFragment(box, fragment);
  }
}

/** Whether the content of a node with no box counts as its parent's. A select is as wide as its options. */
const standsIn = ({ style, tag }: StyledNode): boolean => style.get('display') === 'contents' || tag.startsWith('opt');

const tableOf = (part: Box | undefined): Box | undefined =>
  !part || part.style.model === 'table' ? part : tableOf(part.parent);

function forgetText(node: StyledNode): void {
  for (const child of node.children) if (child instanceof StyledText) child.box = undefined;
}
