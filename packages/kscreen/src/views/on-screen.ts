import { demand } from '../errors/arguments';
import { isMatcherInput, type MatcherInput } from '../matchers/builder';
import { currentCore } from '../session/controls';
import type { SessionCore } from '../session/core';
import { bind } from './binding';
import { callForValue } from './chain';
import { isNode } from './node';
import type { KScreen } from './screen';
import { describeNode } from './screen-part';
import { KTextView } from './text-view';
import type { ViewBase } from './view-base';

/** A screen's class, or an instance for a screen that takes parameters. */
type ScreenSource<Screen extends KScreen> = (new () => Screen) | Screen;

export interface OnScreen {
  <Screen extends KScreen>(source: ScreenSource<Screen>): Screen;
  <Screen extends KScreen, Result>(
    source: ScreenSource<Screen>,
    block: (screen: Screen) => Result | PromiseLike<Result>,
  ): Promise<Result>;
}

export interface OnView {
  (matcher: MatcherInput): KTextView;
  <View extends ViewBase>(view: View): View;
}

/** `onScreen` and `onView` for the session that `coreFor` gives. */
export function bindersOf(coreFor: (who: string) => SessionCore): { screen: OnScreen; view: OnView } {
  function screen(source: ScreenSource<KScreen>, block?: (screen: KScreen) => unknown): KScreen | Promise<unknown> {
    const isClass = typeof source === 'function' && typeof Reflect.get(source.prototype ?? {}, 'child') === 'function';
    const made: unknown = isClass ? new source() : source;
    demand(isNode(made), 'onScreen', 'a class that extends KScreen, or an instance of one', source);
    const bound = bind(made as KScreen, { core: coreFor('onScreen'), segment: made.constructor.name || 'Screen' });
    if (block === undefined) return bound;
    demand(typeof block === 'function', 'onScreen', 'a function as its block', block);
    return callForValue(bound, 'onScreen', '', undefined, (call) => call.runBlock(() => block(bound)));
  }

  function view(source: MatcherInput | ViewBase): ViewBase {
    const made =
      isNode(source) && !isMatcherInput(source) ? (source as ViewBase) : new KTextView(source as MatcherInput);
    return bind(made, { core: coreFor('onView'), segment: `onView(${describeNode(made)})` });
  }

  return { screen: screen as OnScreen, view: view as OnView };
}

const current = bindersOf(currentCore);

/**
 * Binds a screen to the current session. With a block, runs it and gives its result.
 *
 * @example
 * const { notes, add } = onScreen(NoteListScreen);
 * await onScreen(LoginScreen, (login) => login.submit.click());
 */
export const onScreen: OnScreen = current.screen;

/**
 * A view on the whole page of the current session, from a matcher or of any widget class.
 *
 * @example
 * await onView(withText('Saved')).isDisplayed();
 * await onView(new KEditText(withLabel('Email'))).typeText('ada@example.com');
 */
export const onView: OnView = current.view;
