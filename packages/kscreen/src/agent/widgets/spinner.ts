// A `<select>`, a list box, or a combobox whose popup may be anywhere in the page.
import { selectors } from '../../protocol/widgets';
import { isTextControl, referencedBy } from '../dom/controls';
import { boxOf, hasArea, intersect } from '../dom/geometry';
import { dom } from '../dom/standard';
import { childrenOf, containsDeep, descendantsOf, parentOf, selfAndAncestors, styleOf } from '../dom/tree';
import type { Look } from '../matching/look';
import { isChosen, labelOfOption, offered, optionReaders, plainTextOf } from './options';
import { controlsLike, inside, isHidden, isPressable, outermost, preferring, unfit, type Widget } from './widget';

const LIST = '[role=listbox]';
/** How far above a combobox's input its library may draw the chosen value. */
const VALUE_LEVELS = 2;

const isList = (control: Element): boolean => dom.matches(control, `select, ${LIST}`);

const floats = (element: Element): boolean =>
  selfAndAncestors(element).some((one) => /absolute|fixed/.test(styleOf(one).position));

function isClosing(control: Element): boolean {
  const popup = isOpen(control) ? undefined : popupOf(control);
  const layers = popup ? selfAndAncestors(popup).filter((one) => !containsDeep(one, control)) : [];
  return layers.some((one) => dom.getAnimations(one).some(({ playState }) => playState === 'running'));
}

function namedPopup(control: Element): Element | undefined {
  // A portal takes the popup out of the combobox's shadow root, where its id no longer reaches.
  const find = (name: string): Element | undefined =>
    referencedBy(control, name)[0] ??
    dom.getElementById(dom.ownerDocument(control), dom.getAttribute(control, name) ?? '') ??
    undefined;
  return find('aria-controls') ?? find('aria-owns');
}

export const isPopupOf = (control: Element, element: Element): boolean => {
  const popup = control !== element && dom.matches(control, selectors.spinner) ? popupOf(control) : undefined;
  return popup !== undefined && containsDeep(popup, element);
};

function popupOf(control: Element): Element | undefined {
  if (isList(control)) return control;
  const own = namedPopup(control) ?? inside(control, LIST)[0];
  if (own || dom.getAttribute(control, 'aria-expanded') === 'false') return own;
  // With nothing to link them, the popup is the one list box beside the combobox, or else the one that floats.
  const lists = descendantsOf(dom.ownerDocument(control)).filter((one) => dom.matches(one, LIST) && !isHidden(one));
  const isExpanded = dom.getAttribute(control, 'aria-expanded') === 'true';
  const beside = lists.filter((list) => containsDeep(parentOf(control) ?? control, list));
  return [beside, isExpanded ? preferring(lists, floats) : []].find((found) => found.length === 1)?.[0];
}

export function optionsOf(control: Element): Element[] | undefined {
  if (dom.localName(control) === 'select') return Array.from((control as HTMLSelectElement).options);
  const popup = popupOf(control);
  if (!popup) return undefined;
  const options = offered(outermost(inside(popup, '[role=option]')), popup);
  return options.length > 0 || popup === control || isOpen(control) ? options : undefined;
}

function isOpen(control: Element): boolean {
  if (isList(control)) return false;
  if (dom.hasAttribute(control, 'aria-expanded')) return dom.getAttribute(control, 'aria-expanded') === 'true';
  const popup = popupOf(control);
  return popup !== undefined && !isHidden(popup);
}

function requireOptions(control: Element, look: Look): Element[] {
  const options = optionsOf(control);
  if (options) return options;
  const why = isOpen(control)
    ? 'It is open, but no list box belongs to it.'
    : 'Its options are not in the page, as it is not open.';
  throw unfit(control, look, why);
}

/** A searchable select keeps its input empty, and draws the value in the same place. */
function drawnBehind(input: Element, look: Look): string {
  for (const layer of selfAndAncestors(input).slice(0, VALUE_LEVELS)) {
    const holder = parentOf(layer);
    const isBehind = (other: Element): boolean =>
      other !== layer &&
      look.text.textOf(other) !== '' &&
      (!isPressable(input) || hasArea(intersect(boxOf(other), boxOf(layer))));
    if (holder && childrenOf(holder).some(isBehind)) return plainTextOf(holder, LIST, 'label', 'button');
  }
  return '';
}

/** What the closed widget shows: its chosen option, or its placeholder. */
export function shownBy(control: Element, look: Look): string {
  if (isList(control)) {
    return (optionsOf(control) ?? [])
      .filter(isChosen)
      .map((one) => labelOfOption(one))
      .join(', ');
  }
  const input = isTextControl(control) ? control : inside(control, selectors.field)[0];
  if (!input) return plainTextOf(control, LIST);
  return look.text.textOf(input) || drawnBehind(input, look);
}

export const allowsSeveral = (control: Element): boolean =>
  dom.matches(popupOf(control), '[multiple], [aria-multiselectable=true]') ?? false;

const candidates = controlsLike(selectors.spinner);

export const spinner: Widget = {
  noun: 'a select, a combobox or a list box',
  controls: (node) => preferring(candidates(node), (one) => !dom.matches(one, LIST)),
  options: requireOptions,
  readers: { ...optionReaders(requireOptions), text: shownBy, expanded: isOpen },
  entry(control, look) {
    if (isList(control)) return { by: dom.localName(control) === 'select' ? 'native' : 'option' };
    // Some libraries hide a popup as its closing animation ends, even if it was opened again meanwhile.
    if (isClosing(control)) throw unfit(control, look, 'Its popup is still closing.');
    const isTypedInto = isTextControl(control);
    return { by: 'popup', isOpen: isOpen(control), hasOptions: optionsOf(control) !== undefined, isTypedInto };
  },
};
