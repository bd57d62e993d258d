// Dialogs, drawers and snackbars, and their parts.
import { quote } from '../../protocol/text';
import { type DialogButton, selectors } from '../../protocol/widgets';
import { nameOf, referencedBy } from '../dom/controls';
import { dom } from '../dom/standard';
import { TextReader } from '../dom/text';
import { containsDeep, descendantsOf, selfAndAncestors } from '../dom/tree';
import type { Look } from '../matching/look';
import { Miss } from '../miss';

import { controlsLike, inside, isHidden, outermost, preferring, type Widget } from './widget';

const BUTTONS = 'button, [role=button], input[type=submit i], input[type=button i], input[type=reset i]';
const HEADINGS = 'h1, h2, h3, h4, h5, h6, [role=heading]';
const ACCEPTS = /^(ok|okay|yes|confirm|accept|agree|allow|apply|continue|done|save|submit)\b/i;
const DECLINES = /^(cancel|no|not now|decline|deny|disagree|reject)\b/i;
const CLOSES = /^((close|dismiss)( (dialog|modal|notification))?|[x×✕✖])$/i;

export const dialog: Widget = {
  noun: 'a dialog',
  // Many drawers and snackbars have no role, so any element will do.
  controls(node) {
    const found = controlsLike(selectors.dialog)(node);
    // A panel that has text of its own is no mere wrapper of a dialog inside it.
    return found.length === 1 && new TextReader(new Set(found)).textOf(node) === '' ? found : [node];
  },
  ofControl: ['visible', 'invisible', 'gone', 'displayed', 'completelyDisplayed', 'displayedPercent'],
};

/** A message that has no element of its own: what the dialog says besides its title and its buttons. */
export const prose: Widget = {
  noun: 'a message',
  controls: (node) => [node],
  readers: {
    text(control) {
      const others = [...inside(control, `[aria-hidden=true], ${BUTTONS}`), titleOf(control) ?? []].flat();
      return new TextReader(new Set(others)).textOf(control);
    },
  },
};

/** What an attribute names, on the dialog or on the wrapper that a library puts it on. */
function namedBy(control: Element, attribute: string): Element | undefined {
  const own = selfAndAncestors(control).flatMap((one) => referencedBy(one, attribute));
  return own.find((one) => containsDeep(control, one));
}

export function titleOf(control: Element): Element | undefined {
  return namedBy(control, 'aria-labelledby') ?? inside(control, HEADINGS).find((one) => !isHidden(one));
}

export const descriptionOf = (control: Element): Element | undefined => namedBy(control, 'aria-describedby');

const buttonsOf = (control: Element, selector: string = BUTTONS): Element[] =>
  outermost(inside(control, selector)).filter((one) => !isHidden(one));

const says =
  (pattern: RegExp) =>
  (button: Element): boolean =>
    pattern.test(nameOf(button)) || pattern.test(dom.getAttribute(button, 'value') ?? '');

const only = (found: Element[]): Element | undefined => (found.length === 1 ? found[0] : undefined);

/** The web has no mark for these, so each is known by its word, or by being the only one left. */
function rolesOf(buttons: Element[]): Partial<Record<DialogButton, Element>> {
  const answers = preferring(buttons, (one) => !says(CLOSES)(one));
  const negativeButton = only(answers.filter(says(DECLINES))) ?? only(buttons.filter(says(CLOSES)));
  const others = answers.filter((one) => !says(DECLINES)(one) && !says(CLOSES)(one));
  const positiveButton = only(others.filter(says(ACCEPTS))) ?? only(others);
  const neutralButton = positiveButton && only(others.filter((one) => one !== positiveButton));
  return { positiveButton, negativeButton, neutralButton };
}

/** With several buttons of unknown meaning it is not known to be absent, so that `doesNotExist` must not pass. */
function noButton(what: string, buttons: Element[], isAbsent: boolean, look: Look): Miss {
  return new Miss(
    isAbsent ? 'VIEW_NOT_FOUND' : 'AMBIGUOUS_VIEW',
    isAbsent ? `It has no ${what}.` : `Nothing tells which is its ${what}.`,
    () => ({
      details: [`Buttons: ${buttons.map((one) => quote(nameOf(one) || look.text.textOf(one))).join(', ') || 'none'}`],
      hint: buttons.length > 0 ? "Name the button by its text: button('…')." : undefined,
    }),
  );
}

export function dialogButton(control: Element, name: DialogButton, look: Look): Element {
  const buttons = buttonsOf(control);
  const roles = rolesOf(buttons);
  if (roles[name]) return roles[name];
  const isAbsent = buttons.every((one) => Object.values(roles).includes(one) || says(CLOSES)(one));
  throw noButton(name.replace('Button', ' button'), buttons, isAbsent, look);
}

export function actionOf(control: Element, look: Look): Element {
  const buttons = buttonsOf(control, `${BUTTONS}, a[href]`);
  const actions = preferring(buttons, (one) => !says(CLOSES)(one));
  if (actions.length === 1) return actions[0] as Element;
  throw noButton('action', buttons, actions.length === 0, look);
}

/** The buttons that say they open or close this element. */
export function togglesOf(node: Element, control: Element): Element[] {
  const controlled = (button: Element): Element[] =>
    ['aria-controls', 'popovertarget', 'commandfor'].flatMap((name) => referencedBy(button, name));
  return descendantsOf(dom.ownerDocument(node)).filter(
    (one) =>
      dom.matches(one, selectors.button) && controlled(one).some((target) => target === node || target === control),
  );
}

export const closersOf = (control: Element): Element[] => buttonsOf(control).filter(says(CLOSES));
