import type { WidgetName } from '../protocol/widgets';
import type { Look } from './matching/look';

/** What a query step found. */
export interface Found {
  readonly node: Element;
  /** How the node is to be read, if as a widget. */
  readonly widget?: WidgetName;
  /** A fresh look inside it, if that takes in more or less than its descendants, as a row's may. */
  inside?(): Look | undefined;
  /** Whether the node is still what was asked for, after the page has run. A list may have reused it for another row. */
  holds(): boolean;
}
