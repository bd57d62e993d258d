import { Box } from '../layout/box';
import { anonymousStyle } from '../layout/box-style';
import { placementOf } from '../layout/placement';

const EFFECTS = ['opacity', 'clip-path', 'isolation', 'mix-blend-mode'];

function zIndexOf({ node, style, isItem }: Box): number | undefined {
  const index = node && (style.position !== 'static' || isItem) ? Number(node.style.get('z-index')) : NaN;
  return Number.isNaN(index) ? undefined : index;
}

function isStackingContext(box: Box): boolean {
  const { node, style } = box;
  if (!node) return false;
  if (zIndexOf(box) !== undefined || style.position === 'fixed' || style.position === 'sticky') return true;
  if (EFFECTS.some((name) => node.style.sets(name)) || node.style.get('will-change').includes('opacity')) return true;
  return (
    !box.isInline && !box.wrapsBlocks && (style.containsLayout || style.containsPaint || placementOf(box).holdsFixed)
  );
}

const isLayer = (box: Box): boolean =>
  box.node !== undefined && (box.style.position !== 'static' || isStackingContext(box));

/** Chromium paints the items of a reversed flex container from the last to the first. */
const flowChildren = ({ style, children }: Box): readonly Box[] =>
  style.model === 'flex' && style.get('flex-direction').endsWith('reverse') ? children.toReversed() : children;

/** A stand-in for a block's lines. They draw nothing, but a press in their gaps goes to the block. */
function linesOf(block: Box): Box[] {
  const pieces = block.fragment?.contents.lines;
  if (!pieces?.length) return [];
  return [Object.assign(new Box(anonymousStyle('block', undefined)), { parent: block, container: block, pieces })];
}

/** Adds what is in its flow: blocks, then floats, then what sits on lines. */
function addFlow(root: Box, order: Box[]): void {
  const [floats, inlines]: [Box[], Box[]] = [[], []];
  const visit = (box: Box): void => {
    if (isLayer(box)) return;
    if (box.style.float && !box.isItem && !box.text) floats.push(box);
    else if (box.isInline || (box.isBlockLevel && !box.isItem && !box.replaced)) {
      (box.isInline ? inlines : order).push(box);
      inlines.push(...linesOf(box));
      flowChildren(box).forEach(visit);
    } else inlines.push(box);
  };
  inlines.push(...linesOf(root));
  flowChildren(root).forEach(visit);
  for (const box of [...floats, ...inlines]) {
    order.push(box);
    if (!box.isInline) addFlow(box, order);
  }
}

function addContext(root: Box, order: Box[], topLayer: Box[]): void {
  const layers: Box[] = [];
  const visit = (box: Box): void => {
    if (box.node && box.style.topLayer) topLayer.push(box);
    else {
      if (isLayer(box)) layers.push(box);
      if (!isStackingContext(box)) box.children.forEach(visit);
    }
  };
  root.children.forEach(visit);
  layers.sort((a, b) => (zIndexOf(a) ?? 0) - (zIndexOf(b) ?? 0));
  const addLayer = (box: Box): void => {
    if (isStackingContext(box)) return addContext(box, order, topLayer);
    order.push(box);
    addFlow(box, order);
  };
  order.push(root);
  layers.filter((box) => (zIndexOf(box) ?? 0) < 0).forEach(addLayer);
  addFlow(root, order);
  layers.filter((box) => (zIndexOf(box) ?? 0) >= 0).forEach(addLayer);
}

/** The boxes from back to front: first those of the page, then those of each element in the top layer. */
export function paintOrder(root: Box, rankInTopLayer: (box: Box) => number): Box[][] {
  const roots = [root];
  const planes: Box[][] = [];
  for (const each of roots) {
    const order: Box[] = [];
    addContext(each, order, roots);
    planes.push(order);
  }
  const rankOf = ([first = root]: Box[]): number => (first === root ? -1 : rankInTopLayer(first));
  return planes.sort((a, b) => rankOf(a) - rankOf(b));
}
