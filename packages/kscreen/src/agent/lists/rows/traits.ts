// What an element's own markup says about its part in a list.
import { childNodesOf, childrenOf, isElement, styleOf, TEXT_NODE } from '../../dom/tree';

const ROW_ROLES = /^(listitem|row|option|treeitem|article|tab|menuitem\w*)$/;
const HOLDER_ROLES = /^(list|listbox|grid|treegrid|table|tree|feed|rowgroup|group|menu|tablist)$/;
const CHROME_ROLES = /^(columnheader|toolbar|scrollbar|separator|search|searchbox|tooltip|dialog)$/;
const CHROME_TAGS = /^(thead|tfoot|caption|colgroup|legend|hr|script|style|template|link|dialog)$/;
const PICTURE_TAGS = /^(img|svg|canvas|video|audio|iframe|object|input|button|select|textarea|progress|meter)$/;
const INDEX_NAME = /^(?!tab|aria-col|data-col|col).*(index|idx|posinset|position|-pos|-row)$/;

const roleOf = (element: Element): string => element.getAttribute('role') ?? '';

/** The names that the app gave it. */
export const namesOf = (element: Element): string =>
  ['class', 'id', 'data-testid'].map((name) => element.getAttribute(name) ?? '').join(' ');

export function hasRowRole(element: Element): boolean {
  const role = roleOf(element);
  return role ? ROW_ROLES.test(role) : /^(li|tr|option)$/.test(element.localName);
}

/** Whether it is by its nature something that rows are in. */
export function hasHolderRole(element: Element): boolean {
  return HOLDER_ROLES.test(roleOf(element)) || /^(ul|ol|menu|table|tbody|optgroup)$/.test(element.localName);
}

/** The attributes that may hold its position, ARIA's first. */
export function indexNamesOf(element: Element): string[] {
  return element
    .getAttributeNames()
    .filter((name) => INDEX_NAME.test(name) && /^-?\d+$/.test(element.getAttribute(name) ?? ''))
    .sort((a, b) => Number(b.startsWith('aria-')) - Number(a.startsWith('aria-')));
}

function isHeaderRow(element: Element): boolean {
  if (roleOf(element) === 'row') {
    const cells = Array.from(element.querySelectorAll('[role=columnheader], [role=gridcell], [role=cell]'));
    if (cells.length > 0) return cells.every((cell) => roleOf(cell) === 'columnheader');
  }
  if (element.localName !== 'tr' || element.firstElementChild?.localName !== 'th') return false;
  return childrenOf(element).every((cell) => cell.localName === 'th' && !/^row/.test(cell.getAttribute('scope') ?? ''));
}

/** Whether it belongs to the list's frame, such as a table's header, and is no row whatever it looks like. */
export function isChrome(element: Element): boolean {
  return CHROME_TAGS.test(element.localName) || CHROME_ROLES.test(roleOf(element)) || isHeaderRow(element);
}

/** Whether there is anything in it for a person to see, beyond a background. */
export function hasContent(element: Element, skips?: (child: Element) => boolean): boolean {
  if (PICTURE_TAGS.test(element.localName)) return true;
  return childNodesOf(element).some((node) =>
    isElement(node)
      ? node.localName !== 'style' && !skips?.(node) && hasContent(node, skips)
      : node.nodeType === TEXT_NODE && /\S/.test((node as Text).data),
  );
}

/** Whether it is chrome, or a wrapper with nothing else in it. */
export const isOnlyChrome = (element: Element): boolean =>
  isChrome(element) || (!hasContent(element, isChrome) && hasContent(element));

export const hasOwnText = (element: Element): boolean =>
  childNodesOf(element).some((node) => node.nodeType === TEXT_NODE && /\S/.test((node as Text).data));

/** Whether a script, rather than the flow of the page, decides where it is. */
export function isPlaced(element: Element, style: CSSStyleDeclaration = styleOf(element)): boolean {
  return style.position === 'absolute' || style.position === 'fixed';
}

/** A `div` that has no name or role, as libraries put around the app's row. */
export const isBare = (element: Element): boolean =>
  element.localName === 'div' && namesOf(element).trim() === '' && !element.hasAttribute('role');

/** The same for rows that one template made: the tag and the first class, less any number in it. */
export function shapeOf(element: Element): string {
  return `${element.localName}.${/[^\s\d]+/.exec(element.getAttribute('class') ?? '')?.[0] ?? ''}`;
}

/** The shapes of an element and of its first descendants. */
export function formOf(element: Element, depth: number = 2): string {
  const inner = depth > 0 ? childrenOf(element)[0] : undefined;
  return inner ? `${shapeOf(element)}>${formOf(inner, depth - 1)}` : shapeOf(element);
}

/** What it shows, cheaply: no styles are read. Shadow roots met on the way are added to `roots`. */
export function contentOf(element: Element, roots?: Set<Node>): string {
  if (element.localName === 'img') return element.getAttribute('src')?.slice(-60) ?? '';
  if (element.localName === 'input') {
    const { type, value } = element as HTMLInputElement;
    return /^(password|checkbox|radio|hidden)$/.test(type) ? '' : value;
  }
  if (element.localName === 'style') return '';
  if (element.shadowRoot) roots?.add(element.shadowRoot);
  let content = '';
  for (const node of childNodesOf(element)) {
    if (isElement(node)) content += ` ${contentOf(node, roots)}`;
    else if (node.nodeType === TEXT_NODE) content += (node as Text).data;
  }
  return content;
}

export const saysLoading = (content: string): boolean => /^(loading\b[\p{L} ]{0,20}(…|\.{3})|loading)$/iu.test(content);

/** Whether it is marked, in one of the usual ways, as standing in for a row. */
export function looksLikeSkeleton(element: Element): boolean {
  return element.getAttribute('aria-busy') === 'true' || /skeleton|shimmer/i.test(namesOf(element));
}

/** Whether it is named as something that lists show beside their rows: a loader, a "load more" button, an empty state. */
export function looksLikeNotice(element: Element): boolean {
  const cells = element.localName === 'tr' ? childrenOf(element) : [];
  return (
    /^(status|alert|progressbar)$/.test(roleOf(element)) ||
    /(^|[\s_-])(empty|sentinel|loader|loading|spinner|footer|load-?more|no-?(rows|results|data|items))($|[\s_-])/i.test(
      namesOf(element),
    ) ||
    (cells.length === 1 && Number(cells[0]?.getAttribute('colspan')) > 1)
  );
}
