import { quote } from '../../protocol/text';
import type { WidgetCommands } from '../../protocol/widgets';
import { checkState } from '../acting/prepare';
import { dom } from '../dom/standard';
import { activeElementOf, containsDeep, windowOf } from '../dom/tree';
import type { Handlers } from '../handlers';
import { Miss } from '../miss';
import { blurAndWait } from '../settling/reaction';
import { listen } from '../watcher/replace';
import { findControl } from './find-control';
import { isChosen, labelOfOption, pickOption } from './options';
import { currentPage, findPage, scrollToPage, swipeTowards, turnerOf } from './pager';
import { listOptions, subjectOptions } from './parts';
import { isScrolledTo, scrollerOf } from './scroller';
import { spinnerCommands } from './spinner-commands';
import { unfit } from './widget';

const inputOf = (control: Element): HTMLElement => (dom.closest(control, 'select') ?? control) as HTMLElement;

/** The listener that keeps Enter from submitting a form, while there is one. */
const noHold = (): { release?: () => void } => ({});

export const widgetCommands: Handlers<WidgetCommands> = {
  ...spinnerCommands,

  async entry({ query }, context) {
    const { widget, control, look } = await findControl(query, context);
    return widget.entry?.(control, look) ?? { by: 'option' };
  },

  async commit({ query, value }, context) {
    inputOf((await findControl(query, context)).control).focus();
    // The page may draw the control again as it gets the focus, which would undo a value given before that.
    await context.host.task();
    const { widget, control, look } = await findControl(query, context);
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

  async holdSubmit({ query }, context) {
    const page = windowOf((await findControl(query, context)).control);
    const hold = context.keep(noHold);
    hold.release?.();
    // A browser submits on `keypress`, and a field that takes Enter for itself listens for `keydown`.
    const listener = (event: KeyboardEvent): void => void (event.key === 'Enter' && event.preventDefault());
    hold.release = listen(page, 'keypress', listener);
    return null;
  },

  async leave({ query }, context) {
    context.keep(noHold).release?.();
    const { control } = await findControl(query, context);
    const active = activeElementOf(dom.ownerDocument(control));
    await blurAndWait(active && containsDeep(control, active) ? (active as HTMLElement) : undefined, context);
    return null;
  },

  async checkOption({ query, choice, chosen }, context) {
    const { control, look } = await findControl(query, context);
    const option = pickOption(subjectOptions(look), choice, control);
    const state = isChosen(option);
    if (state === chosen) return null;
    const phrase =
      state === null
        ? 'tells no state: it has no aria-checked, aria-pressed or aria-selected'
        : `is ${state ? '' : 'not '}chosen`;
    throw unfit(control, look, `The option ${quote(labelOfOption(option))} ${phrase}.`, () => listOptions(look));
  },

  async turnPage({ query, index }, context) {
    const { target, control, look } = await findControl(query, context);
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
    const { target, control, look } = await findControl(query, context);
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
