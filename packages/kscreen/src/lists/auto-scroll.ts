import { demand } from '../errors/arguments';
import { isMatcherInput, type MatcherInput } from '../matchers/builder';
import type { ViewStep } from '../protocol/query';
import type { CallOptions } from '../session/call';
import { bind } from '../views/binding';
import { type Handle, handleTo } from '../views/chain';
import { isNode, lineOf, stateOf } from '../views/node';
import { onView } from '../views/on-screen';
import { describeNode } from '../views/screen-part';
import type { ViewBase } from '../views/view-base';
import { KTextView } from '../widgets/text-view';
import { demandOptions } from './options';
import { demandRow } from './row';

/** @example onAutoScrolledToView(withText('Terms'), withId('page'), { maxScrolls: 50 }) */
export interface AutoScrollOptions extends CallOptions {
  /** How often it scrolls before it gives up on content with no end: 1,000. */
  readonly maxScrolls?: number;
}

/**
 * A view in content that is built as it is scrolled to. Each use scrolls until the view is there, in either writing
 * direction; `doesNotExist()` proves from end to end that it never is. With no scroller, it tries each one in the page.
 *
 * @example
 * await onAutoScrolledToView(withText('Delete account'), withId('settings')).click();
 */
export function onAutoScrolledToView(
  matcher: MatcherInput,
  scroller?: MatcherInput | ViewBase,
  options?: AutoScrollOptions,
): Handle<KTextView>;
export function onAutoScrolledToView<View extends ViewBase>(
  view: View,
  scroller?: MatcherInput | ViewBase,
  options?: AutoScrollOptions,
): Handle<View>;
export function onAutoScrolledToView(
  target: MatcherInput | ViewBase,
  scroller?: MatcherInput | ViewBase,
  options: AutoScrollOptions = {},
): Handle<ViewBase> {
  const who = 'onAutoScrolledToView';
  demandOptions(who, options, ['maxScrolls', 'timeout']);
  const { maxScrolls = 1000 } = options;
  demand(Number.isSafeInteger(maxScrolls) && maxScrolls > 0, 'maxScrolls', 'a whole number from 1', maxScrolls);
  const made = isNode(target) && !isMatcherInput(target) ? (target as ViewBase) : new KTextView(target as MatcherInput);
  const shown = describeNode(made);
  const isBound = isNode(scroller) && lineOf(scroller)[0]?.core !== undefined;
  const parent = isBound ? scroller : scroller && onView(scroller as MatcherInput);
  const view = parent ? bind(made, { parent, segment: `.${who}(${shown})` }) : onView(made);
  const state = stateOf(view);
  const { matcher, prefer, widget } = state.steps[0] as ViewStep;
  state.steps = [{ kind: 'scrolled', matcher, prefer, widget, maxScrolls }];
  if (!parent) state.segment = `${who}(${shown})`;
  return handleTo(view, view, 'exists', '', options, (call) => demandRow(call, view));
}
