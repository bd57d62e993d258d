import type { Matcher } from '../../protocol/matcher';
import type { Context } from '../context';
import { TextReader } from '../dom/text';
import type { Scope } from '../dom/tree';

/** One look at the page. It remembers what it reads, so make a new one after each `await`. */
export interface Look {
  readonly context: Context;
  /** What is being searched: `isRoot` matches it, and `withIndex` counts inside it. */
  readonly scope: Scope;
  readonly text: TextReader;
  /** The element that each `withIndex` picks. */
  readonly picked: Map<Matcher, Element | undefined>;
}

export function lookAt(context: Context, scope: Scope, text: TextReader = new TextReader()): Look {
  return { context, scope, text, picked: new Map() };
}
