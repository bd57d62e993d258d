// The area of a grid that an out-of-flow box names. It adds no tracks: a line that is not there means the padding edge.
import type { DetailedGridTracksInfo } from 'taffy-layout/wasm';
import type { Box } from './box';
import type { BoxStyle } from './box-style';
import type { Arrangement } from './engine';
import type { Contents } from './fragment';
import { gridLine, lineNamesOf } from './grid-syntax';
import { snap } from './items';

type Axis = 'row' | 'column';
type Edge = 'start' | 'end';

/** The explicit lines that have a name, counted from 0. */
const linesNamed = (names: string[][], name: string): number[] =>
  names.flatMap((own, line) => (own.includes(name) ? line : []));

/** A line counted from the first explicit one, which is 0. Undefined for `auto` and for a span. */
function lineOf(text: string, edge: Edge, names: string[][]): number | undefined {
  const line = gridLine(text);
  if (typeof line === 'number') return line > 0 ? line - 1 : names.length + line;
  if (typeof line !== 'object' || 'span' in line) return undefined;
  const ofArea = line.line === 0 ? linesNamed(names, `${line.ident}-${edge}`)[0] : undefined;
  const [named, nth] = [linesNamed(names, line.ident), line.line || 1];
  // Every implicit line counts as having every name.
  return (
    ofArea ??
    named.at(nth > 0 ? nth - 1 : nth) ??
    (nth > 0 ? names.length - 1 + nth - named.length : nth + named.length)
  );
}

function spanOf(text: string): number {
  const line = gridLine(text);
  return typeof line === 'object' && 'span' in line ? line.span : NaN;
}

/** NaN stands for `auto`. */
function linesOf(style: BoxStyle, axis: Axis, names: string[][]): [start: number, end: number] {
  const [first, last] = [style.get(`grid-${axis}-start`), style.get(`grid-${axis}-end`)];
  const [start = NaN, end = NaN] = [lineOf(first, 'start', names), lineOf(last, 'end', names)];
  if (Number.isNaN(start)) return [end - spanOf(first), end];
  if (Number.isNaN(end)) return [start, start + spanOf(last)];
  return start === end ? [start, start + 1] : [Math.min(start, end), Math.max(start, end)];
}

/** Where an area that starts or ends at a line does so: inside the gap. */
function positionOf(
  { positions, negativeImplicitTracks }: DetailedGridTracksInfo,
  line: number,
  edge: Edge,
  rtl: boolean,
): number | undefined {
  const index = line + negativeImplicitTracks;
  const [before, after] = [positions[index - 1], positions[index]];
  const track = edge === 'start' ? (after ?? before) : (before ?? after);
  return track && snap((track === after) === rtl ? Math.max(track.start, track.end) : Math.min(track.start, track.end));
}

export function gridAreaFinder(
  grid: Box,
  tracks: Arrangement['tracks'],
  width: number,
  height: number,
): Contents['areaOf'] {
  const along = (style: BoxStyle, axis: Axis, low: number, high: number): [from: number, size: number] => {
    const [info, rtl] = [tracks?.[`${axis}s`], axis === 'column' && grid.style.rtl];
    if (!info) return [low, high - low];
    const [first, last] = linesOf(style, axis, lineNamesOf(grid, axis, info.explicitTracks));
    const [start, end] = [positionOf(info, first, 'start', rtl), positionOf(info, last, 'end', rtl)];
    const [from = low, to = high] = rtl ? [end, start] : [start, end];
    return [from, Math.max(0, to - from)];
  };
  return (style, padding) => {
    const [x, across] = along(style, 'column', -padding.left, width + padding.right);
    const [y, down] = along(style, 'row', -padding.top, height + padding.bottom);
    return { x, y, width: across, height: down };
  };
}
