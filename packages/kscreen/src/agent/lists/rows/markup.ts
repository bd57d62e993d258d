// What an element's own markup says about its part in a list.
import { boxOf } from '../../dom/geometry';
import { dom } from '../../dom/standard';
import { childNodesOf, childrenOf, isElement, namesOf, styleOf, TEXT_NODE } from '../../dom/tree';

const ROW_ROLES = /^(listitem|row|option|treeitem|article|tab|menuitem\w*)$/;
const HOLDER_ROLES = /^(list|listbox|grid|treegrid|table|tree|feed|rowgroup|group|menu|tablist)$/;
const CHROME_ROLES = /^(columnheader|toolbar|scrollbar|separator|search|searchbox|tooltip|dialog)$/;
const CHROME_TAGS = /^(thead|tfoot|caption|colgroup|legend|hr|script|style|template|link|dialog)$/;
const PICTURE_TAGS = /^(img|svg|canvas|video|audio|iframe|object|input|button|select|textarea|progress|meter)$/;
const INDEX_NAME = /^(?!tab|aria-col|data-col|col).*(index|idx|posinset|position|-pos|-row)$/;

export const roleOf = (element: Element): string => dom.getAttribute(element, 'role') ?? '';

export function hasRowRole(element: Element): boolean {
  const role = roleOf(element);
  return role ? ROW_ROLES.test(role) : /^(li|tr|option)$/.test(dom.localName(element));
}

/** Whether it is by its nature something that rows are in. */
export function hasHolderRole(element: Element): boolean {
  return HOLDER_ROLES.test(roleOf(element)) || /^(ul|ol|menu|table|tbody|optgroup)$/.test(dom.localName(element));
}

/** The attributes that may hold its position, ARIA's first. */
export function indexNamesOf(element: Element): string[] {
  return dom
    .getAttributeNames(element)
    .filter((name) => INDEX_NAME.test(name) && /^-?\d+$/.test(dom.getAttribute(element, name) ?? ''))
    .sort((a, b) => Number(b.startsWith('aria-')) - Number(a.startsWith('aria-')));
}

/** Some grids give the role of a row to the element that all their rows are placed in. */
function isMislabelled(element: Element): boolean {
  const [first, second] = roleOf(element) === 'row' ? childrenOf(element) : [];
  if (!first || !isPlaced(first)) return false;
  return hasRowRole(first) || (second !== undefined && areStacked(first, second));
}

/** Whether its tag, its role or an index attribute says that it is a row. */
export const isSemanticRow = (element: Element): boolean =>
  (hasRowRole(element) && !isMislabelled(element)) || indexNamesOf(element).length > 0;

export function areStacked(upper: Element, lower: Element): boolean {
  const [a, b] = [boxOf(upper), boxOf(lower)];
  return Math.abs(b.y - a.y) >= Math.min(a.height, b.height) / 2;
}

const isColumnHeader = (cell: Element): boolean =>
  roleOf(cell) === 'columnheader' ||
  (dom.localName(cell) === 'th' && !/^row/.test(dom.getAttribute(cell, 'scope') ?? ''));

/** A row of column headers. Its other cells, such as a corner or one for "select all", have no text. */
function isHeaderRow(element: Element): boolean {
  const isTableRow = dom.localName(element) === 'tr';
  if (!isTableRow && roleOf(element) !== 'row') return false;
  const cells = isTableRow
    ? childrenOf(element)
    : Array.from(dom.querySelectorAll(element, '[role$=header], [role=gridcell], [role=cell]'));
  const others = cells.filter((cell) => !isColumnHeader(cell));
  if (others.length === cells.length || others.some((cell) => /\S/.test(dom.textContent(cell)))) return false;
  if (others.length === 0 || !isTableRow) return true;
  // Where each row begins with a plain `th`, one whose other cells are empty is still a row.
  const next = dom.nextElementSibling(element);
  const tagsOf = (row: Element): string => childrenOf(row).map(dom.localName).join();
  return (
    dom.querySelector(dom.closest(element, 'table'), 'tr') === element && !(next && tagsOf(next) === tagsOf(element))
  );
}

/** Whether it is a list box of no size, which tells screen readers of the options that are drawn beside it. */
export function isForScreenReaders(element: Element): boolean {
  if (roleOf(element) !== 'listbox') return false;
  const { width, height, overflowY } = styleOf(element);
  return overflowY !== 'visible' && [width, height].every((length) => /^[01](px)?$/.test(length));
}

/** Whether it belongs to the list's frame, such as a table's header, and is no row whatever it looks like. */
export function isChrome(element: Element): boolean {
  return (
    CHROME_TAGS.test(dom.localName(element)) ||
    CHROME_ROLES.test(roleOf(element)) ||
    isHeaderRow(element) ||
    isForScreenReaders(element)
  );
}

const isInked = (node: Node): boolean => dom.nodeType(node) === TEXT_NODE && (node as Text).data.trim() !== '';

/** Whether there is anything in it for a person to see, beyond a background. */
export function hasContent(element: Element, skips?: (child: Element) => boolean): boolean {
  if (PICTURE_TAGS.test(dom.localName(element))) return true;
  for (const node of childNodesOf(element)) {
    if (!isElement(node)) {
      if (isInked(node)) return true;
    } else if (dom.localName(node) !== 'style' && !skips?.(node) && hasContent(node, skips)) return true;
  }
  return false;
}

/** Whether it is empty and has been given a length, as a virtual list's track has before any of its rows is near. */
export const isSizer = (element: Element): boolean =>
  /(^|[\s;])(height|padding-(top|bottom)):\s*[1-9][\d.e+]*px/.test(dom.getAttribute(element, 'style') ?? '') &&
  !hasContent(element);

export const hasRoomForRows = (element: Element): boolean =>
  childrenOf(element).some((child) => isSizer(child) || hasRoomForRows(child));

/** Whether it is chrome, or a wrapper with nothing else in it. */
export const isOnlyChrome = (element: Element): boolean =>
  isChrome(element) || (!hasContent(element, isChrome) && hasContent(element));

export const hasOwnText = (element: Element): boolean => childNodesOf(element).some(isInked);

export const isPlacing = (position: string): boolean => position === 'absolute' || position === 'fixed';

/** Whether a script, rather than the flow of the page, decides where it is. */
export const isPlaced = (element: Element): boolean => isPlacing(styleOf(element).position);

/** A `div` that has no name or role, as libraries put around the app's row. */
export const isBare = (element: Element): boolean =>
  dom.localName(element) === 'div' && namesOf(element).trim() === '' && !dom.hasAttribute(element, 'role');

/** What it shows, cheaply: no styles are read. Shadow roots met on the way are added to `roots`. */
export function contentOf(element: Element, roots?: Set<Node>, omitted?: readonly Element[]): string {
  const tag = dom.localName(element);
  if (tag === 'img') return dom.getAttribute(element, 'src')?.slice(-60) ?? '';
  if (tag === 'input') {
    const { type, value } = element as HTMLInputElement;
    return /^(password|checkbox|radio|hidden)$/.test(type) ? '' : value;
  }
  if (tag === 'style') return '';
  const shadow = dom.shadowRoot(element);
  if (shadow) roots?.add(shadow);
  let content = '';
  for (const node of childNodesOf(element)) {
    if (isElement(node)) content += omitted?.includes(node) ? '' : ` ${contentOf(node, roots, omitted)}`;
    else if (dom.nodeType(node) === TEXT_NODE) content += (node as Text).data;
  }
  return content;
}
