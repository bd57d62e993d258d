import { demand } from '../errors/arguments';
import type { CustomReference, Json, Matcher } from '../protocol/matcher';
import { definePageFunction, sourceOf } from '../session/page-functions';
import { toJson, viewTree } from './trees';

/** An action from `defineAction`, for `view.perform`. */
export interface ViewAction {
  readonly action: CustomReference;
}

/** An assertion from `defineAssertion`, for `view.assert`. */
export interface ViewAssertion {
  readonly assertion: CustomReference;
}

function define(who: string, name: string, body: (...args: never[]) => unknown): (args: unknown[]) => CustomReference {
  demand(typeof body === 'function', who, 'a function', body);
  definePageFunction(who, name, sourceOf(body));
  return (args) => ({ $match: 'custom', name, args: args.map((argument) => toJson(argument, name)) });
}

/**
 * Makes a named matcher. Its function runs in the page on every host, so it can use the element, its arguments and the
 * page's globals, but no variable from around it. `view.matches(…)` makes it an assertion.
 *
 * @example
 * const withStars = defineMatcher('withStars', (element, stars: number) => element.dataset.stars === String(stars));
 * await review.matches(withStars(4));
 */
export function defineMatcher<Args extends Json[]>(
  name: string,
  test: (element: HTMLElement, ...args: Args) => boolean,
): (...args: Args) => Matcher {
  const refer = define('defineMatcher', name, test as (...args: never[]) => unknown);
  return (...args) => viewTree(refer(args));
}

/**
 * Makes a named action. Its function runs in the page, once, when the view is visible and enabled. Like a matcher's
 * function, it can use no variable from around it.
 *
 * @example
 * const seek = defineAction('seek', (element, time: number) => void ((element as HTMLVideoElement).currentTime = time));
 * await video.perform(seek(30));
 */
export function defineAction<Args extends Json[]>(
  name: string,
  act: (element: HTMLElement, ...args: Args) => void | Promise<void>,
): (...args: Args) => ViewAction {
  const refer = define('defineAction', name, act as (...args: never[]) => unknown);
  return (...args) => ({ action: refer(args) });
}

/**
 * Makes a named assertion that words its own failure. Its function runs in the page, as a matcher's does, until it
 * returns true. Any text that it returns instead is shown as what was found.
 *
 * @example
 * const hasRows = defineAssertion('hasRows', (element, rows: number) => {
 *   return element.children.length === rows || `${element.children.length} rows`;
 * });
 * await summary.assert(hasRows(4));
 */
export function defineAssertion<Args extends Json[]>(
  name: string,
  test: (element: HTMLElement, ...args: Args) => boolean | string,
): (...args: Args) => ViewAssertion {
  const refer = define('defineAssertion', name, test as (...args: never[]) => unknown);
  return (...args) => ({ assertion: refer(args) });
}
