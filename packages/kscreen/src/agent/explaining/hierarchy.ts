import { quote } from '../../protocol/text';
import type { Context } from '../context';
import { isPassword } from '../dom/controls';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { childrenOf, styleOf } from '../dom/tree';
import { TextReader } from '../dom/text';
import { describeBox, MASKED, tagOf } from './element';

const MAX_ELEMENTS = 5_000;

/** The page as an indented tree: each element with its box and its own text. */
export function hierarchyOf(context: Context): string {
  const lines: string[] = [];
  let left = 0;
  const add = (element: Element, depth: number): void => {
    if (/^(script|style|template|link)$/.test(dom.localName(element))) return;
    const children = childrenOf(element);
    if (lines.length < MAX_ELEMENTS) {
      const text = new TextReader(new Set(children)).textOf(element);
      const place = styleOf(element).display === 'none' ? 'display: none' : describeBox(boxOf(element));
      const shown = text === '' ? '' : ` ${isPassword(element) ? MASKED : quote(text)}`;
      lines.push(`${'  '.repeat(depth)}${tagOf(element, { context })}${shown} [${place}]`);
    } else left++;
    for (const child of children) add(child, depth + 1);
  };
  const body = dom.body(context.host.window.document);
  if (body) add(body, 0);
  return [...lines, ...(left > 0 ? [`… and ${left} more elements`] : [])].join('\n');
}
