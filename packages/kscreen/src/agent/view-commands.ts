import type { Side, ViewCommands } from '../protocol/commands';
import { describeMatcher } from '../protocol/describe';
import type { Box } from '../protocol/input';
import { clausesOf, type Json } from '../protocol/matcher';
import { quote } from '../protocol/text';
import { release } from './acting/guard';
import { runAction } from './acting/perform';
import { checkState, prepare, scrollIntoView } from './acting/prepare';
import { boxOf } from './dom/geometry';
import { isVisible } from './dom/visibility';
import { describeBox, describeElement } from './explaining/element';
import { mismatch, restsOnLayout } from './explaining/mismatch';
import { unmodelledNote } from './explaining/state';
import type { Handlers } from './handlers';
import { matches, readProperty, runCustom } from './matching/evaluate';
import { Miss } from './miss';
import { resolve, type Resolved, resolveIfPresent } from './resolve';

/** Boxes that touch can overlap by this much through rounding. */
const TOUCHING = 0.5;

const SIDES: Record<Side, { words: string; holds(a: Box, b: Box): boolean }> = {
  above: { words: 'above', holds: (a, b) => a.y + a.height <= b.y + TOUCHING },
  below: { words: 'below', holds: (a, b) => SIDES.above.holds(b, a) },
  leftOf: { words: 'left of', holds: (a, b) => a.x + a.width <= b.x + TOUCHING },
  rightOf: { words: 'right of', holds: (a, b) => SIDES.leftOf.holds(b, a) },
};

const isHidden = (target: Resolved): boolean => !readProperty(target.node, { name: 'visible' }, target.look());

export const viewCommands: Handlers<ViewCommands> = {
  async check({ query, matcher }, context) {
    const target = await resolve(query, context);
    const look = target.look();
    if (!matches(target.node, matcher, look)) throw mismatch(target.node, matcher, look);
    if (clausesOf(matcher).some(restsOnLayout)) context.host.reliedOn?.(target.node);
    return null;
  },

  async checkAbsent({ query, orHidden }, context) {
    const target = await resolveIfPresent(query, context);
    if (!target || (orHidden && isHidden(target))) return null;
    throw new Miss('ASSERTION_FAILED', `The view is still ${orHidden ? 'visible' : 'in the page'}.`, () => ({
      details: [`View: ${describeElement(target.node, target.look())}`],
      hint: isVisible(target.node)
        ? undefined
        : 'It is hidden, not removed. Use isNotVisible() or waitUntilGone() for that.',
      box: boxOf(target.node),
    }));
  },

  async checkSide({ query, side, other }, context) {
    const [one, two] = [await resolve(query, context), await resolve(other, context)];
    if (!one.holds()) throw new Miss('ASSERTION_FAILED', 'The two views are not in the page at the same time.');
    for (const target of [one, two]) {
      // A hidden view has a box of no size at the top left, which would be above and left of everything.
      const visible = { $match: 'property', name: 'visible', value: { $match: 'equalTo', value: true } } as const;
      if (!isVisible(target.node)) throw mismatch(target.node, visible, target.look());
    }
    const [box, otherBox] = [boxOf(one.node), boxOf(two.node)];
    if (SIDES[side].holds(box, otherBox)) {
      for (const { node } of [one, two]) context.host.reliedOn?.(node);
      return null;
    }
    throw new Miss('ASSERTION_FAILED', `The view is not completely ${SIDES[side].words} the other.`, () => ({
      expected: `completely ${SIDES[side].words} ${describeBox(otherBox)}`,
      actual: describeBox(box),
      details: unmodelledNote(one.node, one.look()),
      box,
    }));
  },

  async exists({ query }, context) {
    try {
      await resolve(query, context);
      return true;
    } catch (error) {
      if (!(error instanceof Miss)) throw error;
      const doubt = error.doubt?.();
      if (doubt) throw doubt;
      if (error.code === 'VIEW_NOT_FOUND' || error.code === 'ROW_NOT_FOUND') return false;
      if (error.code === 'AMBIGUOUS_VIEW' && error.stepIndex === query.length - 1) return true;
      throw error;
    }
  },

  async test({ query, matcher }, context) {
    const target = await resolve(query, context);
    return matches(target.node, matcher, target.look());
  },

  async read({ query, ...property }, context) {
    const target = await resolve(query, context);
    return readProperty(target.node, property, target.look()) as Json;
  },

  scrollIntoView: ({ query }, context) => scrollIntoView(query, context),

  prepare: ({ query, needs }, context) => prepare(query, needs, context),

  release(_args, context) {
    release(context);
    return null;
  },

  async perform({ query, action }, context) {
    const target = await resolve(query, context);
    checkState(target, { enabled: true });
    await runAction(target.node, action, context);
    return null;
  },

  async assert({ query, assertion }, context) {
    const target = await resolve(query, context);
    const verdict = runCustom(target.node, assertion, context);
    if (verdict === true) return null;
    if (verdict !== false && typeof verdict !== 'string') {
      const rule = 'An assertion returns true, or else false or a text that says what is wrong.';
      throw new Miss('CUSTOM_CODE_FAILED', `"${assertion.name}" returned ${quote(verdict)}. ${rule}`);
    }
    throw new Miss('ASSERTION_FAILED', 'The view was found, but it is not as expected.', () => ({
      expected: describeMatcher(assertion),
      actual: verdict || undefined,
      details: [`View: ${describeElement(target.node, target.look())}`],
      box: boxOf(target.node),
    }));
  },
};
