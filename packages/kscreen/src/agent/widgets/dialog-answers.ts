// The web has no mark for a dialog's positive or negative button, so each is known by its words and the question's.
import type { DialogButton } from '../../protocol/widgets';
import { nameOf } from '../dom/controls';
import { dom } from '../dom/standard';
import { preferring } from './widget';

/** These answer any question in the same way. */
const AFFIRMS = /^(ok|okay|yes|confirm)\b/i;
const DENIES = /^(no|not now)\b/i;
/** These depend on it: "Cancel" may be the very thing that is asked. */
const ACCEPTS = /^(accept|agree|allow|apply|continue|done|save|submit)\b/i;
const DECLINES = /^(cancel|decline|deny|disagree|reject)\b/i;
/** These most often leave things as they are, so being the last button left does not make one positive. */
const RETREATS =
  /^(keep|stay|(go )?back|return|resume|never ?mind|don.t|do not|(maybe )?later|skip|continue \w+ing)\b/i;
const CLOSES = /^((close|dismiss)( (dialog|modal|notification))?|[x×✕✖])$/i;

const says =
  (pattern: RegExp) =>
  (button: Element): boolean =>
    pattern.test(nameOf(button)) || pattern.test(dom.getAttribute(button, 'value') ?? '');

export const isCloser = says(CLOSES);

/** Leaves out the button that closes, and a bare icon, which is most often that too. */
export const answersAmong = (buttons: Element[]): Element[] =>
  preferring(buttons, (one) => !isCloser(one) && nameOf(one) !== '');

const only = (found: Element[]): Element | undefined => (found.length === 1 ? found[0] : undefined);

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}'’]+/gu) ?? [];

/** Whether the button begins with a word of the question, as "Delete" does under "Delete the note?". */
const echoes = (button: Element, question: string): boolean =>
  wordsOf(question).includes(wordsOf(nameOf(button))[0] ?? '');

function positiveOf(answers: Element[], question: string): Element | undefined {
  const affirming = answers.filter(says(AFFIRMS));
  if (affirming.length > 0) return only(affirming);
  const open = answers.filter((one) => !says(DENIES)(one) && !isCloser(one));
  const asked = open.filter((one) => echoes(one, question));
  const others = open.filter((one) => !says(DECLINES)(one));
  const forward = others.filter((one) => !says(RETREATS)(one));
  if (asked.some(says(DECLINES))) {
    // Under "Cancel the order?", "Cancel the order" answers yes, and a bare "Cancel" could mean either.
    const whole = only(open.filter(says(DECLINES)));
    return whole && forward.length === 0 && wordsOf(nameOf(whole)).length > 1 ? whole : undefined;
  }
  const accepting = only(forward.filter(says(ACCEPTS)));
  if (accepting) return asked.length === 0 || asked.includes(accepting) ? accepting : undefined;
  if (others.length !== 1)
    return others.every((one) => asked.includes(one) || says(RETREATS)(one)) ? only(asked) : undefined;
  // "Cancel the order" may be what is asked in other words, and so may the way out of any dialog that offers a retreat.
  const mayBeRetreat =
    forward.length === 0 || open.some((one) => says(DECLINES)(one) && wordsOf(nameOf(one)).length > 1);
  return asked.length > 0 || answers.length === 1 || !mayBeRetreat ? others[0] : undefined;
}

function negativeOf(rest: Element[], question: string, positive: Element | undefined): Element | undefined {
  const isDoubtful = (one: Element): boolean => !positive && (echoes(one, question) || wordsOf(nameOf(one)).length > 1);
  const declining = rest.filter((one) => says(DENIES)(one) || (says(DECLINES)(one) && !isDoubtful(one)));
  if (declining.length > 0) return only(declining);
  return positive && rest.length === 1 ? rest.find(says(RETREATS)) : undefined;
}

/** `question` is the dialog's title, and whatever else in it ends in a question mark. */
export function answersOf(buttons: Element[], question: string): Partial<Record<DialogButton, Element>> {
  const answers = answersAmong(buttons);
  const positiveButton = positiveOf(answers, question);
  const rest = answers.filter((one) => one !== positiveButton && !isCloser(one));
  const negativeButton = negativeOf(rest, question, positiveButton) ?? only(buttons.filter(isCloser));
  const neutral = rest.filter((one) => one !== negativeButton && !says(DENIES)(one) && !says(DECLINES)(one));
  return { positiveButton, negativeButton, neutralButton: positiveButton && only(neutral) };
}
