// Grids that draw only the columns in view.
import { dom } from '../../dom/standard';
import { containsDeep } from '../../dom/tree';
import type { ListView } from '../list-view';
import { framesOf, scrolls } from './find-scroller';
import { nativeScroller, type Scroller } from './scroller';

/** Whether the list draws only the columns in view, by the width that it had when that was tried. */
export class VirtualColumns extends Map<number, boolean> {}

const contentNow = (view: ListView): string =>
  view
    .scan()
    .entries.map(({ slot }) => dom.textContent(slot))
    .join();

/** Moves sideways, and tells whether other cells were drawn. */
async function pan(view: ListView, across: Scroller, offset: number): Promise<boolean> {
  if (Math.abs(across.read().start - offset) < 1) return false;
  const before = contentNow(view);
  view.pace.scroll(across, offset);
  let content = before;
  // Cells may be drawn over several frames.
  for (let rounds = 0; rounds < 20; rounds++) {
    if (!(await view.pace.briefly(() => contentNow(view) !== content || undefined))) break;
    content = contentNow(view);
  }
  return content !== before;
}

/** The scroller that brings in other columns, if the list has any that are not drawn. */
export async function columnScroller(view: ListView): Promise<Scroller | undefined> {
  const slot = view.scan().entries[0]?.slot;
  if (!slot || view.scroller.axis === 'x') return undefined;
  const frame = framesOf(slot).find(
    (one) => (one === view.scroller.element || containsDeep(view.list, one)) && scrolls(one, 'x'),
  );
  if (!frame) return undefined;
  const across = nativeScroller(frame, 'x');
  const { start, range } = across.read();
  const virtualColumns = view.memory.of(VirtualColumns);
  if (!virtualColumns.has(range)) {
    virtualColumns.set(range, await pan(view, across, start < range / 2 ? range : 0));
    await pan(view, across, start);
  }
  return virtualColumns.get(range) ? across : undefined;
}

/** Shows each stretch of columns until `isDone`. Goes back to the first unless it `stays` where it was done. */
export async function panAcross(
  view: ListView,
  across: Scroller,
  isDone: () => boolean,
  stays: boolean,
): Promise<void> {
  const { start, size, range } = across.read();
  for (let offset = 0; offset < range + size; offset += size) {
    await pan(view, across, Math.min(offset, range));
    if (!isDone()) continue;
    if (stays) return;
    break;
  }
  await pan(view, across, start);
}
