import { dom } from '../../dom/standard';
import type { ListAtHand } from '../list-view';
import { Ends, TurnAround } from '../walking/ends';
import { nativeScroller, type Scroller, viewportElement } from './scroller';

/**
 * Does work that scrolls, then scrolls back, so that a question about a list leaves the page as it was. A list that has
 * loaded more before its start, or that tells no offset, has no such place to go back to.
 */
export async function keepingPlace<Result>(
  { pace, memory, list }: ListAtHand,
  scroller: Scroller,
  work: () => Promise<Result>,
  isDrawn: () => boolean,
): Promise<Result> {
  const page = viewportElement(list);
  const [{ start, range }, pageTop] = [scroller.read(), dom.scrollTop(page)];
  const wasAtEnd = range > 0 && start >= range - 1;
  const result = await work().catch((error: unknown) => {
    if (error instanceof TurnAround) pace.scroll(scroller, scroller.read().range - (range - start));
    throw error;
  });
  const now = scroller.read();
  if (scroller.element !== page && dom.scrollTop(page) !== pageTop) pace.scroll(nativeScroller(page, 'y'), pageTop);
  // A chat that was at its newest message is there again.
  const target = wasAtEnd && !memory.of(Ends).growsAtEnd ? now.range : start;
  if (Math.abs(now.start - target) < 1 || !dom.isConnected(scroller.element)) return result;
  pace.scroll(scroller, target);
  await pace.briefly(() => isDrawn() || undefined);
  return result;
}
