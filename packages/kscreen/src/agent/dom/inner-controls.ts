// A row or a card may hold things that take a press for themselves: a button, a link, the items of a subtree.
import { dom } from './standard';
import { childNodesOf, isElement, parentOf, selfAndAncestors, styleOf, TEXT_NODE } from './tree';
import { concealmentOf } from './visibility';

const ROLES =
  'button link checkbox radio switch menuitem menuitemcheckbox menuitemradio tab option treeitem combobox slider spinbutton textbox searchbox';
const CONTROL = [
  'a[href], button, input, select, textarea, summary, iframe, audio[controls], video[controls]',
  '[contenteditable]:not([contenteditable=false])',
  ...ROLES.split(' ').map((role) => `[role=${role}]`),
].join();
const PICTURE = /^(img|svg|canvas|video)$/;
/** Something that may be a control, and is wider than this share of the target, is the target's own body. */
const MAX_SUSPECT_SHARE = 0.5;

const controlOfLabel = (element: Element): Element | undefined =>
  (dom.localName(element) === 'label' && (element as HTMLLabelElement).control) || undefined;

/** The control that an element is, or is the label of. */
const asControl = (element: Element): Element | undefined =>
  dom.matches(element, CONTROL) ? element : controlOfLabel(element);

/** The elements from the one that is hit up to the target, without the target. */
function between(hit: Element, target: Element): Element[] {
  const line = selfAndAncestors(hit);
  return line.slice(0, Math.max(0, line.indexOf(target)));
}

/** A label and its box are one control, and so are a combobox and its field. */
function isPartOf(control: Element, target: Element): boolean {
  if (control === target || control === controlOfLabel(target)) return true;
  return (
    dom.localName(control) === 'input' &&
    dom.matches(target, '[role=combobox], [role=checkbox], [role=radio], [role=switch]')
  );
}

/** The control inside the target that a press on `hit` would work, if there is one. */
export function controlAt(hit: Element, target: Element): Element | undefined {
  const controls = between(hit, target).flatMap((element) => asControl(element) ?? []);
  return controls.findLast((control) => !isPartOf(control, target));
}

/** React marks each element that has an `onClick` with an `onclick` that does nothing. */
const hasHandler = (element: Element): boolean =>
  dom.hasAttribute(element, 'onclick') || typeof (element as HTMLElement).onclick === 'function';

function looksPressable(element: Element): boolean {
  const parent = parentOf(element);
  const hasOwnPointer = styleOf(element).cursor === 'pointer' && !!parent && styleOf(parent).cursor !== 'pointer';
  return hasOwnPointer || hasHandler(element) || dom.matches(element, 'svg, [tabindex="0"]');
}

/** What inside the target may take a press on `hit`, though its markup does not say so: an icon, or a nested row. */
export function suspectAt(hit: Element, target: Element): Element | undefined {
  const widthOf = (element: Element): number => dom.getBoundingClientRect(element).width;
  const isTwin = (element: Element): boolean =>
    dom.localName(element) === dom.localName(target) &&
    (/^(li|tr)$/.test(dom.localName(target)) ||
      (!!dom.classList(target)[0] && dom.classList(element)[0] === dom.classList(target)[0]));
  return between(hit, target).find(
    (element) =>
      isTwin(element) || (looksPressable(element) && widthOf(element) <= widthOf(target) * MAX_SUSPECT_SHARE),
  );
}

/** What a target shows, in order: its own texts and pictures, and its inner controls whole. */
export function* contentsOf(target: Element): Generator<Text | Element> {
  for (const node of childNodesOf(target)) {
    if (dom.nodeType(node) === TEXT_NODE && /\S/.test((node as Text).data)) yield node as Text;
    if (!isElement(node) || styleOf(node).display === 'none') continue;
    if (asControl(node) || PICTURE.test(dom.localName(node))) yield node;
    else yield* contentsOf(node);
  }
}

/** The one control that is all that a wrapper shows, if there is one. */
export function soleControlOf(wrapper: Element): Element | undefined {
  if (controlOfLabel(wrapper) || wrapper === dom.body(dom.ownerDocument(wrapper))) return undefined;
  let sole: Element | undefined;
  let face: Element | undefined;
  for (const part of contentsOf(wrapper)) {
    if (concealmentOf(isElement(part) ? part : (parentOf(part) as Element))) continue;
    const control = isElement(part) ? asControl(part) : undefined;
    if (!control || (sole && control !== sole)) return undefined;
    sole = control;
    if (!face || part === control) face = part as Element;
  }
  return face;
}

/** Whether the element takes a press itself. */
export const isControl = (element: Element): boolean => dom.matches(element, CONTROL) || hasHandler(element);
