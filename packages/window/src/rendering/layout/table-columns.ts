import type { Box } from './box';
import { greatest, sum, type Widths } from './fragment';
import { contentWidths } from './layout';
import { contains } from './placement';
import { contribution, frameWidth, LARGEST, resolveWidth, toUnits } from './sizing';
import { gridOf, isFixed, partsOf, spanOf, type TableGrid } from './table-grid';

interface Column {
  min: number;
  max: number;
  percent: number;
  /** Whether a width in pixels was asked for. */
  sized: boolean;
}

/** Chromium's limit on what a table asks for. */
const WIDEST = 1e6;

const gapsOf = ({ columnCount, spacing }: TableGrid): number => (columnCount + 1) * spacing.x;

function demandOf(box: Box, fixed: boolean): Column {
  const { width, minWidth, maxWidth } = box.style;
  const limit = (size: unknown): number | undefined =>
    typeof size === 'number' ? resolveWidth(box, size, 0, 0) : undefined;
  const asked = limit(width);
  const percent = (typeof width === 'object' && width.percent) || 0;
  if (fixed || box.style.model === 'column')
    return { min: fixed ? (asked ?? 0) : 0, max: asked ?? 0, percent, sized: asked !== undefined };
  const [content, frame] = [contentWidths(box), frameWidth(box, 0)];
  const limited = (value: number): number =>
    Math.max(limit(minWidth) ?? 0, Math.min(value, limit(maxWidth) ?? LARGEST));
  const min = limited(content.min + frame);
  return { min, max: Math.max(min, limited(asked ?? content.max + frame)), percent, sized: asked !== undefined };
}

/** Adds `extra` to the widths, in proportion to the weights, or evenly when all are zero. */
function spread(widths: readonly number[], extra: number, weights: readonly number[]): number[] {
  const total = sum(weights);
  return widths.map((width, index) => width + extra * (total > 0 ? (weights[index] ?? 0) / total : 1 / widths.length));
}

function columnsOf(table: Box, grid: TableGrid, fixed = isFixed(table)): Column[] {
  const columns = Array.from({ length: grid.columnCount }, (): Column => ({
    min: 0,
    max: 0,
    percent: 0,
    sized: false,
  }));
  const merge = (column: Column | undefined, demand: Column): void => {
    if (!column || (fixed && (column.sized || column.percent))) return;
    column.min = Math.max(column.min, demand.min);
    // A width that was asked for outweighs what the other cells would like.
    const max =
      column.sized === demand.sized ? Math.max(column.max, demand.max) : demand.sized ? demand.max : column.max;
    column.max = Math.max(column.min, max);
    column.percent = Math.max(column.percent, demand.percent);
    column.sized ||= demand.sized;
  };
  partsOf(table, 'column')
    .flatMap((box) => (box.children.length > 0 ? box.children : box))
    .flatMap((box) => new Array<Box>(spanOf(box, 'span')).fill(box))
    .forEach((box, index) => merge(columns[index], demandOf(box, fixed)));
  const cells = grid.cells.filter(({ row }) => !isFixed(table) || row === 0);
  for (const cell of cells.toSorted((a, b) => a.columns - b.columns)) {
    const demand = demandOf(cell.box, fixed);
    const spanned = columns.slice(cell.column, cell.column + cell.columns);
    if (cell.columns === 1) merge(spanned[0], demand);
    else {
      const unshared = spanned.filter(({ percent }) => !percent);
      const left = Math.max(0, demand.percent - sum(spanned.map(({ percent }) => percent)));
      const shares = spread(
        unshared.map(() => 0),
        left,
        unshared.map(({ max }) => max),
      );
      unshared.forEach((column, index) => (column.percent = shares[index] ?? 0));
      for (const key of ['min', 'max'] as const) {
        const room = demand[key] - grid.spacing.x * (cell.columns - 1);
        const widths = room > sum(spanned.map((column) => column[key])) ? distribute(spanned, room) : [];
        spanned.forEach((column, index) => (column[key] = Math.max(column[key], column.min, widths[index] ?? 0)));
      }
      if (fixed && demand.sized) for (const column of spanned) column.sized = true;
    }
  }
  return columns;
}

/** Shares a width among columns: their minimums first, then percentages, asked widths, content, and what is left. */
function distribute(columns: readonly Column[], room: number): number[] {
  const guesses = [0, 1, 2, 3].map((stage) =>
    columns.map(({ min, max, percent, sized }) => {
      if (percent) return stage >= 1 ? Math.max(min, (room * percent) / 100) : min;
      return stage >= (sized ? 2 : 3) ? max : min;
    }),
  );
  const over = guesses.findIndex((guess) => sum(guess) >= room);
  const lower = guesses[over < 0 ? 3 : Math.max(0, over - 1)] ?? [];
  if (over === 0) return lower;
  if (over > 0)
    return spread(
      lower,
      room - sum(lower),
      lower.map((width, index) => (guesses[over]?.[index] ?? 0) - width),
    );
  const takers = [({ percent, sized }: Column) => !percent && !sized, ({ percent }: Column) => !percent, () => true];
  const takes = takers.find((test) => columns.some(test)) ?? Boolean;
  const weights = columns.map((column) => (takes(column) ? column.percent || column.max : 0));
  return spread(lower, room - sum(lower), sum(weights) > 0 ? weights : columns.map((column) => Number(takes(column))));
}

/** Inside a cell, or a flex or grid container, a table asks no more room for the sake of its columns' percentages. */
function isInTrack(box: Box): boolean {
  let container = box.parent;
  while (container && box.style.outOfFlow && !contains(container, box)) container = container.parent;
  return container !== undefined && (['cell', 'flex', 'grid'].includes(container.style.model) || isInTrack(container));
}

export function tableWidths(table: Box): Widths {
  const grid = gridOf(table);
  const columns = columnsOf(table, grid);
  const percent = Math.min(100, sum(columns.map((column) => column.percent)));
  const others = sum(columns.map((column) => (column.percent ? 0 : column.max)));
  const forPercentages = Math.max(
    greatest(columns.map((column) => (column.percent ? (column.max * 100) / column.percent : 0))),
    percent && others ? Math.min(WIDEST, (others * 100) / (100 - percent)) : 0,
  );
  // A fixed table shares out its width evenly, but `fit-content` finds that width from the first row's content.
  const wanted = isFixed(table) && table.style.width === 'fit-content' ? columnsOf(table, grid, false) : columns;
  const max = sum(columns.map((column, index) => (column.sized ? column : wanted[index]!).max));
  const captions = greatest(partsOf(table, 'caption').map((caption) => contribution(caption).min));
  const min = Math.max(sum(columns.map((column) => column.min)) + gapsOf(grid), captions - frameWidth(table, 0));
  const withGaps = (width: number): number => Math.max(min, width + gapsOf(grid));
  // A fixed table with a percentage for its width takes all the room that it can get.
  if (isFixed(table) && typeof table.style.width === 'object') return { min, max: Math.max(min, WIDEST) };
  const widened = withGaps(Math.max(max, table.style.width === 'max-content' ? 0 : forPercentages));
  const asked = isInTrack(table) ? withGaps(max) : widened;
  return { min, max: table.style.outOfFlow ? asked : widened, asked };
}

export function columnWidths(table: Box, grid: TableGrid, width: number): number[] {
  return distribute(columnsOf(table, grid), width - gapsOf(grid)).map(toUnits);
}
