// Decides whether a view is ready for input, scrolling to it as a person would.
import type { Needs, Target } from '../../protocol/commands';
import type { Box } from '../../protocol/input';
import type { Query } from '../../protocol/query';
import type { Context } from '../context';
import { type Aim, aimAt, aimToPress } from '../dom/aim';
import { disabledBy, isPassword, isPicker, whyNotEditable } from '../dom/controls';
import { boxOf, centerOf, containersOf, hasArea, onScreenPart } from '../dom/geometry';
import { dom } from '../dom/standard';
import { childrenOf, selfAndAncestors, styleOf, windowOf } from '../dom/tree';
import { concealmentOf, isOutOfReach } from '../dom/visibility';
import { describeElement } from '../explaining/element';
import { unmodelledNote, whyCovered, whyDisabled, whyHidden, whyOffScreen, whyTaken } from '../explaining/state';
import { Miss } from '../miss';
import { resolve, type Resolved } from '../resolve';
import { resolveForInput } from '../widgets/face';
import { giveFocus } from './focus';
import { arm } from './guard';

/** A sticky header or footer that covers the target at one of these leaves it free at another. */
const ALIGNMENTS: readonly ScrollLogicalPosition[] = ['center', 'end', 'start'];
/** An animation that has just begun shows no movement in its first frame. */
const STEADY_FRAMES = 2;

function notReady(target: Resolved, phrase: string | undefined, restsOnLayout: boolean = false): Miss {
  const look = target.look();
  return new Miss('NOT_ACTIONABLE', `The view ${phrase ?? 'keeps changing'}.`, () => ({
    details: [
      `View: ${describeElement(target.node, look)}`,
      ...(restsOnLayout ? unmodelledNote(target.node, look) : []),
    ],
    box: boxOf(target.node),
  }));
}

/** Throws unless the view is shown, and enabled and editable if asked. A transparent view can still be acted on. */
export function checkState(target: Resolved, needs: Needs): void {
  const { node } = target;
  if (isOutOfReach(concealmentOf(node))) throw notReady(target, whyHidden(node, target.look()));
  if (needs.enabled && disabledBy(node)) throw notReady(target, whyDisabled(node, target.look()));
  const notEditable = needs.editable && whyNotEditable(node);
  if (notEditable) throw notReady(target, notEditable);
}

function scroll(element: Element, alignment: ScrollLogicalPosition): void {
  // An element with no box of its own does not scroll into view.
  const boxed = styleOf(element).display === 'contents' ? (childrenOf(element)[0] ?? element) : element;
  dom.scrollIntoView(boxed, {
    block: alignment,
    inline: alignment === 'center' ? 'center' : 'nearest',
    behavior: 'instant',
  });
}

function isSameBox(a: Box, b: Box): boolean {
  return (['x', 'y', 'width', 'height'] as const).every((key) => Math.abs(a[key] - b[key]) < 0.01);
}

async function waitSteady(target: Resolved, context: Context): Promise<void> {
  const box = boxOf(target.node);
  for (let frames = 0; frames < STEADY_FRAMES; frames++) {
    await context.host.frame();
    if (!dom.isConnected(target.node)) throw notReady(target, 'keeps being replaced');
    if (!isSameBox(box, boxOf(target.node))) throw notReady(target, 'keeps moving');
  }
  if (!target.holds()) throw notReady(target, undefined);
}

/** Whether scrolling might help: the view is off screen, mostly so, or under something. */
function wantsScroll(element: Element, aim: Aim | undefined, isFirstTry: boolean): boolean {
  if (!aim) return hasArea(boxOf(element));
  // Some lists turn pointer events off for a while after each scroll, so another scroll would only start that again.
  if (aim.obstacle !== undefined || aim.intruder) return styleOf(element).pointerEvents !== 'none';
  const whole = boxOf(element);
  const isSliver = (side: 'width' | 'height'): boolean => aim.box[side] < Math.min(whole[side] / 2, 12);
  return isFirstTry && (isSliver('width') || isSliver('height'));
}

const aimFor = (needs: Needs, element: Element): Aim | undefined => (needs.press ? aimToPress : aimAt)(element);

async function bringUnderPointer(
  first: Resolved,
  needs: Needs,
  find: () => Promise<Resolved>,
  context: Context,
): Promise<Resolved> {
  let target = first;
  for (const alignment of ALIGNMENTS) {
    if (!wantsScroll(target.node, aimFor(needs, target.node), alignment === ALIGNMENTS[0])) break;
    scroll(target.node, alignment);
    await context.host.frame();
    if (!target.holds()) target = await find();
  }
  return target;
}

function wantsTouch(element: Element): Target['wantsTouch'] {
  const isForTouch =
    windowOf(element).navigator.maxTouchPoints > 0 ||
    selfAndAncestors(element).some((next) => !['', 'auto', 'manipulation'].includes(styleOf(next).touchAction ?? ''));
  const scrollers = [element, ...containersOf(element)];
  const scrolls = (next: Element, overflow: 'overflowX' | 'overflowY'): boolean =>
    next === dom.documentElement(dom.ownerDocument(next)) || /auto|scroll/.test(styleOf(next)[overflow]);
  return {
    x:
      isForTouch ||
      scrollers.some((next) => scrolls(next, 'overflowX') && dom.scrollWidth(next) > dom.clientWidth(next) + 1),
    y:
      isForTouch ||
      scrollers.some((next) => scrolls(next, 'overflowY') && dom.scrollHeight(next) > dom.clientHeight(next) + 1),
  };
}

/** Makes the view ready for input and says where to send it, or throws the miss that says what is in the way. */
export async function prepare(query: Query, needs: Needs, context: Context): Promise<Target> {
  const find = (): Promise<Resolved> => resolveForInput(query, needs, context);
  let target = await find();
  checkState(target, needs);
  let aim: Aim | undefined;
  if (needs.pointer) {
    target = await bringUnderPointer(target, needs, find, context);
    await waitSteady(target, context);
    checkState(target, needs);
    aim = aimFor(needs, target.node);
    if (!aim) throw notReady(target, whyOffScreen(target.node, target.look()), true);
    if (aim.obstacle !== undefined) throw notReady(target, whyCovered(target.node, target.look()), true);
    if (aim.intruder) throw notReady(target, whyTaken(aim.intruder, target.look()), true);
    context.host.reliedOn?.(target.node);
  }
  const { node } = target;
  if (needs.focus && !(await giveFocus(node, needs.editable === true, context)))
    throw notReady(target, 'cannot take the keyboard focus');
  if (needs.guard) arm(target, context, needs.press ? aim?.point : undefined);
  const box = aim?.box ?? boxOf(node);
  return {
    box,
    point: aim?.point ?? centerOf(box),
    isPassword: isPassword(node),
    isPicker: isPicker(node),
    wantsTouch: wantsTouch(node),
  };
}

/** Scrolls the view on screen, or throws the miss that says why it cannot be. */
export async function scrollIntoView(query: Query, context: Context): Promise<Pick<Target, 'point' | 'box'>> {
  const first = await resolve(query, context);
  checkState(first, {});
  scroll(first.node, 'nearest');
  await context.host.frame();
  const target = first.holds() ? first : await resolve(query, context);
  const { box } = onScreenPart(target.node);
  if (!hasArea(box)) throw notReady(target, whyOffScreen(target.node, target.look()), true);
  return { box, point: centerOf(box) };
}
