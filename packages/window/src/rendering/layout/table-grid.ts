import { parseLength } from '../css/lengths';
import type { Box } from './box';
import type { Edges } from './box-style';
import { greatest } from './fragment';
import { clamp } from './sizing';

export interface Cell {
  readonly box: Box;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

/** A table's rows and cells by position. */
export interface TableGrid {
  /** With the header first and the footer last. */
  readonly groups: readonly Box[];
  readonly rows: readonly Box[];
  readonly cells: readonly Cell[];
  readonly columnCount: number;
  readonly spacing: { readonly x: number; readonly y: number };
}

export const partsOf = (box: Box, model: string): Box[] =>
  box.children.filter(({ style }) => style.model === model && !style.outOfFlow);

export function spanOf({ node }: Box, attribute: string): number {
  const span = parseInt(node?.element.getAttribute(attribute) ?? '', 10);
  return span === 0 && attribute === 'rowspan' ? Infinity : clamp(span || 1, 1, 1000);
}

export const isFixed = ({ style }: Box): boolean =>
  style.get('table-layout') === 'fixed' && style.width !== 'auto' && style.width !== 'max-content';
const isCollapsed = (table: Box): boolean => table.style.get('border-collapse') === 'collapse';

/** A column in which no cell starts merges into the one before it. */
function withoutIdleColumns(grid: TableGrid): TableGrid {
  const starts = [...new Set(grid.cells.map(({ column }) => column))];
  if (starts.length === grid.columnCount) return grid;
  const line = (old: number): number => starts.filter((start) => start < old).length;
  const cells = grid.cells.map((cell) => ({
    ...cell,
    column: line(cell.column),
    columns: line(cell.column + cell.columns) - line(cell.column),
  }));
  return { ...grid, cells, columnCount: starts.length };
}

export function gridOf(table: Box): TableGrid {
  const all = partsOf(table, 'row-group');
  const [head, foot] = ['header', 'footer'].map((kind) => all.find(({ style }) => style.display.includes(kind)));
  const groups = [head ?? [], all.filter((group) => group !== head && group !== foot), foot ?? []].flat();
  const rows: Box[] = [];
  const cells: Cell[] = [];
  /** For each column, the first row that no earlier cell reaches into. */
  const freeFrom: number[] = [];
  for (const group of groups) {
    const own = partsOf(group, 'row');
    const end = rows.length + own.length;
    for (const rowBox of own) {
      const row = rows.push(rowBox) - 1;
      let column = 0;
      for (const box of partsOf(rowBox, 'cell')) {
        while ((freeFrom[column] ?? 0) > row) column++;
        const cell = {
          box,
          row,
          column,
          rows: Math.min(spanOf(box, 'rowspan'), end - row),
          columns: spanOf(box, 'colspan'),
        };
        cells.push(cell);
        while (column < cell.column + cell.columns) freeFrom[column++] = row + cell.rows;
      }
    }
  }
  const lengths = isCollapsed(table) ? [] : table.style.get('border-spacing').split(' ').map(parseLength);
  const [x = 0, y = x] = lengths.map((length) => (cells.length > 0 && Math.floor(Number(length))) || 0);
  const grid = { groups, rows, cells, columnCount: freeFrom.length, spacing: { x, y } };
  return isFixed(table) || partsOf(table, 'column').length > 0 ? grid : withoutIdleColumns(grid);
}

function setBorder(box: Box, border: Edges | undefined): void {
  if (JSON.stringify(border) === JSON.stringify(box.collapsedBorder)) return;
  box.collapsedBorder = border;
  box.invalidate();
}

/** Gives each cell, and the table, half of the widest border at each of its edges, when the borders collapse. */
export function collapseBorders(table: Box): void {
  const { rows, cells, columnCount } = gridOf(table);
  if (!isCollapsed(table)) return [{ box: table }, ...cells].forEach(({ box }) => setBorder(box, undefined));
  const { start, end } = table.style;
  const widest = new Map<string, number>();
  const edgesAround = ({ row, column, rows: down, columns }: Omit<Cell, 'box'>): Edges<string[]> => {
    const level = (y: number): string[] => Array.from({ length: columns }, (_, x) => `${y}-${column + x}`);
    const upright = (x: number): string[] => Array.from({ length: down }, (_, y) => `${row + y}|${x}`);
    return {
      top: level(row),
      bottom: level(row + down),
      [start]: upright(column),
      [end]: upright(column + columns),
    } as Edges<string[]>;
  };
  const whole = { box: table, row: 0, column: 0, rows: rows.length, columns: columnCount };
  const parts = [whole, ...rows.map((box, row) => ({ ...whole, box, row, rows: 1 })), ...cells];
  for (const part of parts) {
    for (const [side, keys] of Object.entries(edgesAround(part))) {
      for (const key of keys)
        widest.set(key, Math.max(widest.get(key) ?? 0, part.box.style.border[side as keyof Edges]));
    }
  }
  for (const part of [whole, ...cells]) {
    const halves = Object.entries(edgesAround(part)).map(([side, keys]) => [
      side,
      greatest(keys.map((key) => widest.get(key) ?? 0)) / 2,
    ]);
    setBorder(part.box, Object.fromEntries(halves) as Edges);
  }
}
