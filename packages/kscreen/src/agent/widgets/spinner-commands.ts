import { describeValue } from '../../protocol/describe';
import { count, quote } from '../../protocol/text';
import type { Picked, SpinnerCommands } from '../../protocol/widgets';
import { isTextControl, whyNotEditable } from '../dom/controls';
import { boxOf } from '../dom/geometry';
import type { Handlers } from '../handlers';
import { testValue } from '../matching/values';
import { Miss } from '../miss';
import { drawnOptions } from './drawn-options';
import { findControl } from './find-control';
import { countOptions, readOffers } from './option-list';
import { describeOptions, isChosen, labelOfOption, type Offer, pickOffer, positionsLike } from './options';
import { isOpen, saysSeveral } from './popup';
import { chipsOf, shownBy } from './shown-value';
import { unfit } from './widget';

/** A closed combobox may show more than its option's text, or less: "Sort: Name", or a name without its address. */
function showsPicked(shown: string, { labels, otherLabels, shown: before, wasChosen }: Picked): boolean {
  if (labels.includes(shown)) return true;
  if (shown === before) return wasChosen;
  const fit = (label: string): number =>
    shown.includes(label) ? label.length : label.includes(shown) ? shown.length : 0;
  const best = Math.max(...labels.map(fit));
  return best > 0 && otherLabels.every((label) => before.includes(label) || fit(label) < best);
}

function hasTaken(control: Element, shown: string, picked: Picked, isSelected: boolean): boolean {
  const chips = chipsOf(control);
  if (picked.labels.some((label) => chips.has(label))) return isSelected;
  // In a list of single choice, `aria-selected` often marks only the option under the pointer.
  const option = saysSeveral(control) && drawnOptions(control).find((one) => labelOfOption(one) === picked.labels[0]);
  if (option) return isChosen(option) === isSelected;
  if (!isSelected) return shown !== picked.shown;
  // The text that was typed to find the option looks the same as the option.
  const isStillSearching = isTextControl(control) && !whyNotEditable(control) && isOpen(control);
  return !(isStillSearching && shown === picked.shown && !picked.wasChosen) && showsPicked(shown, picked);
}

const offerOfChip = (label: string): Offer => ({ labels: [label], value: null, isChosen: true, isDisabled: false });

export const spinnerCommands: Handlers<SpinnerCommands> = {
  async checkOptionCount({ query, expected }, context) {
    const { control, look } = await findControl(query, context);
    // A size that options make up holds on what is there, unless none would do as well.
    const size = await countOptions(control, look, testValue(expected, 0) || ((one) => !testValue(expected, one)));
    if (testValue(expected, size)) return null;
    throw new Miss('ASSERTION_FAILED', `It has ${count(size, 'option')}.`, () => {
      const drawn = drawnOptions(control);
      return {
        expected: `option count ${describeValue(expected)}`,
        actual: `option count ${size}`,
        details: drawn.length === size ? describeOptions(drawn) : [],
        box: boxOf(control),
      };
    });
  },

  async readOptions({ query }, context) {
    const { control, look } = await findControl(query, context);
    return (await readOffers(control, look)).map(({ labels }) => labels[0] ?? '');
  },

  async checkHasOption({ query, choice }, context) {
    const { control, look } = await findControl(query, context);
    pickOffer(await readOffers(control, look, choice), choice);
    return null;
  },

  async notePick({ query, choice }, context) {
    const first = await findControl(query, context);
    const listed = await readOffers(first.control, first.look, choice);
    const { control, look } = await findControl(query, context);
    const chips = chipsOf(control);
    // A chosen option may have left the list.
    const unlisted = typeof choice === 'number' || positionsLike(listed, choice).length > 0 ? [] : [...chips.keys()];
    const offers = [...listed, ...unlisted.map(offerOfChip)];
    const position = pickOffer(offers, choice);
    const { labels, isChosen: isMarked } = offers[position] as Offer;
    const isMarkSure = chips.size === 0 || saysSeveral(control);
    const label = labels[0] ?? '';
    const otherLabels = offers.flatMap((one, at) => (at === position ? [] : (one.labels[0] ?? [])));
    const isUnique = typeof choice !== 'number' && !otherLabels.includes(label);
    return {
      part: position < listed.length ? { name: 'listed', position, label, isUnique } : { name: 'remover', label },
      labels,
      otherLabels,
      shown: isOpen(control) ? shownBy(control, look) : '',
      wasChosen: labels.some((label) => chips.has(label)) || (isMarkSure && isMarked === true),
      allowsSeveral: saysSeveral(control) || chips.size > 0,
    };
  },

  async checkPick({ query, picked, isSelected }, context) {
    const { control, look } = await findControl(query, context);
    const shown = shownBy(control, look);
    if (hasTaken(control, shown, picked, isSelected)) return null;
    const advice = 'If the choice is not meant to show there, pass { verify: false }.';
    throw unfit(control, look, `It shows ${quote(shown)}. ${advice}`);
  },

  async staysOpen({ query }, context) {
    const { control } = await findControl(query, context);
    return isOpen(control) && (saysSeveral(control) || chipsOf(control).size > 0);
  },
};
