// Matchers for the state that a view is in.
import type { Matcher } from '../protocol/matcher';
import { flag, property } from './property';
import { invalidMatcher, valueTree } from './trees';
import { lessThan } from './values';

/** Not hidden by CSS, though it may be scrolled out of sight. @example allOf(withText('Save'), isVisible()) */
export const isVisible = (): Matcher => flag('visible');

/** Hidden by `visibility` or `opacity: 0`, and still taking up its room. @example view.matches(isInvisible()) */
export const isInvisible = (): Matcher => flag('invisible');

/** Hidden and taking up no room, as with `display: none`. @example view.matches(isGone()) */
export const isGone = (): Matcher => flag('gone');

/** Visible, and partly inside the viewport and each clipping ancestor. @example allOf(withId('page'), isDisplayed()) */
export const isDisplayed = (): Matcher => flag('displayed');

/** Visible, with nothing clipped. @example allOf(withClass('card'), isCompletelyDisplayed()) */
export const isCompletelyDisplayed = (): Matcher => flag('completelyDisplayed');

/** Visible, with at least this percentage of its area unclipped. @example isDisplayingAtLeast(50) */
export function isDisplayingAtLeast(percent: number): Matcher {
  if (!(typeof percent === 'number' && percent > 0 && percent <= 100)) {
    throw invalidMatcher('isDisplayingAtLeast', 'a percentage above 0 and up to 100', percent);
  }
  return property('displayedPercent', valueTree({ $match: 'notValue', matcher: lessThan(percent) }));
}

/** @example allOf(withText('Next'), isEnabled()) */
export const isEnabled = (): Matcher => flag('enabled');

/** Disabled natively or by `aria-disabled`, or inside such a control. @example allOf(withTag('input'), isDisabled()) */
export const isDisabled = (): Matcher => flag('enabled', false);

/** A click would reach it where it now is: displayed, enabled and uncovered. @example view.matches(isClickable()) */
export const isClickable = (): Matcher => flag('clickable');

/** @example allOf(withRole('radio'), isChecked()) */
export const isChecked = (): Matcher => flag('checked');

/** A selected option, or `aria-selected`, `aria-pressed` or `aria-current`. @example allOf(withRole('tab'), isSelected()) */
export const isSelected = (): Matcher => flag('selected');

/** @example onView(isFocused()) */
export const isFocused = (): Matcher => flag('focused');

/** An open `<dialog>`, or the role `dialog` or `alertdialog`. @example isDescendantOfA(isDialog()) */
export const isDialog = (): Matcher => flag('dialog');

/** The row or screen root itself, which a field otherwise never matches. @example new KTextView(isRoot()) */
export const isRoot = (): Matcher => flag('root');
