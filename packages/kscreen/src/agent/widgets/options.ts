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
export function labelsOfOption(option: Element): string[] {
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

/** A windowed list box tells its true size. In groups, each `aria-setsize` is only that of its own group. */
const sizeOf = (options: Element[]): number =>
  options.reduce((size, option) => Math.max(size, numberAttribute(option, 'aria-setsize') ?? 0), options.length);

function positionsOf(options: Element[]): number[] {
  const isWindowed = sizeOf(options) > options.length;
  return options.map((option, index) => (isWindowed ? (numberAttribute(option, 'aria-posinset') ?? NaN) - 1 : index));
}

export function describeOptions(options: Element[]): string[] {
  if (options.length === 0) return ['It has no options.'];
  const positions = positionsOf(options);
  const lines = options.slice(0, MAX_LISTED).map((option, index) => {
    const states = [isChosen(option) && ', chosen', disabledBy(option) && ', disabled'].filter(Boolean);
    return `  ${positions[index]}: ${quote(labelOfOption(option))}${states.join('')}`;
  });
  return [
    'Options:',
    ...lines,
    ...(options.length > MAX_LISTED ? [`  … and ${options.length - MAX_LISTED} more`] : []),
  ];
}

function optionsLike(options: Element[], choice: Choice): Element[] {
  if (typeof choice === 'number') {
    const positions = positionsOf(options);
    return options.filter((_, index) => positions[index] === choice);
  }
  const fits = (text: string): boolean => testValue(choice, text, { prepare: normalizeText });
  const ways: ((option: Element) => boolean)[] = [
    (option) => fits(labelOfOption(option)),
    (option) => labelsOfOption(option).some(fits),
    (option) =>
      choice.$match === 'equalTo' &&
      (dom.getAttribute(option, 'value') ?? dom.getAttribute(option, 'data-value')) === choice.value,
  ];
  return ways.reduce<Element[]>((found, way) => (found.length > 0 ? found : options.filter(way)), []);
}

/** The one option at this position, or with this text, or failing that with this value. */
export function pickOption(options: Element[], choice: Choice): Element {
  const found = optionsLike(options, choice);
  if (found.length === 1) return found[0] as Element;
  const wanted = `${typeof choice === 'number' ? 'the position' : 'the text'} ${describeChoice(choice)}`;
  const explain = (): Explanation => ({ details: describeOptions(options) });
  if (found.length === 0) throw new Miss('VIEW_NOT_FOUND', `No option has ${wanted}.`, explain);
  throw new Miss(
    'AMBIGUOUS_VIEW',
    `${count(found.length, 'option')} have ${wanted}. Pick one by its position.`,
    explain,
  );
}

export function optionReaders(optionsOf: (control: Element, look: Look) => Element[]): WidgetReaders {
  return {
    optionCount: (control, look) => sizeOf(optionsOf(control, look)),
    options: (control, look) => optionsOf(control, look).map((one) => labelOfOption(one)),
    chosen: (control, look) =>
      optionsOf(control, look)
        .filter(isChosen)
        .map((one) => labelOfOption(one)),
    chosenIndex(control, look) {
      const options = optionsOf(control, look);
      return positionsOf(options)[options.findIndex(isChosen)] ?? null;
    },
  };
}

export const option: Widget = {
  noun: 'an option',
  controls: (node) => [node],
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
