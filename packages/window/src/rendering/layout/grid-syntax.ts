import type {
  GridPlacement,
  GridTemplateArea,
  GridTemplateComponent,
  MinTrackSizingFunction,
  StylePropertyValues,
  TrackSizingFunction,
} from 'taffy-layout/wasm';
import { parseLength } from '../css/lengths';
import { parseCall, split, unquote } from '../css/syntax';
import type { Box } from './box';
import type { Base } from './fragment';

export const MAX_TRACKS = 10_000;

function breadth(text: string, base: number | undefined): MinTrackSizingFunction {
  const length = parseLength(text);
  if (length === undefined) return text === 'min-content' || text === 'max-content' ? text : 'auto';
  if (typeof length === 'number') return length;
  return base === undefined ? 'auto' : Math.max(0, length.of(base));
}

function track(text: string, base: number | undefined): TrackSizingFunction {
  const call = parseCall(text);
  if (call?.name === 'fit-content') return { min: 'auto', max: 'max-content' };
  const [min = '', max = min] = call?.name === 'minmax' ? split(call.inner, ',') : [text];
  return { min: breadth(min, base), max: max.endsWith('fr') ? `${parseFloat(max)}fr` : breadth(max, base) };
}

/** A track list, and the names of the line before each entry and after the last. */
function trackList(text: string, base: number | undefined): { tracks: GridTemplateComponent[]; names: string[][] } {
  const tracks: GridTemplateComponent[] = [];
  const names: string[][] = [[]];
  const add = (part: string): void => {
    const call = parseCall(part);
    const [count = '', repeated = ''] = call?.name === 'repeat' ? split(call.inner, ',') : [];
    if (part.startsWith('[')) names.at(-1)?.push(...split(part.slice(1, -1), ' '));
    else if (Number(count) > 0) {
      for (let done = 0; done < Number(count) && tracks.length < MAX_TRACKS; done++) split(repeated, ' ').forEach(add);
    } else {
      const fills = count === 'auto-fill' || count === 'auto-fit';
      const pattern = fills && trackList(repeated, base);
      tracks.push(
        pattern
          ? {
              count: count as 'auto-fill' | 'auto-fit',
              tracks: pattern.tracks as TrackSizingFunction[],
              lineNames: pattern.names,
            }
          : track(part, base),
      );
      names.push([]);
    }
  };
  if (text !== 'none') split(text, ' ').forEach(add);
  return { tracks, names };
}

function areas(text: string): StylePropertyValues {
  if (text === 'none') return {};
  const rows = (text.match(/"[^"]*"|'[^']*'/g) ?? []).map((row) => split(unquote(row), ' '));
  const found = new Map<string, GridTemplateArea>();
  rows.forEach((cells, row) =>
    cells.forEach((name, column) => {
      const first = found.get(name) ?? { name, rowStart: row + 1, columnStart: column + 1 };
      if (!name.startsWith('.')) found.set(name, { ...first, rowEnd: row + 2, columnEnd: column + 2 });
    }),
  );
  return {
    gridTemplateAreas: [...found.values()],
    gridTemplateAreaRowCount: rows.length,
    gridTemplateAreaColumnCount: rows[0]?.length ?? 0,
  };
}

/** The grid whose tracks a subgrid takes. */
export function outerGridOf({ style, parent }: Box): Box | undefined {
  const isSubgrid = ['rows', 'columns'].some((axis) => style.get(`grid-template-${axis}`).startsWith('subgrid'));
  return isSubgrid && parent?.style.model === 'grid' ? parent : undefined;
}

/** A subgrid copies the definitions of the tracks that it spans, so those sized by content may not line up. */
function tracksOf(box: Box, axis: 'row' | 'column', base: number | undefined): ReturnType<typeof trackList> {
  const text = box.style.get(`grid-template-${axis}s`);
  if (!text.startsWith('subgrid')) return trackList(text, base);
  const outer = outerGridOf(box);
  const { tracks, names } = outer ? tracksOf(outer, axis, base) : trackList('none', base);
  const [start, end] = ['start', 'end'].map((edge) => gridLine(box.style.get(`grid-${axis}-${edge}`)));
  const indexOf = (line: number): number => (line > 0 ? line - 1 : tracks.length + 1 + line);
  const span = [start, end].find((line) => typeof line === 'object' && 'span' in line)?.span ?? 1;
  const from = typeof start === 'number' ? indexOf(start) : 0;
  const to = typeof end === 'number' ? indexOf(end) : from + span;
  return { tracks: tracks.slice(from, to), names: names.slice(from, to + 1) };
}

export function templateValues(box: Box, { width, height }: Partial<Base>): StylePropertyValues {
  const { get } = box.style;
  const [rows, columns] = [tracksOf(box, 'row', height), tracksOf(box, 'column', width)];
  return {
    gridTemplateRows: rows.tracks,
    gridTemplateRowNames: rows.names,
    gridTemplateColumns: columns.tracks,
    gridTemplateColumnNames: columns.names,
    gridAutoRows: split(get('grid-auto-rows'), ' ').map((part) => track(part, height)),
    gridAutoColumns: split(get('grid-auto-columns'), ' ').map((part) => track(part, width)),
    ...areas(get('grid-template-areas')),
  };
}

export function gridLine(text: string): GridPlacement {
  const parts = split(text, ' ');
  const written = parts.map(Number).find(Number.isInteger);
  const number = written && Math.max(-MAX_TRACKS, Math.min(written, MAX_TRACKS));
  const ident = parts.find((part) => part !== 'span' && part !== 'auto' && Number.isNaN(Number(part)));
  if (parts.includes('span')) return { span: Math.max(1, number ?? 1), ...(ident && { ident }) };
  return ident ? { line: number ?? 0, ident } : number || 'auto';
}

/** The names of each line of a grid that has `count` explicit tracks, with those that its areas give. */
export function lineNamesOf(box: Box, axis: 'row' | 'column', count: number): string[][] {
  const { tracks, names } = tracksOf(box, axis, undefined);
  const filled = tracks.findIndex((each) => 'count' in each);
  const added = Array.from({ length: Math.max(0, count - tracks.length) }, (): string[] => []);
  const lines = names.toSpliced(filled < 0 ? names.length : filled + 1, 0, ...added);
  for (const area of areas(box.style.get('grid-template-areas')).gridTemplateAreas ?? []) {
    lines[area[`${axis}Start`] - 1]?.push(`${area.name}-start`);
    lines[area[`${axis}End`] - 1]?.push(`${area.name}-end`);
  }
  return lines;
}
