import type { AvailableSpace } from 'taffy-layout/wasm';
import type { Box } from './box';
import { arrange, type Arrangement, specOf } from './engine';
import type { Base, Contents, Inner, Placed, Widths } from './fragment';
import { gridLine, templateValues } from './grid-syntax';
import {
  alignment,
  baselineOf,
  cachedSpec,
  containerValues,
  itemValues,
  measureItem,
  selfAlignment,
  shareOf,
  snap,
  staticPlace,
} from './items';
import { layoutBox } from './layout';
import { clamp, marginOf } from './sizing';
import { taffy } from './taffy';

function run(box: Box, items: readonly Box[], inner: Partial<Inner>, room: AvailableSpace): Arrangement {
  const { AlignSelf, Display, GridAutoFlow } = taffy();
  const base: Base = { width: inner.width ?? 0, height: inner.height };
  const flow = box.style.get('grid-auto-flow');
  const flows = flow.includes('column')
    ? [GridAutoFlow.Column, GridAutoFlow.ColumnDense]
    : [GridAutoFlow.Row, GridAutoFlow.RowDense];
  const container = specOf({
    ...containerValues(box, inner),
    ...templateValues(box.style, inner),
    display: Display.Grid,
    gridAutoFlow: flows[Number(flow.includes('dense'))],
  });
  const specs = items.map((item) =>
    cachedSpec(item, box, base, 0, () => {
      const lines = (axis: string) => ({
        start: gridLine(item.style.get(`grid-${axis}-start`)),
        end: gridLine(item.style.get(`grid-${axis}-end`)),
      });
      return {
        ...itemValues(item, box, base),
        justifySelf: alignment(AlignSelf, selfAlignment(item, box, 'justify'), box.style.rtl),
        itemIsReplaced: item.replaced,
        gridRow: lines('row'),
        gridColumn: lines('column'),
      };
    }),
  );
  return arrange(container, specs, room, (question) => measureItem(items[question.index] as Box, question, base));
}

const itemsOf = (box: Box): Box[] => box.children.filter((child) => !child.style.outOfFlow);

export function gridWidths(box: Box): Widths {
  const widthIn = (room: AvailableSpace): number => snap(run(box, itemsOf(box), {}, room).width);
  return { min: widthIn('min-content'), max: widthIn('max-content') };
}

export function layoutGrid(box: Box, inner: Inner): Contents {
  const items = itemsOf(box);
  const arrangement = run(box, items, inner, inner.width);
  const placed = items.map((item, index): Placed => {
    const { x = 0, y = 0, width = 0, height = 0 } = arrangement.items[index] ?? {};
    const definite = typeof item.style.height !== 'string' || selfAlignment(item, box, 'align') === 'stretch';
    const fragment = layoutBox(item, snap(width), inner, { height: snap(height), definite });
    return { box: item, x: inner.x + snap(x), y: inner.y + snap(y), margin: marginOf(item, inner.width), fragment };
  });
  const height = snap(arrangement.height);
  const baseline = placed[0] && baselineOf(placed[0]);
  for (const child of box.children.filter(({ style }) => style.outOfFlow)) {
    const [x, y] = [shareOf(selfAlignment(child, box, 'justify')), shareOf(selfAlignment(child, box, 'align'))];
    placed.push(
      staticPlace(child, inner, clamp(height, inner.minHeight, inner.maxHeight), box.style.rtl ? 1 - x : x, y),
    );
  }
  return { height, placed, baseline, lastBaseline: baseline };
}
