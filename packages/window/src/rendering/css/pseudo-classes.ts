import { ELEMENT_STATES } from '../../element-states';
import { type Test, Trigger } from './subject';

export interface PseudoClass {
  readonly test: Test;
  readonly trigger?: number;
  /** An attribute, of the element or of an ancestor, that decides the test. */
  readonly attribute?: string;
}

const isFocused: Test = ({ element }, { focused }) =>
  focused[0] === element || (element.shadowRoot?.activeElement != null && focused.includes(element));

const INTERACTIONS = new Map(
  Object.entries<Test>({
    hover: ({ element }, { hovered }) => hovered.has(element),
    active: ({ element }, { active }) => active.has(element),
    focus: isFocused,
    // A click shows no focus ring, except in a text field.
    'focus-visible': ({ element, tag }, { focused, hovered }) =>
      focused[0] === element && (tag === 'input' || tag === 'textarea' || !hovered.has(element)),
    'focus-within': ({ element }, { focused }) => focused.includes(element),
  }),
);

const TRIGGERS = { 'with the DOM': Trigger.Mutation, silently: Trigger.Read };

/** Any pseudo-class but those that take selectors or count siblings. */
export function pseudoClassNamed(name: string, argument: string): PseudoClass | undefined {
  const interaction = INTERACTIONS.get(name);
  if (interaction) return { test: interaction, trigger: Trigger.Interaction };
  const state = ELEMENT_STATES.get(name === 'scope' ? 'root' : name);
  return (
    state && {
      test: ({ element }) => state.test(element as HTMLInputElement, argument),
      trigger: state.changes && TRIGGERS[state.changes],
      attribute: state.attribute,
    }
  );
}

/** Reads `an+b` as a test of a position counted from 1. */
export function parseNth(formula: string): (position: number) => boolean {
  const text = formula.replace(/\s/g, '').toLowerCase().replace('odd', '2n+1').replace('even', '2n');
  const match = /^(?:([+-]?)(\d*)n)?([+-]?\d+)?$/.exec(text);
  if (!match) throw new SyntaxError(`"${formula}" is not of the form an+b.`);
  const step = match[1] === undefined ? 0 : Number(match[1] + (match[2] || '1'));
  const first = Number(match[3] ?? 0);
  return (position) => (step ? (position - first) / step >= 0 && (position - first) % step === 0 : position === first);
}
