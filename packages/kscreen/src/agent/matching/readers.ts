import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import type { PropertyName, PropertyValue } from '../../protocol/properties';
import { normalizeText } from '../../protocol/text';
import { canonicalColor } from '../dom/color';
import { checkedOf, disabledBy, labelsOf, selectedOf, valueOf } from '../dom/controls';
import { boxOf, hasArea, onScreenPart } from '../dom/geometry';
import { aimAt } from '../dom/hit';
import { activeElementOf, isElement, styleOf, windowOf } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import type { Look } from './look';

/** Layout rounds to fractions of a pixel, and scrolling to whole ones. */
const ROUNDING = 1;

type Reader<Name extends PropertyName> = (element: Element, look: Look, argument: string) => PropertyValue<Name>;

function displayedPercent(element: Element): number {
  if (concealmentOf(element)) return 0;
  const whole = boxOf(element);
  const { box } = onScreenPart(element, whole);
  if (!hasArea(box)) return 0;
  if (whole.width - box.width < ROUNDING && whole.height - box.height < ROUNDING) return 100;
  return Math.max(0.01, Math.round((10_000 * box.width * box.height) / (whole.width * whole.height)) / 100);
}

function isClickable(element: Element): boolean {
  const concealment = concealmentOf(element);
  if ((concealment && concealment.kind !== 'transparent') || disabledBy(element)) return false;
  const aim = aimAt(element);
  return aim !== undefined && aim.obstacle === undefined;
}

function nameOf(element: Element): string {
  const page = windowOf(element);
  // Generated content is left out on every host, so that all give the same name.
  const options = { getComputedStyle: page.getComputedStyle.bind(page), computedStyleSupportsPseudoElements: false };
  return normalizeText(computeAccessibleName(element, options));
}

const colorOf = (value: string): string => canonicalColor(value) ?? value;

/** How each declared property is read. */
export const readers: { readonly [Name in PropertyName]: Reader<Name> } = {
  id: (element, { context }) =>
    [element.getAttribute('id'), element.getAttribute(context.testIdAttribute)].filter((id): id is string => !!id),
  tag: (element) => element.localName.toLowerCase(),
  class: (element) => element.getAttribute('class')?.match(/\S+/g) ?? [],
  role: (element) => getRole(element),
  text: (element, look) => look.text.textOf(element),
  name: nameOf,
  label: (element, look) => labelsOf(element, look.text),
  hint: (element) =>
    normalizeText(element.getAttribute('placeholder') ?? element.getAttribute('aria-placeholder') ?? ''),
  value: valueOf,
  attribute: (element, _look, name) => element.getAttribute(name),
  backgroundColor: (element) => colorOf(styleOf(element).backgroundColor),
  textColor: (element) => colorOf(styleOf(element).color),
  alpha: (element) => Number(styleOf(element).opacity),
  parentIndex: (element) => (element.parentNode ? Array.from(element.parentNode.children).indexOf(element) : null),
  displayedPercent,
  visible: (element) => concealmentOf(element) === undefined,
  invisible: (element) => ['invisible', 'transparent'].includes(concealmentOf(element)?.kind ?? ''),
  gone: (element) => concealmentOf(element)?.kind === 'gone',
  displayed: (element) => displayedPercent(element) > 0,
  completelyDisplayed: (element) => displayedPercent(element) === 100,
  enabled: (element) => disabledBy(element) === undefined,
  clickable: isClickable,
  checked: checkedOf,
  selected: selectedOf,
  focused: (element) => {
    const active = activeElementOf(element.ownerDocument);
    return active === element || !!element.shadowRoot?.activeElement;
  },
  dialog: (element) => element.matches('dialog[open], [role=dialog], [role=alertdialog]'),
  root: (element, { scope }) => element === (isElement(scope) ? scope : scope.body),
};
