// Between choosing a point and pressing it, a page can move, cover the target or reuse its node. The guard sees the
// press first. If it would land anywhere else, the page hears none of it, so that it can safely be tried again.
import type { Point } from '../../protocol/input';
import type { Context } from '../context';
import { elementAt, pressTargetOf } from '../dom/hit';
import { controlAt, suspectAt } from '../dom/inner-controls';
import { dom } from '../dom/standard';
import { windowOf } from '../dom/tree';
import { describeElement } from '../explaining/element';
import { Miss } from '../miss';
import type { Resolved } from '../resolve';
import { LostClick } from './lost-click';

const OPENING = ['pointerdown', 'mousedown', 'touchstart'];
const FOLLOWING = ['pointerup', 'mouseup', 'touchmove', 'touchend', 'click', 'auxclick', 'dblclick', 'contextmenu'];

interface Guard {
  disarm?: () => Miss | undefined;
}

const noGuard = (): Guard => ({});

/** What inside the target would take a press on this element for itself. */
const takerOf = (hit: Element | null, { node }: Resolved): Element | undefined =>
  hit ? (controlAt(hit, node) ?? suspectAt(hit, node)) : undefined;

/** With the point of a press, it also holds back one on a control that has come there since, as some do on hover. */
export function arm(target: Resolved, context: Context, point?: Point): void {
  const guard = context.keep(noGuard);
  guard.disarm?.();
  const page = windowOf(target.node);
  const aimedAt = point && takerOf(elementAt(page.document, point), target);
  const loss = point && new LostClick(target.node, context);
  let verdict: Miss | 'landed' | undefined;

  const judge = (event: Event): Miss | 'landed' => {
    const path = event.composedPath();
    const hit = path[0] as Element;
    const isTaken = point !== undefined && ![undefined, aimedAt].includes(takerOf(hit, target));
    const lands = !isTaken && (path.includes(target.node) || hit === pressTargetOf(target.node));
    if (lands && target.holds()) return 'landed';
    const obstacle = lands ? '' : `: it would have landed on ${describeElement(hit, target.look())}`;
    return new Miss('NOT_ACTIONABLE', `The page changed just before each press${obstacle}.`);
  };
  const listener = (event: Event): void => {
    if (OPENING.includes(event.type)) verdict ??= judge(event);
    if (verdict === 'landed') loss?.hear(event);
    if (!(verdict instanceof Miss)) return;
    if (event.cancelable) event.preventDefault();
    event.stopImmediatePropagation();
  };

  const types = [...OPENING, ...FOLLOWING];
  for (const type of types) dom.addEventListener<EventTarget>(page, type, listener, { capture: true, passive: false });
  guard.disarm = () => {
    guard.disarm = undefined;
    for (const type of types) dom.removeEventListener<EventTarget>(page, type, listener, { capture: true });
    const lost = loss?.end();
    return verdict instanceof Miss ? verdict : lost;
  };
}

/** Throws if the press was held back. */
export function release(context: Context): void {
  const miss = context.keep(noGuard).disarm?.();
  if (miss) throw miss;
}
