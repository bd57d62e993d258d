import type { WidgetName } from '../protocol/widgets';

/** What a query step found. */
export interface Found {
  readonly node: Element;
  /** How the node is to be read, if as a widget. */
  readonly widget?: WidgetName;
  /** Whether the node is still what was asked for, after the page has run. A list may have reused it for another row. */
  holds(): boolean;
}
