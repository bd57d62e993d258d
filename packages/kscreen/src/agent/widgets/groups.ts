// Widgets whose options are all in the page at once.
import { selectors } from '../../protocol/widgets';
import { disabledBy } from '../dom/controls';
import { dom } from '../dom/standard';
import { closest, containsDeep } from '../dom/tree';
import { offered, optionReaders } from './options';
import { controlsIn, inside, type Widget } from './widget';

/** `container` is what counts as the widget even while it has no options. */
function group(noun: string, container: string, find: (node: Element) => Element[]): Widget {
  const options = (node: Element): Element[] => offered(find(node), node);
  return {
    noun,
    controls: (node) => (dom.matches(node, container) || find(node).length > 0 ? [node] : []),
    options,
    readers: {
      ...optionReaders(options),
      enabled: (node) => !disabledBy(node) && (find(node).length === 0 || find(node).some((one) => !disabledBy(one))),
    },
  };
}

/** The outermost elements for the first selector that finds any. */
const firstOf =
  (...choices: string[]) =>
  (node: Element): Element[] =>
    choices.map((selector) => controlsIn(node, selector)).find((found) => found.length > 0) ?? [];

function tabsOf(node: Element): Element[] {
  const isInPanel = (tab: Element): boolean => {
    const panel = closest(tab, '[role=tabpanel]');
    return panel !== undefined && panel !== node && containsDeep(node, panel);
  };
  const own = inside(node, '[role=tab]').filter((tab) => !isInPanel(tab));
  // Tabs that are links have no role, and are known by the one that is marked as current.
  const isMarked = own.length === 0 && inside(node, '[aria-current], [aria-selected]').length > 0;
  return isMarked ? firstOf('a[href], button')(node) : own;
}

export const radioGroup = group('a radio group', '[role=radiogroup]', firstOf(selectors.radio));

export const chipGroup = group(
  'a group of chips',
  '[role=group], [role=radiogroup], [role=listbox], [role=toolbar], fieldset',
  firstOf(`${selectors.checkable}, [role=option]`, '[role=row][aria-selected]', 'button, [role=button]'),
);

export const tabs = group('a list of tabs', '[role=tablist]', tabsOf);

export const navigation = group(
  'a menu of links',
  'nav, [role=navigation], [role=menu], [role=menubar]',
  firstOf(`${selectors.button}, [role=menuitemradio], [role=menuitemcheckbox]`, '[role=treeitem]'),
);
