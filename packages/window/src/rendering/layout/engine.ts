import type {
  AvailableSpace,
  DetailedGridInfo,
  DetailedGridTracksInfo,
  Size,
  Style,
  StylePropertyValues,
  TaffyTree,
} from 'taffy-layout/wasm';
import type { Rect } from './fragment';
import { taffy } from './taffy';

/** A Taffy style. Equal ones are one object, which crosses into WebAssembly once. */
export interface Spec {
  readonly id: number;
  readonly values: StylePropertyValues;
  style?: Style;
}

/** Taffy's question about the content of one item. A known size is given as the room along that axis. */
export interface Question {
  readonly index: number;
  readonly knowsWidth: boolean;
  readonly knowsHeight: boolean;
  readonly width: AvailableSpace;
  readonly height: AvailableSpace;
}

export interface Arrangement extends Size<number> {
  /** A flex item's border box, or a grid item's area. */
  readonly items: readonly Rect[];
  readonly tracks?: Pick<DetailedGridInfo, 'rows' | 'columns'>;
}

/** A past run: each question asked, branching by its answer, down to the result. */
interface Trace {
  question?: Question;
  next?: Map<number, Trace>;
  result?: Arrangement;
}

const MAX_SPECS = 2000;
const MAX_RUNS = 5000;
const MAX_TRACED_ITEMS = 40;

const specs = new Map<string, Spec>();
const traces = new Map<string, Trace>();
/** An item is measured from inside its container's run, so each level of nesting needs a tree of its own. */
const idleTrees: TaffyTree[] = [];
let lastId = 0;
let runs = 0;

function freeSpecs(): void {
  for (const spec of specs.values()) {
    spec.style?.free();
    spec.style = undefined;
  }
  specs.clear();
}

/** Frees all that is held in WebAssembly memory. It is only a cache, so other windows lose nothing. */
export function releaseEngine(): void {
  freeSpecs();
  traces.clear();
  for (const tree of idleTrees.splice(0)) tree.free();
}

export function specOf(values: StylePropertyValues): Spec {
  const key = JSON.stringify(values);
  let spec = specs.get(key);
  if (!spec) {
    if (specs.size >= MAX_SPECS) freeSpecs();
    specs.set(key, (spec = { id: ++lastId, values }));
  }
  return spec;
}

function styleOf(spec: Spec): Style {
  if (!spec.style) {
    spec.style = new (taffy().Style)(spec.values);
    // A spec may outlive a clearing of the table; this puts its new style back in reach of the next one.
    specs.set(`#${spec.id}`, spec);
  }
  return spec.style;
}

type Measure = (question: Question) => Size<number>;

/** Sizes are whole sixty-fourths, so only two answers whose heights are 2^20 px apart could share a key. */
const keyOf = ({ width, height }: Size<number>): number => width * 2 ** 26 + height;

function areasOf({ rows, columns, items }: DetailedGridInfo): Rect[] {
  const extent = ({ positions }: DetailedGridTracksInfo, startLine: number, endLine: number): [number, number] => {
    const edges = [positions[startLine - 1], positions[endLine - 2]].flatMap((track) =>
      track ? [track.start, track.end] : 0,
    );
    return [Math.min(...edges), Math.max(...edges) - Math.min(...edges)];
  };
  return items.map((item) => {
    const [[x, width], [y, height]] = [
      extent(columns, item.columnStart, item.columnEnd),
      extent(rows, item.rowStart, item.rowEnd),
    ];
    return { x, y, width, height };
  });
}

function run(container: Spec, items: readonly Spec[], room: AvailableSpace, measure: Measure): Arrangement {
  const tree = idleTrees.pop() ?? new (taffy().TaffyTree)();
  let failure: { error: unknown } | undefined;
  try {
    tree.disableRounding();
    const leaves = items.map((item, index) => tree.newLeafWithContext(styleOf(item), index));
    const root = tree.newWithChildren(styleOf(container), leaves);
    tree.computeLayoutWithMeasure(root, { width: room, height: 'max-content' }, (known, space, _, index, style) => {
      style.free();
      const [knowsWidth, knowsHeight] = [known.width != null, known.height != null];
      try {
        if (typeof index === 'number') return measure({ index, knowsWidth, knowsHeight, ...space });
      } catch (error) {
        // The bindings would swallow it.
        failure ??= { error };
      }
      return { width: 0, height: 0 };
    });
    if (failure) throw failure.error;
    const rectOf = (node: bigint): Rect => {
      const layout = tree.getLayout(node);
      const rect = { x: layout.x, y: layout.y, width: layout.width, height: layout.height };
      layout.free();
      return rect;
    };
    const grid = tree.detailedLayoutInfo(root);
    return {
      ...rectOf(root),
      items: grid ? areasOf(grid) : leaves.map(rectOf),
      tracks: grid ? { rows: grid.rows, columns: grid.columns } : undefined,
    };
  } finally {
    tree.clear();
    idleTrees.push(tree);
  }
}

/**
 * Has Taffy arrange the items of one flex or grid container. The result depends only on the styles and on the answers
 * to Taffy's questions, so a container like an earlier one, as most rows of a list are, replays that run instead.
 */
export function arrange(container: Spec, items: readonly Spec[], room: AvailableSpace, measure: Measure): Arrangement {
  if (items.length > MAX_TRACED_ITEMS) return run(container, items, room, measure);
  let key = `${container.id} ${room}`;
  for (const { id } of items) key += ` ${id}`;
  let known = traces.get(key);
  while (known?.question) known = known.next?.get(keyOf(measure(known.question)));
  if (known?.result) return known.result;

  if (++runs % MAX_RUNS === 0) traces.clear();
  let trace = traces.get(key) ?? {};
  traces.set(key, trace);
  const result = run(container, items, room, (question) => {
    const answer = measure(question);
    const branches = (trace.next ??= new Map<number, Trace>());
    trace.question = question;
    trace = branches.get(keyOf(answer)) ?? {};
    branches.set(keyOf(answer), trace);
    return answer;
  });
  return (trace.result = result);
}
