// Widgets that hold a number between two limits.
import { type Entry, selectors, tidy } from '../../protocol/widgets';
import { checkedOf, nameOf } from '../dom/controls';
import { dom } from '../dom/standard';
import { styleOf } from '../dom/tree';
import type { Look } from '../matching/look';
import { Miss } from '../miss';
import { drawingOf } from './drawing';
import { describeOptions, labelOfOption } from './options';
import { controlsIn, controlsLike, numberAttribute, setInputValue, unfit, type Widget } from './widget';

const NUMBER = /\d+(?:[.,]\d+)?/;

/** Null while it is indeterminate. */
function progressOf(control: Element): number | null {
  if (dom.localName(control) === 'input') return Number((control as HTMLInputElement).value);
  const isNative = dom.matches(control, 'progress, meter');
  const value = numberAttribute(control, isNative ? 'value' : 'aria-valuenow');
  if (value === undefined) return dom.localName(control) === 'meter' ? 0 : null;
  const [min = 0, max = 1] = ['min', 'max'].map((name) => numberAttribute(control, name));
  return tidy(isNative ? Math.min(max, Math.max(min, value)) : value);
}

function sliderEntry(control: Element): Entry {
  if (dom.localName(control) === 'input') return { by: 'native' };
  // Libraries differ on what Left means in a right-to-left slider, and agree on Down.
  const isAcross = dom.getAttribute(control, 'aria-orientation') !== 'vertical' && styleOf(control).direction !== 'rtl';
  return {
    by: 'keys',
    min: numberAttribute(control, 'aria-valuemin') ?? 0,
    max: numberAttribute(control, 'aria-valuemax') ?? 100,
    arrows: isAcross ? ['ArrowLeft', 'ArrowRight'] : ['ArrowDown', 'ArrowUp'],
  };
}

export const progress: Widget = {
  noun: 'a progress bar',
  controls: controlsLike(`${selectors.progress}, ${selectors.slider}`),
  readers: { progress: progressOf, indeterminate: (control) => progressOf(control) === null },
};

export const slider: Widget = {
  ...progress,
  noun: 'a slider',
  controls: controlsLike(selectors.slider),
  drawing: drawingOf,
  entry: sliderEntry,
  commit(control, value) {
    const [min = 0, max = 100, step = 1] = ['min', 'max', 'step'].map((name) => numberAttribute(control, name));
    const base = numberAttribute(control, 'min') ?? numberAttribute(control, 'value') ?? 0;
    const wanted = Number(value);
    const isOnStep = dom.getAttribute(control, 'step') === 'any' || Number.isInteger(tidy((wanted - base) / step));
    if (wanted < min || wanted > max || !isOnStep) {
      const summary = `The slider goes from ${min} to ${max} in steps of ${step}, so it cannot be at ${wanted}.`;
      throw new Miss('NOT_ACTIONABLE', summary);
    }
    setInputValue(control, String(value));
  },
};

const starsOf = (control: Element): Element[] => controlsIn(control, selectors.radio);

const numberIn = (text: string): number | undefined => {
  const digits = NUMBER.exec(text)?.[0];
  return digits === undefined ? undefined : Number(digits.replace(',', '.'));
};

/** What each star stands for. Their order alone would not do: CSS ratings are often written from five down to one. */
function ratingsOf(stars: Element[]): number[] {
  const told = stars.map((star) =>
    dom.getAttribute(star, 'value') === '' ? 0 : (numberAttribute(star, 'value') ?? numberIn(labelOfOption(star))),
  );
  return told.map((value, index) => (told.includes(undefined) ? index + 1 : (value as number)));
}

export function starFor(control: Element, wanted: number, look: Look): Element {
  const stars = starsOf(control);
  const ratings = ratingsOf(stars);
  const star = stars[ratings.indexOf(wanted)];
  if (star) return star;
  throw unfit(control, look, `It offers the ratings ${ratings.join(', ')}, and not ${wanted}.`, () =>
    describeOptions(stars),
  );
}

function ratingOf(control: Element): number | null {
  const stars = starsOf(control);
  // Some mark every star that is filled as checked.
  if (stars.length > 0) return Math.max(0, ...ratingsOf(stars).filter((_, at) => checkedOf(stars[at] as Element)));
  return dom.matches(control, '[role=img]') ? (numberIn(nameOf(control)) ?? null) : progressOf(control);
}

/** Radio buttons, a slider, or, where it only shows a rating, a meter or an image named "4 stars". */
export const rating: Widget = {
  ...slider,
  noun: 'a rating',
  controls(node) {
    if (starsOf(node).length > 0) return [node];
    const bars = progress.controls(node);
    return bars.length > 0
      ? bars
      : controlsLike('[role=img][aria-label]')(node).filter((one) => NUMBER.test(nameOf(one)));
  },
  readers: { progress: ratingOf, indeterminate: (control) => ratingOf(control) === null },
  entry(control, look) {
    if (starsOf(control).length > 0) return { by: 'option' };
    if (!dom.matches(control, selectors.slider))
      throw unfit(control, look, 'It only shows a rating, which a person cannot change.');
    return sliderEntry(control);
  },
};
