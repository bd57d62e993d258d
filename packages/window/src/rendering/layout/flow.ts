import { alignedOffset, selfAlignment, shareOf } from './alignment';
import type { Box } from './box';
import { type BoxStyle, type Edges } from './box-style';
import { isBlank } from './box-tree';
import { Floats } from './floats';
import type { Contents, Fragment, Inner, Line, Placed, Rect, Strut, Widths } from './fragment';
import { layoutAmongFloats, layoutBox } from './layout';
import { inlineWidths } from './line-breaking';
import { layoutLines } from './lines';
import { holdsOnlyLoose, placeOn } from './loose';
import { layoutPlainText, plainTextWidths } from './plain-text';
import { across, borderOf, clamp, contribution, marginOf, paddingOf, usedWidth } from './sizing';
import { type LoneEdge, outlineOf } from './split-inline';

const NO_MARGIN: Strut = { positive: 0, negative: 0 };

function join(strut: Strut, margin: number | Strut | undefined): Strut {
  if (!margin) return strut;
  const { positive, negative } = typeof margin === 'number' ? { positive: margin, negative: margin } : margin;
  return { positive: Math.max(strut.positive, positive), negative: Math.min(strut.negative, negative) };
}

const extent = ({ positive, negative }: Strut): number => positive + negative;

/** Whether the box keeps its children's margins and floats to itself. */
function isIndependent(box: Box): boolean {
  const { display, outOfFlow, float, containsLayout, containsPaint, containsWidth, alignContent } = box.style;
  if (box.wrapsBlocks) return false;
  if (display !== 'block' && display !== 'list-item') return true;
  const tag = box.node?.tag;
  if (tag === 'html' || tag === 'button' || tag === 'fieldset' || box.isItem || box.replaced || box.isScroller)
    return true;
  return (
    outOfFlow || float !== undefined || containsLayout || containsPaint || containsWidth || alignContent !== 'normal'
  );
}

/** The children, with each run of those that go on lines gathered into an array. */
function runsOf({ children }: Box): (Box | Box[])[] {
  const runs: (Box | Box[])[] = [];
  let run: Box[] | undefined;
  for (const child of children) {
    if (child.isBlockLevel || (!run && !child.text && !child.style.inline && !child.style.wasInline)) {
      runs.push(child);
      run = undefined;
    } else if (run) run.push(child);
    else runs.push((run = [child]));
  }
  return runs;
}

export function flowWidths(box: Box): Widths {
  const plain = plainTextWidths(box);
  if (plain) return plain;
  let [min, max, floated] = [0, 0, 0];
  for (const run of runsOf(box)) {
    const single = Array.isArray(run) ? undefined : run;
    if (single?.style.outOfFlow) continue;
    const widths = single ? contribution(single) : inlineWidths(box, run as Box[]);
    if (single && (single.style.clear || (!single.style.float && !isIndependent(single)))) floated = 0;
    min = Math.max(min, widths.min);
    max = Math.max(max, floated + widths.max);
    if (single) floated = single.style.float ? floated + widths.max : 0;
  }
  return { min, max: Math.max(min, max) };
}

/** A block's `justify-self`. `<center>` and the `align` attribute align blocks too. */
function blockAlignment(parent: Box, { textAlign }: BoxStyle, child: Box): string {
  const value = selfAlignment(child, parent, 'justify');
  return value === 'normal' ? textAlign.replace(/^(?!-webkit).*/, 'normal').replace('-webkit-', 'safe ') : value;
}

/** Stacks blocks and lines, collapsing the margins that touch. */
class Flow {
  readonly placed: Placed[] = [];
  readonly lines: Line[] = [];
  readonly edges: LoneEdge[] = [];
  strips: Map<Box, Rect> | undefined;
  readonly floats: Floats;
  y: number;
  /** Margins that have been met since the last content. */
  pending = NO_MARGIN;
  /** Margins that pass out through the top. It stays undefined while they still may. */
  above: Strut | undefined;
  baseline: number | undefined;
  lastBaseline: number | undefined;

  constructor(
    readonly box: Box,
    readonly inner: Inner,
    opensAtTop: boolean,
  ) {
    this.floats = new Floats(inner);
    this.y = inner.y;
    if (!opensAtTop) this.above = NO_MARGIN;
  }

  #next(margins = this.pending): number {
    return this.above ? this.y + extent(margins) : this.y;
  }

  #advance(y: number, margins: Strut, baseline: number | undefined, lastBaseline: number | undefined): void {
    this.above ??= margins;
    this.y = y;
    this.baseline ??= baseline;
    this.lastBaseline = lastBaseline ?? this.lastBaseline;
  }

  add(child: Box | Box[]): void {
    const { box, inner } = this;
    if (Array.isArray(child)) {
      const lines = layoutLines(box, child, inner, this.#next(), this.floats, this);
      if (lines.baseline === undefined) return;
      const strip = { x: inner.x, y: this.#next(), width: inner.width, height: lines.bottom - this.#next() };
      if (child.length < box.children.length) (this.strips ??= new Map()).set(child[0]!, strip);
      this.#advance(lines.bottom, this.pending, lines.baseline, lines.lastBaseline);
      this.pending = NO_MARGIN;
    } else if (child.style.outOfFlow) {
      this.placed.push(placeOn({ x: inner.x, y: this.#next(), width: inner.width, rtl: inner.flow.rtl }, child));
    } else if (child.style.float) this.placed.push(this.floats.place(child, this.#next()));
    else if (child.node?.tag === 'legend' && box.node?.tag === 'fieldset' && this.placed.length === 0)
      this.#addLegend(child);
    else this.#addBlock(child);
  }

  /** The edge of an inline element around blocks takes a line of its own, unless there are lines beside it. */
  addEdge(side: 'left' | 'right', beside: Box | Box[] | undefined): void {
    const { style, wrapsBlocks } = this.box;
    if (
      !wrapsBlocks ||
      (Array.isArray(beside) && !beside.every((one) => isBlank(one) || (!one.text && one.style.outOfFlow)))
    )
      return;
    if (![style.margin, style.border, style.padding].some((edges) => edges[side] && edges[side] !== 'auto')) return;
    this.edges.push({ side, y: this.#next() });
    const baseline = this.#next() + style.font.ascent;
    this.#advance(this.#next() + style.lineHeight, this.pending, baseline, baseline);
    this.pending = NO_MARGIN;
  }

  /** A legend sits on the fieldset's top border. */
  #addLegend(legend: Box): void {
    const { top } = this.box.border;
    this.y = 0;
    this.#addBlock(legend);
    this.y = Math.max(top, this.y) + this.inner.y - top;
  }

  #addBlock(child: Box): void {
    const { inner, floats } = this;
    const margin = marginOf(child, inner.width);
    const justify = selfAlignment(child, this.box, 'justify');
    const auto = justify === 'normal' || justify === 'stretch' ? 'block' : 'fit';
    const layOutIn = (room: number): Fragment =>
      layoutBox(child, usedWidth(child, inner, room - across(margin), auto), inner);
    let fragment = layOutIn(inner.width);
    const before = join(join(this.pending, margin.top), fragment.contents.marginAbove);
    const natural = this.#next(before);
    let y = Math.max(natural, floats.bottom(child.style.clear));
    let left = inner.x;
    let right = left + inner.width;
    if (floats.areas.length > 0 && isIndependent(child)) {
      const room = floats.findRoom(y, usedWidth(child, inner, 0, 'block'), fragment.height, margin);
      // A margin may lie under a float.
      [left, right, y] = [room.left - margin.left, room.right + margin.right, room.y];
      fragment = layOutIn(right - left);
    }
    const free = right - left - fragment.width - across(margin);
    const shift =
      free && alignedOffset(child, 'justify', free, blockAlignment(this.box, inner.flow, child), inner.flow.rtl);
    const x = left + margin.left + shift;
    const intruding = floats.areas.length > 0 && !isIndependent(child) ? floats.seenFrom(x, y) : undefined;
    if (intruding?.length) fragment = layoutAmongFloats(child, fragment.width, inner, intruding);
    this.placed.push({ box: child, x, y, margin: usedMargin(child, margin, shift, free), fragment });

    const { hollow, marginBelow, baseline, lastBaseline, floats: hanging } = fragment.contents;
    for (const area of hanging ?? []) floats.areas.push({ ...area, x: area.x + x, y: area.y + y });
    if (hollow && fragment.height === 0 && y === natural) this.pending = join(before, margin.bottom);
    else {
      const at = (line: number | undefined): number | undefined => (line === undefined ? undefined : y + line);
      const last = child.isScroller && child.style.model === 'flow' ? fragment.height + margin.bottom : lastBaseline;
      this.#advance(y + fragment.height, y === natural ? before : this.pending, at(baseline), at(last));
      this.pending = join(join(NO_MARGIN, margin.bottom), marginBelow);
    }
  }
}

function usedMargin({ style }: Box, margin: Edges, shift: number, free: number): Edges {
  if (free <= 0 || style.hasFixedEdges) return margin;
  const [left, right] = [style.margin.left === 'auto', style.margin.right === 'auto'];
  return { ...margin, left: left ? shift : margin.left, right: right ? free - shift : margin.right };
}

/** The share of a block's spare height that goes above its content. */
function contentAlignment({ style, node }: Box): number {
  if (style.alignContent !== 'normal') return shareOf(style.alignContent);
  if (style.model === 'cell') return style.verticalAlign === 'middle' ? 0.5 : Number(style.verticalAlign === 'bottom');
  return node?.tag === 'button' ? 0.5 : 0;
}

export function layoutFlow(box: Box, inner: Inner): Contents {
  const plain = !inner.floats && layoutPlainText(box, inner, contentAlignment(box));
  if (plain) return plain;
  const independent = isIndependent(box);
  const flow = new Flow(box, inner, !independent && inner.y === 0);
  const isLoose = holdsOnlyLoose(box);
  const runs = isLoose ? [] : runsOf(box);
  flow.addEdge(box.style.start, runs[0]);
  for (const run of runs) flow.add(run);
  flow.addEdge(box.style.end, runs.at(-1));

  const closed = independent || paddingOf(box, inner.width).bottom + borderOf(box).bottom > 0;
  const reach = flow.y - inner.y;
  const opensAtBottom =
    !closed && clamp(reach, inner.minHeight, inner.maxHeight) === reach && inner.minHeight !== inner.maxHeight;
  const bottom =
    flow.above && !opensAtBottom && (closed || inner.minHeight <= reach) ? flow.y + extent(flow.pending) : flow.y;
  const height = Math.max(0, Math.max(bottom, independent ? flow.floats.bottom('both') : 0) - inner.y);

  const shift = Math.max(0, inner.minHeight - height) * contentAlignment(box);
  if (shift) for (const placed of flow.placed) placed.y += shift;
  const shifted = (line: number | undefined): number | undefined => (line === undefined ? undefined : line + shift);
  return {
    height,
    placed: flow.placed,
    looseAt: isLoose ? { x: inner.x, y: inner.y + shift, width: inner.width, rtl: inner.flow.rtl } : undefined,
    strips: shift ? undefined : flow.strips,
    lines: shift ? flow.lines.map((line) => ({ ...line, y: line.y + shift })) : flow.lines,
    outline: box.wrapsBlocks ? outlineOf(box, inner, flow) : undefined,
    baseline: shifted(flow.baseline),
    lastBaseline: shifted(flow.lastBaseline),
    marginAbove: flow.above ?? flow.pending,
    marginBelow: flow.above && opensAtBottom ? flow.pending : undefined,
    hollow: !flow.above && !closed,
    floats: independent ? undefined : flow.floats.own,
  };
}
