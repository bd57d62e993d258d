// Which elements are a spinner's options, of those that are in the page.
import { disabledBy } from '../dom/controls';
import { dom } from '../dom/standard';
import { containsDeep, parentOf } from '../dom/tree';
import { isForScreenReaders } from '../lists/rows/markup';
import { offered } from './options';
import { isList, isOpen, listBoxOf } from './popup';
import { mayBeWindow } from './undrawn';
import { inside, isHidden, outermost } from './widget';

const OPTION = '[role=option]';
/** What the options are in each kind of popup that ARIA allows. */
const ROLES = [OPTION, '[role^=menuitem]', '[role=treeitem]', '[role=row]'];
/** What may mark the options that have no role, as they have none beside a list box for screen readers. */
const MARKS = ['[aria-selected]', '[class$=option i], [class*="option " i]'];

/** Where a person sees the options, and what tells them from all else there. With no `root`, they are what repeats. */
interface Shown {
  readonly list: Element;
  readonly root: string | undefined;
}

function seenIn(list: Element, selector: string, listBox: Element): Element[] {
  return inside(list, selector).filter((one) => list === listBox || !containsDeep(listBox, one));
}

export function shownIn(listBox: Element): Shown {
  const beside = isForScreenReaders(listBox) ? parentOf(listBox) : null;
  const list = beside ?? listBox;
  const root = (beside ? [OPTION, ...MARKS] : ROLES).find((selector) => seenIn(list, selector, listBox).length > 0);
  // A lone item with no role is a message, such as "No results".
  return { list, root: root ?? (beside || inside(list, 'li').length > 1 ? undefined : OPTION) };
}

/** The options that are in the page now. */
export function drawnOptions(control: Element): Element[] {
  if (dom.localName(control) === 'select') return Array.from((control as HTMLSelectElement).options);
  const listBox = listBoxOf(control);
  if (!listBox) return [];
  const { list, root = OPTION } = shownIn(listBox);
  return offered(outermost(seenIn(list, root, listBox)), list);
}

/** All the options, where they can be had without being shown: those of a `<select>`, or of a plain hidden list box. */
export function keptOptions(control: Element): Element[] | undefined {
  if (dom.localName(control) === 'select') return drawnOptions(control);
  const listBox = listBoxOf(control);
  if (!listBox || isOpen(control) || (isList(control) && !isHidden(control))) return undefined;
  const options = drawnOptions(control);
  // A list box for screen readers has only a few, and a disabled combobox cannot show any more than it has.
  const isPartial = isForScreenReaders(listBox) || (mayBeWindow(options, listBox) && !disabledBy(control));
  return options.length > 0 && !isPartial ? options : undefined;
}
