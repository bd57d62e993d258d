import type { Box } from '../../protocol/input';
import { quote, revealInvisible, shorten } from '../../protocol/text';
import { isPassword } from '../dom/controls';
import { dom } from '../dom/standard';
import type { Look } from '../matching/look';

export const MASKED = '•••';

/** An element's opening tag, with the attributes that tell it from others: `<button id="add">`. */
export function tagOf(element: Element, look: Pick<Look, 'context'>): string {
  const names = ['id', look.context.testIdAttribute, 'role', 'type', 'name', 'aria-label', 'class'];
  const attributes = names
    .filter((name) => dom.getAttribute(element, name))
    .slice(0, 3)
    .map((name) => ` ${name}=${quote(dom.getAttribute(element, name), 40)}`);
  return `<${revealInvisible(shorten(dom.localName(element), 40))}${attributes.join('')}>`;
}

/** An element in one line: its tag and the start of its text. */
export function describeElement(element: Element, look: Look): string {
  const text = look.text.textOf(element);
  if (text === '') return tagOf(element, look);
  return `${tagOf(element, look)} ${isPassword(element) ? MASKED : quote(text, 50)}`;
}

export function describeBox({ x, y, width, height }: Box): string {
  const [left, top, across, down] = [x, y, width, height].map(Math.round);
  return `${across}×${down} at (${left}, ${top})`;
}
