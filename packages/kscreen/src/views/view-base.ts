import { type MatcherInput, toMatcher } from '../matchers/builder';
import { describeMatcher } from '../protocol/describe';
import type { Matcher } from '../protocol/matcher';
import type { PropertyName, PropertyValue } from '../protocol/properties';
import type { ViewStep } from '../protocol/query';
import type { CallOptions } from '../session/call';
import { callAndChain, callForValue, type Chain } from './chain';
import { defineNode } from './node';
import { ScreenPart } from './screen-part';

/** The key of a widget class's traits. It is registered, so that one copy of kscreen knows the widgets of another. */
export const TRAITS: unique symbol = Symbol.for('kscreen.widgetTraits');

/** How a built-in class, and any class that extends it, finds and reads its element. */
export interface Traits extends Pick<ViewStep, 'prefer' | 'widget'> {
  /** The class's exported name, which a bundler may take from the class itself. */
  readonly kind: string;
  readonly isPortal?: boolean;
}

/** Holds a view's query. It has no calls, so that each widget offers only those that suit it. */
export abstract class ViewBase extends ScreenPart {
  static readonly [TRAITS]: Traits = { kind: 'KView' };

  constructor(matcher: MatcherInput) {
    super();
    const { kind, isPortal = false, ...finding } = new.target[TRAITS];
    const step = { kind: 'view', matcher: toMatcher(matcher, `new ${new.target.name || kind}`), ...finding } as const;
    defineNode(this, { steps: [step], isPortal });
  }
}

/** An assertion: retries until the view matches. */
export function assertion<View extends ViewBase>(
  view: View,
  name: string,
  matcher: Matcher,
  options: CallOptions | undefined,
  shown: string = '',
): Chain<View> {
  return callAndChain(view, name, shown, options, (call) => call.ask('check', { query: call.query, matcher }));
}

/** An assertion whose argument is a matcher of the user's, which `wrap` makes into the one to check. */
export function matcherAssertion<View extends ViewBase>(
  view: View,
  name: string,
  input: MatcherInput,
  wrap: (matcher: Matcher) => Matcher,
  options: CallOptions | undefined,
): Chain<View> {
  const matcher = toMatcher(input, name);
  return assertion(view, name, wrap(matcher), options, describeMatcher(matcher));
}

/** A getter: waits for the view, then reads one property. */
export function getter<Name extends PropertyName>(
  view: ViewBase,
  method: string,
  name: Name,
  options: CallOptions | undefined,
  argument?: string,
): Promise<PropertyValue<Name>> {
  return callForValue(view, method, argument === undefined ? '' : JSON.stringify(argument), options, (call) => {
    return call.read({ query: call.query, name, argument }) as Promise<PropertyValue<Name>>;
  });
}
