// Scrolls through content that is built lazily and is no list, until a view is there.
import type { ScrolledStep } from '../../protocol/lists';
import { describeMatcher } from '../../protocol/describe';
import { count } from '../../protocol/text';
import type { Context } from '../context';
import { boxOf, hasArea, onScreenPart } from '../dom/geometry';
import { dom } from '../dom/standard';
import { descendantsOf, isElement, type Scope } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { tagOf } from '../explaining/element';
import { ambiguous, notFound } from '../explaining/lookup';
import { findAll } from '../matching/evaluate';
import { lookAt } from '../matching/look';
import { Miss } from '../miss';
import type { Found } from '../found';
import { isSkeleton } from '../settling/loaders';
import { contentOf } from './rows/markup';
import { framesOf, scrolls } from './scrolling/find-scroller';
import { type Pace, withPace } from './scrolling/pace';
import { nativeScroller, type Scroller, scrollRange, viewportElement } from './scrolling/scroller';

const AXES = ['y', 'x'] as const;

/** The scrollers in the scope, or else the one that it is in. With none given, that is every scroller of the page. */
function scrollersOf(scope: Scope, root: Element): Scroller[] {
  const scrollersIn = (element: Element): Scroller[] =>
    AXES.filter((axis) => scrolls(element, axis)).map((axis) => nativeScroller(element, axis));
  const viewport = viewportElement(root);
  const page = AXES.filter((axis) => scrollRange(viewport, axis) > 1).map((axis) => nativeScroller(viewport, axis));
  const own = isElement(scope) ? scrollersIn(scope) : [];
  if (own.length > 0) return own;
  const inside = descendantsOf(root)
    .filter((element) => element !== viewport)
    .flatMap(scrollersIn);
  if (!isElement(scope)) return [...page, ...inside];
  return inside.length > 0 ? inside : [...framesOf(scope).flatMap(scrollersIn), ...page].slice(0, 1);
}

/** Goes through one scroller from where it is to its end, and then from its start. */
async function scrollThrough<Result>(
  scroller: Scroller,
  root: Element,
  step: ScrolledStep,
  pace: Pace,
  find: () => Result | undefined,
): Promise<Result | undefined> {
  const origin = scroller.read().start;
  let content = contentOf(root);
  /** Waits for what the last scroll brings. Content that has changed may go on changing. */
  const settle = async (): Promise<Result | undefined> => {
    for (let rounds = 0; rounds < 20; rounds++) {
      const hasChanged = await pace.whileBusy(() => contentOf(root) !== content || undefined);
      content = contentOf(root);
      const found = find();
      if (found || !hasChanged) return found;
    }
    return undefined;
  };
  let scrolls = 0;
  for (const [from, to] of origin > 1
    ? ([
        [origin, Infinity],
        [0, origin],
      ] as const)
    : ([[0, Infinity]] as const)) {
    for (let offset = from; ;) {
      if (++scrolls > step.maxScrolls) {
        const summary = `No view has ${describeMatcher(step.matcher)} after ${count(step.maxScrolls, 'scroll')}, and there is more to scroll.`;
        throw new Miss(
          'LIST_TOO_LONG',
          summary,
          () => ({ hint: 'If the content does have an end, raise maxScrolls.' }),
          true,
        );
      }
      pace.scroll(scroller, offset);
      const isAtEnd = (): boolean => scroller.read().start >= scroller.read().range - 1;
      let found = await settle();
      const isLoading = (): boolean =>
        [root, ...descendantsOf(root)].some((one) => isSkeleton(one) && hasArea(onScreenPart(one).box));
      if (!found && isLoading()) {
        if (!(await pace.patiently(() => !isLoading() || undefined)))
          throw new Miss('LIST_NOT_READY', 'The content in view is still loading.');
        found = await settle();
      }
      if (found) return found;
      const { start, size } = scroller.read();
      if (isAtEnd() || start >= to) break;
      offset = start + 0.8 * size;
    }
  }
  pace.scroll(scroller, origin);
  return undefined;
}

export function resolveScrolled(step: ScrolledStep, scope: Scope, context: Context): Promise<Found> {
  const root = isElement(scope) ? scope : dom.body(scope);
  const all = (): Element[] => findAll(step.matcher, lookAt(context, scope), step.prefer);
  const find = (): Element | undefined => {
    const found = all().filter((element) => !concealmentOf(element) || concealmentOf(element)?.kind === 'transparent');
    if (found.length > 1) throw ambiguous(found, step.matcher, lookAt(context, scope), undefined);
    return found[0];
  };
  return withPace(context, async (pace) => {
    let node = find();
    const scrollers = node ? [] : scrollersOf(scope, root);
    for (const scroller of scrollers) {
      if (scroller.read().size < 1)
        throw new Miss(
          'LIST_NOT_READY',
          `${tagOf(scroller.element, { context })} is collapsed, so it draws nothing to search.`,
        );
      node ??= await scrollThrough(scroller, root, step, pace, find);
    }
    if (node && !hasArea(onScreenPart(node, boxOf(node)).box)) {
      dom.scrollIntoView(node, { block: 'center', inline: 'nearest', behavior: 'instant' });
      await context.host.frame();
      node = await pace.whileBusy(find);
      if (!node) throw new Miss('LIST_NOT_READY', 'The view went away as it was scrolled to.');
    }
    const shown = node;
    if (shown) return { node: shown, holds: () => all().includes(shown) };
    const miss = notFound(step.matcher, lookAt(context, scope), undefined);
    throw new Miss(
      'ROW_NOT_FOUND',
      `${miss.summary} ${scrollers.length > 0 ? 'It was looked for from start to end.' : 'There is nothing to scroll.'}`,
      miss.explain,
    );
  });
}
