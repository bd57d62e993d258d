import { ADAPTER_PROTOCOL } from '../../protocol/adapter';
import type { PropertyName, PropertyValue, WidgetPropertyName } from '../../protocol/properties';
import { selectors } from '../../protocol/widgets';
import { canonicalColor } from '../dom/color';
import { checkedOf, disabledBy, hintOf, labelsOf, nameOf, selectedOf, valueOf } from '../dom/controls';
import { boxOf, hasArea, onScreenPart } from '../dom/geometry';
import { aimAt } from '../dom/aim';
import { roleOf } from '../dom/roles';
import { dom } from '../dom/standard';
import { activeElementOf, isElement, selfAndAncestors, styleOf } from '../dom/tree';
import { concealmentOf, isVisible } from '../dom/visibility';
import type { Look } from './look';

/** Layout rounds to fractions of a pixel, and scrolling to whole ones. */
const ROUNDING = 1;

export type Reader<Name extends PropertyName> = (element: Element, look: Look, argument: string) => PropertyValue<Name>;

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

/** A toast lies at most this deep in its region. */
const TOAST_LEVELS = 3;

/** A region that has no size, as all in it is positioned, is stood for by what it shows. */
function isLiveRegion(element: Element): boolean {
  const line = selfAndAncestors(element).slice(0, TOAST_LEVELS + 1);
  const depth = line.findIndex((one) => dom.matches(one, selectors.liveRegion));
  if (depth <= 0) return depth === 0;
  const isFloating = line.slice(0, depth).some((one) => /fixed|absolute/.test(styleOf(one).position));
  return isFloating && line.slice(1, depth + 1).every((one) => !hasArea(boxOf(one)));
}

const colorOf = (value: string): string => canonicalColor(value) ?? value;

type OwnProperty = Exclude<PropertyName, WidgetPropertyName | 'widget'>;

/** How each property that any element has is read. */
export const readers: { readonly [Name in OwnProperty]: Reader<Name> } = {
  id: (element, { context }) =>
    [dom.getAttribute(element, 'id'), dom.getAttribute(element, context.testIdAttribute)].filter(
      (id): id is string => !!id,
    ),
  tag: (element) => dom.localName(element).toLowerCase(),
  class: (element) => dom.getAttribute(element, 'class')?.match(/\S+/g) ?? [],
  role: roleOf,
  text: (element, look) => look.text.textOf(element),
  name: nameOf,
  label: labelsOf,
  hint: hintOf,
  value: valueOf,
  attribute: (element, _look, name) => dom.getAttribute(element, name),
  backgroundColor: (element) => colorOf(styleOf(element).backgroundColor),
  textColor: (element) => colorOf(styleOf(element).color),
  alpha: (element) => Number(styleOf(element).opacity),
  parentIndex: (element) =>
    dom.parentNode(element) ? Array.from(dom.children(dom.parentNode(element)) ?? []).indexOf(element) : null,
  displayedPercent,
  visible: isVisible,
  invisible: (element) => ['invisible', 'transparent'].includes(concealmentOf(element)?.kind ?? ''),
  gone: (element) => concealmentOf(element)?.kind === 'gone',
  displayed: (element) => displayedPercent(element) > 0,
  completelyDisplayed: (element) => displayedPercent(element) === 100,
  enabled: (element) => disabledBy(element) === undefined,
  clickable: isClickable,
  checked: checkedOf,
  selected: selectedOf,
  focused: (element) => {
    const active = activeElementOf(dom.ownerDocument(element));
    return active === element || !!dom.activeElement(dom.shadowRoot(element));
  },
  dialog: (element) => dom.matches(element, 'dialog[open], [role=dialog], [role=alertdialog]'),
  adapter: (element) => ADAPTER_PROTOCOL in element,
  liveRegion: isLiveRegion,
  root: (element, { scope }) => element === (isElement(scope) ? scope : dom.body(scope)),
};
