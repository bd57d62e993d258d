import type { Query } from '../../protocol/query';
import { quote } from '../../protocol/text';
import type { Picked, WidgetCommands } from '../../protocol/widgets';
import { checkState } from '../acting/prepare';
import type { Context } from '../context';
import { dom } from '../dom/standard';
import { windowOf } from '../dom/tree';
import type { Handlers } from '../handlers';
import type { Look } from '../matching/look';
import { Miss } from '../miss';
import { resolve, type Resolved } from '../resolve';
import { isChosen, labelOfOption, labelsOfOption, pickOption } from './options';
import { currentPage, findPage, scrollToPage, swipeTowards, turnerOf } from './pager';
import { listOptions, subjectOptions } from './parts';
import { type Control, controlOf } from './reading';
import { isScrolledTo, scrollerOf } from './scroller';
import { allowsSeveral, optionsOf, shownBy } from './spinner';
import { unfit } from './widget';

async function find(query: Query, context: Context): Promise<Control & { target: Resolved; look: Look }> {
  const target = await resolve(query, context);
  const look = target.look();
  return { ...controlOf(look), target, look };
}

const inputOf = (control: Element): HTMLElement => (dom.closest(control, 'select') ?? control) as HTMLElement;

/** A closed combobox may show more than its option's text, or less: "Sort: Name", or a name without its address. */
function showsPicked(shown: string, { labels, otherLabels, shown: before, wasChosen }: Picked): boolean {
  if (labels.includes(shown)) return true;
  if (shown === before) return wasChosen;
  const fit = (label: string): number =>
    shown.includes(label) ? label.length : label.includes(shown) ? shown.length : 0;
  const best = Math.max(...labels.map(fit));
  return best > 0 && otherLabels.every((label) => before.includes(label) || fit(label) < best);
}

export const widgetCommands: Handlers<WidgetCommands> = {
  async entry({ query }, context) {
    const { widget, control, look } = await find(query, context);
    return widget.entry?.(control, look) ?? { by: 'option' };
  },

  async commit({ query, value }, context) {
    inputOf((await find(query, context)).control).focus();
    // The page may draw the control again as it gets the focus, which would undo a value given before that.
    await context.host.task();
    const { widget, control, look } = await find(query, context);
    const input = inputOf(control);
    if (dom.matches(input, 'input[readonly]:not([type=range i])'))
      throw new Miss('NOT_ACTIONABLE', 'The view is read-only.');
    widget.commit?.(control, value, look);
    const { Event } = windowOf(input);
    dom.dispatchEvent(input, new Event('input', { bubbles: true, composed: true }));
    dom.dispatchEvent(input, new Event('change', { bubbles: true }));
    await context.host.frame();
    return null;
  },

  async checkOption({ query, choice, chosen }, context) {
    const { control, look } = await find(query, context);
    const option = pickOption(subjectOptions(look), choice);
    const state = isChosen(option);
    if (state === chosen) return null;
    const phrase =
      state === null
        ? 'tells no state: it has no aria-checked, aria-pressed or aria-selected'
        : `is ${state ? '' : 'not '}chosen`;
    throw unfit(control, look, `The option ${quote(labelOfOption(option))} ${phrase}.`, () => listOptions(look));
  },

  async notePick({ query, choice }, context) {
    const { control, look } = await find(query, context);
    const options = subjectOptions(look);
    const option = pickOption(options, choice);
    return {
      labels: labelsOfOption(option),
      otherLabels: options.filter((one) => one !== option).map((one) => labelOfOption(one)),
      shown: shownBy(control, look),
      wasChosen: isChosen(option) === true,
      allowsSeveral: allowsSeveral(control),
    };
  },

  async checkPick({ query, picked, isSelected }, context) {
    const { control, look } = await find(query, context);
    const shown = shownBy(control, look);
    // In a list of single choice, `aria-selected` often marks only the option under the pointer.
    const option = picked.allowsSeveral
      ? optionsOf(control)?.find((one) => labelOfOption(one) === picked.labels[0])
      : undefined;
    const holds = option
      ? isChosen(option) === isSelected
      : isSelected
        ? showsPicked(shown, picked)
        : shown !== picked.shown;
    if (holds) return null;
    throw unfit(control, look, `It shows ${quote(shown)}.`);
  },

  async turnPage({ query, index }, context) {
    const { target, control, look } = await find(query, context);
    checkState(target, {});
    const page = findPage(control, index, look);
    const from = currentPage(control, look)?.index;
    if (from === undefined) throw unfit(control, look, 'It shows none of its pages.');
    if (from === index) return { from, by: 'nothing' };
    if (!page || !scrollToPage(control, page)) {
      return { from, by: turnerOf(control, index, look) ? 'click' : swipeTowards(control, index, look) };
    }
    await context.host.frame();
    return { from, by: 'nothing' };
  },

  async scrollContent({ query, to }, context) {
    const { target, control, look } = await find(query, context);
    checkState(target, {});
    const area = scrollerOf(control);
    const wanted = to === 'start' ? 0 : to === 'end' ? area.read().range : to;
    area.scrollTo(wanted);
    await context.host.frame();
    if (isScrolledTo(control, wanted)) return null;
    const { start, range } = area.read();
    throw unfit(control, look, `It stopped at ${Math.round(start)} px of ${range}, not at ${wanted}.`);
  },
};
