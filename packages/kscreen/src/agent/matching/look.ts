import type { Matcher } from '../../protocol/matcher';
import type { WidgetName } from '../../protocol/widgets';
import type { Context } from '../context';
import { TextReader } from '../dom/text';
import type { Scope } from '../dom/tree';

/** One look at the page. It remembers what it reads, so make a new one after each `await`. */
export interface Look {
  readonly context: Context;
  /** What is being searched: `isRoot` matches it, and `withIndex` counts inside it. */
  readonly scope: Scope;
  /** The elements in the scope, if they are not simply its descendants. */
  readonly contents?: readonly Element[];
  readonly text: TextReader;
  /** The element that each `withIndex` picks. */
  readonly picked: Map<Matcher, Element | undefined>;
  /** The element that the call was made on, if it is to be read as a widget. */
  readonly subject?: Subject;
}

export interface Subject {
  readonly node: Element;
  readonly widget: WidgetName;
}

export function lookAt(context: Context, scope: Scope, text: TextReader = new TextReader()): Look {
  return { context, scope, text, picked: new Map() };
}

/** The same look, with this element read as a widget. */
export function lookAs(look: Look, node: Element | undefined, widget: WidgetName | undefined): Look {
  return node && widget ? { ...look, subject: { node, widget } } : look;
}

/** Finding a row takes scrolling and a matcher cannot wait, so each `row` matcher's test is made before its command runs. */
export const placedRows = (): WeakMap<Matcher, (element: Element) => boolean> => new WeakMap();
