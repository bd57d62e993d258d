import { childrenOf } from '../../drawn-tree';
import { editorOf } from '../editing/editor';
import { isInput } from '../element-kinds';
import { lineage } from '../flat-tree';
import { isReachable, moveFocus, tabIndexOf } from '../focus';
import { isScroller } from '../scrolling';
import { enterDateTime } from './date-time';
import type { KeyDefault } from './action-types';
import { topModal } from './dialog';
import { radioGroup } from './radio';

const ownsScope = (element: Element): boolean => Boolean(element.shadowRoot) || element.localName === 'slot';

/** Every element below `owner` in Tab order. A shadow root or a slot orders its own content by `tabindex`. */
function sequence(owner: Element): Element[] {
  const members = (parent: Element): Element[] =>
    childrenOf(parent).flatMap((child) => (ownsScope(child) ? [child] : [child, ...members(child)]));
  const rank = (element: Element): number => Math.max(0, tabIndexOf(element) ?? 0) || Number.MAX_SAFE_INTEGER;
  return members(owner)
    .map((element) => ({ element, rank: rank(element) }))
    .sort((a, b) => a.rank - b.rank)
    .flatMap(({ element }) => (ownsScope(element) ? [element, ...sequence(element)] : [element]));
}

/** A group of radio buttons is one stop: its checked button, if it has one. */
function isSkippedRadio(element: Element, origin: Element): boolean {
  if (!isInput(element, 'radio')) return false;
  const group = radioGroup(element);
  return group.includes(origin as HTMLInputElement) || (!element.checked && group.some((radio) => radio.checked));
}

function isStop(element: Element, origin: Element): boolean {
  const index = tabIndexOf(element);
  if (index === undefined) {
    // A scroller with nothing to focus inside is a stop, so that keys can scroll it.
    const scrolls = !element.matches('body, :disabled') && (isScroller(element, 'y') || isScroller(element, 'x'));
    return scrolls && isReachable(element) && !sequence(element).some((inner) => isStop(inner, origin));
  }
  const inSkippedScope = lineage(element).some(
    (host) => host.shadowRoot && (tabIndexOf(host) ?? 0) < 0 && !lineage(origin).includes(host),
  );
  if (index < 0 || inSkippedScope || element.shadowRoot?.delegatesFocus) return false;
  return !isSkippedRadio(element, origin) && isReachable(element);
}

export const tabKey: KeyDefault = async (target, { key, shiftKey, ctrlKey, altKey, metaKey }, context) => {
  if (key !== 'Tab' || ctrlKey || altKey || metaKey) return false;
  const { body, documentElement } = context.window.document;
  const origin = target === body && context.tabOrigin?.isConnected ? context.tabOrigin : target;
  const order = sequence(topModal(target) ?? documentElement);
  if (shiftKey) order.reverse();
  const start = origin === body ? 0 : order.indexOf(origin) + 1;
  const next = order.slice(start).find((element) => isStop(element, origin));
  // Past the last stop the focus leaves the page, and the next Tab starts again.
  context.tabOrigin = null;
  if (next?.localName === 'input') editorOf(next)?.select(0, Infinity);
  if (next) enterDateTime(next, shiftKey);
  await moveFocus(context, next);
  return true;
};
