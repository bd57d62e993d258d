import { Box } from '../layout/box';
import { anonymousStyle } from '../layout/box-style';
import { orderOf } from '../layout/box-tree';
import { isColumn, isMultiline } from '../layout/flex-item';
import type { Rect } from '../layout/fragment';
import { placementOf } from '../layout/placement';

const STAND_IN_STYLE = anonymousStyle('block', undefined);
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

export const isLayer = (box: Box): boolean =>
  box.node !== undefined && (box.style.position !== 'static' || isStackingContext(box));

/** Chromium paints each line of a reversed flex container from its last item to its first. */
function flowChildren({ style, children }: Box): readonly Box[] {
  if (style.model !== 'flex' || !style.get('flex-direction').endsWith('reverse')) return children;
  if (!isMultiline(style)) return children.toReversed();
  const startOf = ({ x, y, width, height, margin }: Box): number =>
    isColumn(style) ? y + height + margin.bottom : style.rtl ? margin.left - x : x + width + margin.right;
  const lines: Box[][] = [];
  for (const item of children) {
    const previous = lines.at(-1)?.[0];
    if (previous && startOf(item) < startOf(previous)) lines.at(-1)!.unshift(item);
    else lines.push([item]);
  }
  return lines.flat();
}

/** A stand-in for a block's lines, or for an anonymous block in it. It draws nothing, but a press on it goes to the block. */
function standIn(block: Box, pieces: readonly Rect[] | undefined): Box[] {
  if (!pieces?.length) return [];
  return [Object.assign(new Box(STAND_IN_STYLE), { parent: block, container: block, pieces })];
}

/** A block's lines. Those between other blocks come in their turn, each with its strip. */
function linesOf(block: Box, strip?: Rect): Box[] {
  const { lines, strips } = block.fragment?.contents ?? {};
  if (!strip) return strips ? [] : standIn(block, lines);
  return standIn(
    block,
    lines?.filter(({ y }) => y >= strip.y && y < strip.y + strip.height),
  );
}

/** Adds what is in its flow: blocks, then floats, then what sits on lines. */
function addFlow(root: Box, order: Box[]): void {
  const [floats, inlines]: [Box[], Box[]] = [[], []];
  const visit = (box: Box): void => {
    const strip = box.parent?.fragment?.contents.strips?.get(box);
    if (strip) {
      order.push(...standIn(box.parent!, [strip]));
      inlines.push(...linesOf(box.parent!, strip));
    }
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

const isContainer = (box: Box | undefined): boolean => box?.style.model === 'flex' || box?.style.model === 'grid';

/** In Chromium, `order` moves only the layers that are an item, or a child of one. */
function goesBefore(...layers: [Box, Box]): boolean {
  const [a, b] = layers.map((layer) => [layer, layer.parent].find((box) => isContainer(box?.parent)));
  return a !== undefined && b !== undefined && a.parent === b.parent && orderOf(a) < orderOf(b);
}

/** The outermost layers inside a box. */
function layersIn(root: Box): Box[] {
  const layers: Box[] = [];
  let isReordered = false;
  const enter = ({ unordered, children }: Box): void => {
    isReordered ||= unordered !== undefined;
    for (const child of unordered ?? children) {
      if (!isLayer(child)) enter(child);
      else {
        let at = layers.length;
        while (isReordered && at > 0 && goesBefore(child, layers[at - 1]!)) at--;
        layers.splice(at, 0, child);
      }
    }
  };
  enter(root);
  return layers;
}

function addContext(root: Box, order: Box[], topLayer: Box[]): void {
  const layers: Box[] = [];
  const visit = (layer: Box): void => {
    if (layer.style.topLayer) return void topLayer.push(layer);
    layers.push(layer);
    if (!isStackingContext(layer)) layersIn(layer).forEach(visit);
  };
  layersIn(root).forEach(visit);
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
