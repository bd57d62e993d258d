import { demand } from '../errors/arguments';
import type { MatcherInput } from '../matchers/builder';
import type { ViewAssertion } from '../matchers/custom';
import { flag, property } from '../matchers/property';
import * as match from '../matchers/table';
import { closeTo, filled, type NumberInput, type TextInput, toNumberMatcher, toTextMatcher } from '../matchers/values';
import type { Side } from '../protocol/commands';
import { describeMatcher, describeValue } from '../protocol/describe';
import { quote } from '../protocol/text';
import type { CallOptions } from '../session/call';
import { argumentQuery, callAndChain, callForValue, type Chain } from './chain';
import { isNode, subjectOf } from './node';
import { assertion, getter, matcherAssertion, ViewBase } from './view-base';

function absent<View extends ViewBase>(
  view: View,
  name: string,
  orHidden: boolean,
  options?: CallOptions,
): Chain<View> {
  return callAndChain(view, name, '', options, (call) => call.ask('checkAbsent', { query: call.query, orHidden }));
}

function beside<View extends ViewBase>(
  view: View,
  name: string,
  side: Side,
  other: ViewBase,
  options?: CallOptions,
): Chain<View> {
  demand(isNode(other), name, 'another view', other);
  demand(subjectOf(other).core === subjectOf(view).core, name, 'a view of the same session', subjectOf(other).path);
  const otherQuery = argumentQuery(other);
  return callAndChain(view, name, subjectOf(other).path, options, async (call) =>
    call.ask('checkSide', { query: call.query, side, other: await otherQuery }),
  );
}

/** What can be asserted of any view. Each retries, and needs exactly one match unless it says otherwise. */
export abstract class ViewAssertions extends ViewBase {
  /** Not hidden by CSS, though it may be scrolled out of sight. */
  isVisible(options?: CallOptions): Chain<this> {
    return assertion(this, 'isVisible', match.isVisible(), options);
  }

  /** In the DOM, and hidden in any way. */
  isNotVisible(options?: CallOptions): Chain<this> {
    return assertion(this, 'isNotVisible', flag('visible', false), options);
  }

  /** Hidden by `visibility` or `opacity: 0`, and still taking up its room. */
  isInvisible(options?: CallOptions): Chain<this> {
    return assertion(this, 'isInvisible', match.isInvisible(), options);
  }

  /** In the DOM, hidden and taking up no room. For a view that is removed, use `doesNotExist`. */
  isGone(options?: CallOptions): Chain<this> {
    return assertion(this, 'isGone', match.isGone(), options);
  }

  /** Visible, and partly inside the viewport and every clipping ancestor. */
  isDisplayed(options?: CallOptions): Chain<this> {
    return assertion(this, 'isDisplayed', match.isDisplayed(), options);
  }

  isNotDisplayed(options?: CallOptions): Chain<this> {
    return assertion(this, 'isNotDisplayed', flag('displayed', false), options);
  }

  isCompletelyDisplayed(options?: CallOptions): Chain<this> {
    return assertion(this, 'isCompletelyDisplayed', match.isCompletelyDisplayed(), options);
  }

  isNotCompletelyDisplayed(options?: CallOptions): Chain<this> {
    return assertion(this, 'isNotCompletelyDisplayed', flag('completelyDisplayed', false), options);
  }

  isDisplayingAtLeast(percent: number, options?: CallOptions): Chain<this> {
    return assertion(this, 'isDisplayingAtLeast', match.isDisplayingAtLeast(percent), options, quote(percent));
  }

  isEnabled(options?: CallOptions): Chain<this> {
    return assertion(this, 'isEnabled', match.isEnabled(), options);
  }

  isDisabled(options?: CallOptions): Chain<this> {
    return assertion(this, 'isDisabled', match.isDisabled(), options);
  }

  /** A click would reach it where it now is: displayed, enabled and uncovered. */
  isClickable(options?: CallOptions): Chain<this> {
    return assertion(this, 'isClickable', match.isClickable(), options);
  }

  isNotClickable(options?: CallOptions): Chain<this> {
    return assertion(this, 'isNotClickable', flag('clickable', false), options);
  }

  isSelected(options?: CallOptions): Chain<this> {
    return assertion(this, 'isSelected', match.isSelected(), options);
  }

  isNotSelected(options?: CallOptions): Chain<this> {
    return assertion(this, 'isNotSelected', flag('selected', false), options);
  }

  isFocused(options?: CallOptions): Chain<this> {
    return assertion(this, 'isFocused', match.isFocused(), options);
  }

  isNotFocused(options?: CallOptions): Chain<this> {
    return assertion(this, 'isNotFocused', flag('focused', false), options);
  }

  /** Nothing in the DOM matches, or the screen around it is not there. */
  doesNotExist(options?: CallOptions): Chain<this> {
    return absent(this, 'doesNotExist', false, options);
  }

  waitUntilVisible(options?: CallOptions): Chain<this> {
    return assertion(this, 'waitUntilVisible', match.isVisible(), options);
  }

  /** Waits until it is removed or hidden. */
  waitUntilGone(options?: CallOptions): Chain<this> {
    return absent(this, 'waitUntilGone', true, options);
  }

  matches(matcher: MatcherInput, options?: CallOptions): Chain<this> {
    return matcherAssertion(this, 'matches', matcher, (own) => own, options);
  }

  notMatches(matcher: MatcherInput, options?: CallOptions): Chain<this> {
    return matcherAssertion(this, 'notMatches', matcher, match.not, options);
  }

  /** Checks an assertion from `defineAssertion`. */
  assert(custom: ViewAssertion, options?: CallOptions): Chain<this> {
    demand(custom?.assertion?.$match === 'custom', 'assert', 'an assertion from defineAssertion', custom);
    return callAndChain(this, 'assert', describeMatcher(custom.assertion), options, (call) =>
      call.ask('assert', { query: call.query, assertion: custom.assertion }),
    );
  }

  hasDescendant(matcher: MatcherInput, options?: CallOptions): Chain<this> {
    return matcherAssertion(this, 'hasDescendant', matcher, match.hasDescendant, options);
  }

  hasNoDescendant(matcher: MatcherInput, options?: CallOptions): Chain<this> {
    return matcherAssertion(this, 'hasNoDescendant', matcher, (own) => match.not(match.hasDescendant(own)), options);
  }

  hasSibling(matcher: MatcherInput, options?: CallOptions): Chain<this> {
    return matcherAssertion(this, 'hasSibling', matcher, match.hasSibling, options);
  }

  hasNoSibling(matcher: MatcherInput, options?: CallOptions): Chain<this> {
    return matcherAssertion(this, 'hasNoSibling', matcher, (own) => match.not(match.hasSibling(own)), options);
  }

  /** Its own background, in any CSS spelling: `'#2e7d32'`, `'green'`, `'hsl(120 50% 30%)'`. */
  hasBackgroundColor(color: string, options?: CallOptions): Chain<this> {
    return assertion(this, 'hasBackgroundColor', match.withBackgroundColor(color), options, quote(color));
  }

  /** Its own `opacity`. */
  hasAlpha(alpha: NumberInput, options?: CallOptions): Chain<this> {
    const value = toNumberMatcher(alpha, 'hasAlpha');
    const tolerant = typeof alpha === 'number' ? closeTo(alpha) : value;
    return assertion(this, 'hasAlpha', property('alpha', tolerant), options, describeValue(value));
  }

  /** The accessible name. */
  hasContentDescription(name: TextInput, options?: CallOptions): Chain<this> {
    const value = toTextMatcher(name, 'hasContentDescription');
    return assertion(this, 'hasContentDescription', property('name', value), options, describeValue(value));
  }

  hasClass(name: TextInput, options?: CallOptions): Chain<this> {
    return assertion(this, 'hasClass', match.withClass(name), options, describeValue(toTextMatcher(name, 'hasClass')));
  }

  /** The attribute is there, with any value or the given one. */
  hasAttribute(name: string, value?: TextInput, options?: CallOptions): Chain<this> {
    return assertion(this, 'hasAttribute', match.withAttribute(name, value), options, quote(name));
  }

  isCompletelyAbove(other: ViewBase, options?: CallOptions): Chain<this> {
    return beside(this, 'isCompletelyAbove', 'above', other, options);
  }

  isCompletelyBelow(other: ViewBase, options?: CallOptions): Chain<this> {
    return beside(this, 'isCompletelyBelow', 'below', other, options);
  }

  isCompletelyLeftOf(other: ViewBase, options?: CallOptions): Chain<this> {
    return beside(this, 'isCompletelyLeftOf', 'leftOf', other, options);
  }

  isCompletelyRightOf(other: ViewBase, options?: CallOptions): Chain<this> {
    return beside(this, 'isCompletelyRightOf', 'rightOf', other, options);
  }

  /** Whether anything matches now. It does not wait for a match. */
  exists(): Promise<boolean> {
    return callForValue(this, 'exists', '', undefined, (call) => call.ask('exists', { query: call.query }));
  }

  getAttribute(name: string, options?: CallOptions): Promise<string | null> {
    return getter(this, 'getAttribute', 'attribute', options, filled(name, 'getAttribute'));
  }

  /** As `rgb(…)` or `rgba(…)`. */
  getBackgroundColor(options?: CallOptions): Promise<string> {
    return getter(this, 'getBackgroundColor', 'backgroundColor', options);
  }
}
