// A list that shows no row is empty only if nothing says otherwise.
import { boxOf, hasArea } from '../dom/geometry';
import { dom } from '../dom/standard';
import { closest, descendantsOf, styleOf } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { lookAt } from '../matching/look';
import { isLoader } from '../settling/loaders';
import type { ListAtHand } from './list-view';
import { collapsed, noRoots, stalled } from './misses';
import { outermost } from './rows/kinds';
import { hasContent } from './rows/markup';
import { canScroll, framesOf, scrolls } from './scrolling/find-scroller';
import type { RowSource } from './source';

/** Throws if something around this element clips it and has no size. */
export function checkNotCollapsed(at: ListAtHand, element: Element): void {
  const clips = (frame: Element): boolean =>
    styleOf(frame).overflowY !== 'visible' || styleOf(frame).overflowX !== 'visible';
  const flat = framesOf(element).find(
    (frame) =>
      (dom.clientHeight(frame) < 1 || dom.clientWidth(frame) < 1) &&
      clips(frame) &&
      styleOf(frame).display !== 'inline',
  );
  if (flat) throw collapsed(at, flat);
}

/** Whether it would fill its parent, as a virtual list does, and so has no size only because that has none. */
function fillsParent(element: Element): boolean {
  const style = dom.getAttribute(element, 'style') ?? '';
  return /(^|[\s;])height:\s*\d+%/.test(style) || (/overflow:\s*visible/.test(style) && /height:\s*0/.test(style));
}

/** Throws unless a list with no rows is truly empty. */
export function checkEmpty(at: ListAtHand): void {
  const { list, spec, context, memory } = at;
  const all = [list, ...descendantsOf(list)].filter((element) => !concealmentOf(element));
  checkNotCollapsed(at, list);
  const isFlat = (element: Element): boolean => !hasArea(boxOf(element));
  const flat = all.find(
    (one) => isFlat(one) && (fillsParent(one) ? isFlat(list) : canScroll(one, 'y') && dom.scrollHeight(one) > 1),
  );
  if (flat) throw collapsed(at, flat);
  const hasPlaceholder = spec.placeholder && outermost([list], [spec.placeholder], lookAt(context, list)).length > 0;
  if (hasPlaceholder || all.some(isLoader) || closest(list, '[aria-busy=true]'))
    throw stalled(at, 'It has no rows, and says that it is loading.');
  const { unmatched } = memory.finder.find(context);
  if (unmatched) throw noRoots(at, unmatched);
  const isTall = (one: Element): boolean =>
    !hasContent(one) &&
    (scrolls(one, 'y') || scrolls(one, 'x') || boxOf(one).height > 2 * context.host.window.innerHeight);
  if (all.some(isTall)) throw stalled(at, 'It has room for rows, and has drawn none.');
}

export const emptyRows = (at: ListAtHand): RowSource => ({
  at,
  size: () => Promise.resolve(0),
  show: () => Promise.resolve(0),
  sweep: () => Promise.resolve([]),
  readRow: (row, reader) => Promise.resolve(reader.read(row.element, row.key, lookAt(at.context, at.list))),
  showColumn: (row) => Promise.resolve(row),
  revisit: () => Promise.resolve([]),
  version: () => undefined,
  ambiguities: () => [],
  furniture: () => at.memory.finder.find(at.context).items.map(({ slot }) => slot),
  scrollTo: () => Promise.resolve(),
  keepingPlace: (work) => work(),
});
