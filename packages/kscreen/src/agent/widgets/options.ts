// What radio groups, chips, tabs, menus and spinners share: options that have a text and can be chosen.
import type { Explanation } from '../../protocol/failure';
import { count, normalizeText, quote } from '../../protocol/text';
import { type Choice, describeChoice, selectors } from '../../protocol/widgets';
import { checkedOf, disabledBy, labelsOf, nameOf, selectedOf } from '../dom/controls';
import { dom } from '../dom/standard';
import { TextReader } from '../dom/text';
import { containsDeep } from '../dom/tree';
import { concealmentOf, isOutOfReach } from '../dom/visibility';
import type { Look } from '../matching/look';
import { testValue } from '../matching/values';
import { Miss } from '../miss';
import { drawingOf } from './drawing';
import { claimedSize, hasRoomForMore } from './undrawn';
import {
  inside,
  isHidden,
  isPressable,
  labelElementsOf,
  numberAttribute,
  type Widget,
  type WidgetReaders,
} from './widget';

const MAX_LISTED = 12;

/** The text without the arrows and ticks that are hidden from screen readers, and without what `omitted` selects. */
export const plainTextOf = (element: Element, ...omitted: string[]): string =>
  new TextReader(new Set(inside(element, ['[aria-hidden=true]', ...omitted].join()))).textOf(element);

/** What a person may call an option, its own text first. */
function labelsOfOption(option: Element): string[] {
  const texts =
    dom.localName(option) === 'option'
      ? [normalizeText(dom.getAttribute(option, 'label') ?? dom.textContent(option))]
      : [plainTextOf(option), ...labelsOf(option), nameOf(option)];
  const filled = [...new Set(texts)].filter((text) => text !== '');
  return filled.length > 0 ? filled : [''];
}

export const labelOfOption = (option: Element): string => labelsOfOption(option)[0] ?? '';

/** Null for an option that has no way to tell, such as a plain button. */
export function isChosen(option: Element): boolean | null {
  if (dom.matches(option, selectors.checkable)) return checkedOf(option);
  const canTell = dom.matches(option, 'option, a[href], [role=option], [role=tab], [aria-selected], [aria-current]');
  return canTell ? selectedOf(option) : null;
}

/** Drops the options that the container, were it shown, would still hide. A hidden input shows through its label. */
export function offered(options: Element[], container: Element): Element[] {
  const isWithheld = (element: Element): boolean => {
    const concealment = concealmentOf(element);
    return !!concealment && isOutOfReach(concealment) && !containsDeep(concealment.by, container);
  };
  return options.filter((option) => ![option, ...labelElementsOf(option)].every(isWithheld));
}

/** What is known of an option. It outlasts the element, which a virtual list gives to another. */
export interface Offer {
  readonly labels: readonly string[];
  readonly value: string | null;
  readonly isChosen: boolean | null;
  readonly isDisabled: boolean;
}

export const offerOf = (option: Element): Offer => ({
  labels: labelsOfOption(option),
  value: dom.getAttribute(option, 'value') ?? dom.getAttribute(option, 'data-value'),
  isChosen: isChosen(option),
  isDisabled: disabledBy(option) !== undefined,
});

/** A group that draws only some of its options tells its true size, which is believed if it has room for them. */
const sizeOf = (options: Element[], group: Element): number =>
  claimedSize(options) > options.length && hasRoomForMore(options, group) ? claimedSize(options) : options.length;

/** The position of the first option that is drawn. */
const startOf = (options: Element[], group: Element): number =>
  sizeOf(options, group) > options.length ? (numberAttribute(options[0] as Element, 'aria-posinset') ?? NaN) - 1 : 0;

function describeOffers(offers: readonly Offer[], start: number = 0): string[] {
  if (offers.length === 0) return ['It has no options.'];
  const lines = offers.slice(0, MAX_LISTED).map(({ labels, isChosen, isDisabled }, index) => {
    return `  ${start + index}: ${quote(labels[0])}${isChosen ? ', chosen' : ''}${isDisabled ? ', disabled' : ''}`;
  });
  return ['Options:', ...lines, ...(offers.length > MAX_LISTED ? [`  … and ${offers.length - MAX_LISTED} more`] : [])];
}

export const describeOptions = (options: Element[], group?: Element): string[] =>
  describeOffers(options.map(offerOf), group && startOf(options, group));

/** Where the options are that have this position, or this text, or failing that this value. */
export function positionsLike(offers: readonly Offer[], choice: Choice, start: number = 0): number[] {
  if (typeof choice === 'number') return offers[choice - start] ? [choice - start] : [];
  const fits = (text: string): boolean => testValue(choice, text, { prepare: normalizeText });
  const ways: ((offer: Offer) => boolean)[] = [
    ({ labels }) => fits(labels[0] ?? ''),
    ({ labels }) => labels.some(fits),
    ({ value }) => choice.$match === 'equalTo' && value === choice.value,
  ];
  const where = (way: (offer: Offer) => boolean): number[] => offers.flatMap((one, at) => (way(one) ? at : []));
  return ways.reduce<number[]>((found, way) => (found.length > 0 ? found : where(way)), []);
}

/** Where the one option is that a choice means. `start` is the position of the first. */
export function pickOffer(offers: readonly Offer[], choice: Choice, start: number = 0): number {
  const [found, ...others] = positionsLike(offers, choice, start);
  if (found !== undefined && others.length === 0) return found;
  const wanted = `${typeof choice === 'number' ? 'the position' : 'the text'} ${describeChoice(choice)}`;
  const explain = (): Explanation => ({ details: describeOffers(offers, start) });
  if (found === undefined) throw new Miss('VIEW_NOT_FOUND', `No option has ${wanted}.`, explain);
  const summary = `${count(others.length + 1, 'option')} have ${wanted}. Pick one by its position.`;
  throw new Miss('AMBIGUOUS_VIEW', summary, explain);
}

export const pickOption = (options: Element[], choice: Choice, group: Element): Element =>
  options[pickOffer(options.map(offerOf), choice, startOf(options, group))] as Element;

export function optionReaders(optionsOf: (control: Element, look: Look) => Element[]): WidgetReaders {
  return {
    optionCount: (control, look) => sizeOf(optionsOf(control, look), control),
    options: (control, look) => optionsOf(control, look).map((one) => labelOfOption(one)),
    chosen: (control, look) =>
      optionsOf(control, look)
        .filter(isChosen)
        .map((one) => labelOfOption(one)),
    chosenIndex(control, look) {
      const options = optionsOf(control, look);
      return options.some(isChosen) ? startOf(options, control) + options.findIndex(isChosen) : null;
    },
  };
}

export const option: Widget = {
  noun: 'an option',
  controls: (node) => [node],
  drawing: drawingOf,
  readers: { text: labelOfOption, checked: isChosen, selected: isChosen },
  // Half a star has a label of no size until the mouse is over it.
  entry(control) {
    const hasFace = isHidden(control) || [control, ...labelElementsOf(control)].some(isPressable);
    return { by: hasFace ? 'option' : 'space' };
  },
  commit(control, isSelected) {
    if (dom.matches(control, '[hidden]') || disabledBy(control)) {
      const state = disabledBy(control) ? 'disabled' : 'hidden';
      throw new Miss('NOT_ACTIONABLE', `The option ${quote(labelOfOption(control))} is ${state}.`);
    }
    (control as HTMLOptionElement).selected = isSelected === true;
  },
};
