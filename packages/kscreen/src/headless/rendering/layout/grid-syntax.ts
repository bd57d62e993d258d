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
import type { BoxStyle } from './box-style';
import type { Base } from './fragment';

const MAX_TRACKS = 10_000;

function breadth(text: string, base: number | undefined): MinTrackSizingFunction {
  const length = parseLength(text);
  if (length === undefined) return text === 'min-content' || text === 'max-content' ? text : 'auto';
  if (typeof length === 'number') return length;
  if (length.percent !== undefined) return `${length.percent}%`;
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
      tracks.push(
        fills ? { count, tracks: trackList(repeated, base).tracks as TrackSizingFunction[] } : track(part, base),
      );
      names.push([]);
    }
  };
  if (text !== 'none' && !text.startsWith('subgrid')) split(text, ' ').forEach(add);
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

export function templateValues({ get }: BoxStyle, { width, height }: Partial<Base>): StylePropertyValues {
  const rows = trackList(get('grid-template-rows'), height);
  const columns = trackList(get('grid-template-columns'), width);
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
