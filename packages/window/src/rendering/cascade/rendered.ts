import { perStyle } from './style';
import { type StyledNode, StyledText } from './styled-node';

/** Elements that never draw their children as boxes. */
const OPAQUE = new Set('img video audio canvas iframe input textarea progress meter'.split(' '));

const summaryOf = ({ children }: StyledNode): StyledNode | undefined =>
  children.find((child): child is StyledNode => !(child instanceof StyledText) && child.tag === 'summary');

const isListBox = ({ element }: StyledNode): boolean =>
  element.hasAttribute('multiple') || Number(element.getAttribute('size')) > 1;

const skipsContent = perStyle((style) => style.get('content-visibility') === 'hidden');

function showsNothing(node: StyledNode): boolean {
  return OPAQUE.has(node.tag) || (node.tag === 'select' && !isListBox(node)) || skipsContent(node.style.shared);
}

/** The children that a node shows, in order. A closed `<details>` shows only its summary. */
export function shownChildren(node: StyledNode): readonly (StyledNode | StyledText)[] {
  if (showsNothing(node)) return [];
  if (node.tag !== 'details') return node.contents;
  const summary = summaryOf(node);
  const rest = node.element.hasAttribute('open') ? node.contents.filter((child) => child !== summary) : [];
  return summary ? [summary, ...rest] : rest;
}

/** Whether a node has a box, or would have but for `display: contents`. It needs no layout. */
export function isRendered(node: StyledNode): boolean {
  const { parent } = node;
  if (node.style.get('display') === 'none') return false;
  if (!parent) return true;
  if (parent.tag === 'details' && !parent.element.hasAttribute('open') && summaryOf(parent) !== node) return false;
  return !showsNothing(parent) && isRendered(parent);
}
