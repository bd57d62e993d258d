// The spin buttons in which a field shows the parts of a date or a time.
import type { Unit } from '../../protocol/widgets';
import { nameOf, valueOf } from '../dom/controls';
import { dom } from '../dom/standard';
import { selfAndAncestors } from '../dom/tree';
import type { Look } from '../matching/look';
import { inside, numberAttribute, type Widget } from './widget';

const SPIN_BUTTON = '[role=spinbutton]';
/** How far above a spin button the others of its field may be. */
const ROW_LEVELS = 3;

const UNITS: Record<Unit, RegExp> = {
  dayPeriod: /dayPeriod|meridiem|am.?pm/i,
  year: /\byear/i,
  month: /\bmonth/i,
  day: /\bday/i,
  hour: /\bhour/i,
  minute: /\bminute/i,
};

function namedUnitOf(element: Element): Unit | undefined {
  // The field's own label follows the unit in a segment's name, and may be "Day of birth".
  const texts = [dom.getAttribute(element, 'data-type') ?? '', ...nameOf(element).split(/[\s,]+/)];
  const units = Object.keys(UNITS) as Unit[];
  return texts.map((text) => units.find((unit) => UNITS[unit].test(text))).find(Boolean);
}

/** A select or an input that offers AM and PM. */
const isDayPeriod = (element: Element): boolean =>
  /am.*pm/i.test(dom.textContent(element)) || /^[ap]m$/i.test(valueOf(element) ?? '');

/** A time's spin buttons that have no names are known by their limits. Twelve hours need their AM or PM. */
function clockIn(control: Element): Partial<Record<Unit, Element>> {
  const [hour, minute] = inside(control, SPIN_BUTTON);
  const [hours, minutes] = [hour, minute].map((one) => one && numberAttribute(one, 'aria-valuemax'));
  const dayPeriod = hours === 12 ? inside(control, 'select, input').find(isDayPeriod) : undefined;
  return minutes === 59 && (hours === 23 || dayPeriod) ? { hour, minute, dayPeriod } : {};
}

export const segmentOf = (control: Element, unit: Unit): Element | undefined =>
  inside(control, SPIN_BUTTON).find((one) => namedUnitOf(one) === unit) ?? clockIn(control)[unit];

/** What may hold a field's spin buttons. Its label may name only the first of them. */
export const rowOf = (node: Element): Element[] =>
  dom.matches(node, SPIN_BUTTON) ? selfAndAncestors(node).slice(1, ROW_LEVELS + 1) : [node];

/** The number that a segment shows: 0 for AM and 1 for PM, and null while it shows a placeholder. */
export function numberOf(element: Element, look: Look): number | null {
  const text = look.text.textOf(element);
  const isEmptyInput = dom.localName(element) === 'input' && text === '';
  if (isEmptyInput || dom.matches(element, '[data-placeholder=true], [aria-valuetext=Empty i]')) return null;
  if (/^[ap]\.? ?m/i.test(text)) return Number(/^p/i.test(text));
  if (namedUnitOf(element) === 'dayPeriod') return null;
  const digits = /\d+/.exec(text)?.[0];
  return digits === undefined ? (numberAttribute(element, 'aria-valuenow') ?? null) : Number(digits);
}

export const segment: Widget = { noun: 'a spin button', controls: (node) => [node], readers: { progress: numberOf } };
