import { selectors } from '../../protocol/widgets';
import { nameOf } from '../dom/controls';
import { isControl, soleControlOf } from '../dom/inner-controls';
import { dom } from '../dom/standard';
import { controlsIn, isHidden, preferring, type Widget } from './widget';

const BUTTON = `${selectors.button}, input[type=submit i], input[type=button i], input[type=reset i], input[type=image i]`;

/** Anything can be pressed, so an element that is no wrapper of one button is its own. */
function buttonOf(node: Element): Element {
  if (dom.matches(node, BUTTON)) return node;
  const [only, ...others] = preferring(controlsIn(node, BUTTON), (one) => !isHidden(one));
  if (!only || others.length > 0) return node;
  // A card that takes a click itself is more than the button in it.
  return soleControlOf(node) === only || !(isControl(node) || dom.hasAttribute(node, 'tabindex')) ? only : node;
}

export const button: Widget = {
  noun: 'a button',
  controls: (node) => [buttonOf(node)],
  readers: { name: (control, look) => nameOf(look.subject?.node ?? control) || nameOf(control) },
  // The rules for aiming know when a press on a wrapper is for what it holds.
  isPressedWhole: true,
};
