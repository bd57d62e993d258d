import type { Matcher } from '../../protocol/matcher';
import type { Outline } from '../../protocol/outline';
import { shorten } from '../../protocol/text';
import type { Context } from '../context';
import { isPassword } from '../dom/controls';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { TextReader } from '../dom/text';
import { childrenOf, styleOf } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { matches } from '../matching/evaluate';
import { lookAt } from '../matching/look';
import { readers } from '../matching/readers';
import { MASKED } from './element';

const MAX_CHILDREN = 500;
const MAX_TEXT = 200;
const NOT_VIEWS = /^(script|style|template|link|meta|noscript|br|wbr)$/;

/** The body as a tree of plain data. `kinds` gives the elements that are typical of each widget class. */
export function outlineOf(kinds: Readonly<Record<string, Matcher>>, context: Context): Outline {
  const { document } = context.host.window;
  const look = lookAt(context, document);

  function outline(element: Element): Outline {
    const all = childrenOf(element);
    const children =
      dom.localName(element) === 'svg' ? [] : all.filter((child) => !NOT_VIEWS.test(dom.localName(child)));
    const fitting = Object.entries(kinds).flatMap(([kind, matcher]) => (matches(element, matcher, look) ? kind : []));
    const text = shorten(new TextReader(new Set(all)).textOf(element), MAX_TEXT);
    const { overflowX, overflowY } = styleOf(element);
    return {
      tag: readers.tag(element, look, '') ?? '',
      ids: [...new Set(readers.id(element, look, ''))],
      classes: readers.class(element, look, ''),
      role: readers.role(element, look, '') ?? undefined,
      ...(fitting.length > 0 && {
        name: readers.name(element, look, '') || undefined,
        label: readers.label(element, look, '')[0],
        hint: readers.hint(element, look, '') || undefined,
        formName: dom.getAttribute(element, 'name') || undefined,
      }),
      text: (text && isPassword(element) ? MASKED : text) || undefined,
      box: concealmentOf(element) ? undefined : boxOf(element),
      scrolls: /auto|scroll/.test(overflowX + overflowY) || undefined,
      kinds: fitting,
      children: children.slice(0, MAX_CHILDREN).map(outline),
      moreChildren: Math.max(0, children.length - MAX_CHILDREN) || undefined,
    };
  }
  return outline(dom.body(document) ?? dom.documentElement(document));
}
