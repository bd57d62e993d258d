// Dialogs, drawers and snackbars, and their parts.
import { quote } from '../../protocol/text';
import { type DialogButton, selectors } from '../../protocol/widgets';
import { nameOf, referencedBy } from '../dom/controls';
import { dom } from '../dom/standard';
import { TextReader } from '../dom/text';
import { closest, containsDeep, descendantsOf, parentOf, selfAndAncestors } from '../dom/tree';
import type { Look } from '../matching/look';
import { Miss } from '../miss';
import { answersAmong, answersOf, isCloser } from './dialog-answers';
import { plainTextOf } from './options';
import { controlsLike, inside, isHidden, outermost, type Widget } from './widget';

const BUTTONS = 'button, [role=button], input[type=submit i], input[type=button i], input[type=reset i]';
const HEADINGS = 'h1, h2, h3, h4, h5, h6, [role=heading]';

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

/** What the dialog says besides its title and its buttons. */
function proseOf(control: Element): string {
  const others = [...inside(control, `[aria-hidden=true], ${BUTTONS}`), titleOf(control) ?? []].flat();
  return new TextReader(new Set(others)).textOf(control);
}

/** A message that has no element of its own. */
export const prose: Widget = {
  noun: 'a message',
  controls: (node) => [node],
  // A toast of one line may call that line its title.
  readers: {
    text: (control) =>
      proseOf(control) || (closest(control, selectors.liveRegion) ? plainTextOf(control, BUTTONS) : ''),
  },
};

/** What an attribute names, on the dialog or on the wrapper that a library puts it on. */
function namedBy(control: Element, attribute: string): Element | undefined {
  const own = selfAndAncestors(control).flatMap((one) => referencedBy(one, attribute));
  return own.find((one) => containsDeep(control, one));
}

/** Whether the description is the dialog's whole body, with its buttons. */
export function holdsAnswers(description: Element, control: Element): boolean {
  const answers = answersAmong(buttonsOf(control));
  return answers.length > 0 && answers.every((one) => containsDeep(description, one));
}

export function titleOf(control: Element): Element | undefined {
  return namedBy(control, 'aria-labelledby') ?? inside(control, HEADINGS).find((one) => !isHidden(one));
}

export const descriptionOf = (control: Element): Element | undefined => namedBy(control, 'aria-describedby');

const buttonsOf = (control: Element, selector: string = BUTTONS): Element[] =>
  outermost(inside(control, selector)).filter((one) => !isHidden(one));

/** What the dialog asks: its title, and each sentence that ends in a question mark. */
function questionOf(control: Element, look: Look): string {
  const title = titleOf(control);
  const questions = proseOf(control).match(/[^.!?]+\?/g) ?? [];
  return [title ? look.text.textOf(title) : '', ...questions].join(' ');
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
  const roles = answersOf(buttons, questionOf(control, look));
  if (roles[name]) return roles[name];
  const isAbsent = buttons.every((one) => Object.values(roles).includes(one) || isCloser(one));
  throw noButton(name.replace('Button', ' button'), buttons, isAbsent, look);
}

/** A toast may make only its text a live region, and keep its buttons beside that. */
function toastOf(control: Element): Element {
  const parent = parentOf(control);
  const isToast = parent && closest(parent, `${selectors.liveRegion}, [aria-modal=false]`);
  return isToast && plainTextOf(parent, BUTTONS) === plainTextOf(control, BUTTONS) ? parent : control;
}

export function actionOf(control: Element, look: Look): Element {
  const buttons = buttonsOf(toastOf(control), `${BUTTONS}, a[href]`);
  const actions = answersAmong(buttons);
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

export const closersOf = (control: Element): Element[] => buttonsOf(control).filter(isCloser);
