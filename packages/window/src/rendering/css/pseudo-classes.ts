import { type Test, Trigger } from './subject';

export interface PseudoClass {
  readonly test: Test;
  readonly trigger?: number;
  /** An attribute, of the element or of an ancestor, that decides the test. */
  readonly attribute?: string;
}

const CONTROLS = new Set(['input', 'select', 'textarea', 'button', 'fieldset', 'optgroup', 'option']);
const control = (element: Element): HTMLInputElement => element as HTMLInputElement;

/** Asks the DOM, which may not know the pseudo-class. */
function domMatches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    return false;
  }
}

const isDisabled: Test = ({ element, tag }) =>
  CONTROLS.has(tag) && (element.hasAttribute('disabled') || element.closest('fieldset[disabled]') !== null);
const isEditable: Test = ({ element, tag }, context) =>
  tag === 'input' || tag === 'textarea'
    ? !element.hasAttribute('readonly') && !isDisabled(context.subjectOf(element), context)
    : element.closest('[contenteditable]:not([contenteditable=false])') !== null;
const isLink: Test = ({ element, tag }) => (tag === 'a' || tag === 'area') && element.hasAttribute('href');
const isFocused: Test = ({ element }, { focused }) =>
  focused[0] === element || (element.shadowRoot?.activeElement != null && focused.includes(element));
const validity = (element: Element): boolean | undefined => {
  if (element.localName === 'form') return [...element.querySelectorAll('*')].every((each) => validity(each) !== false);
  return control(element).willValidate ? control(element).validity.valid : undefined;
};

const polled = (test: (element: Element) => boolean): PseudoClass => ({
  test: ({ element }) => test(element),
  trigger: Trigger.Read,
});
const interactive = (test: Test): PseudoClass => ({ test, trigger: Trigger.Interaction });
const structural = (test: (element: Element) => boolean): PseudoClass => ({
  test: ({ element }) => test(element),
  trigger: Trigger.Mutation,
});

const NEVER =
  'visited autofill -webkit-autofill fullscreen -webkit-full-screen picture-in-picture user-valid user-invalid ' +
  'window-inactive horizontal vertical';

/** The pseudo-classes that take no argument, but for those that count siblings. */
export const PSEUDO_CLASSES: ReadonlyMap<string, PseudoClass> = new Map<string, PseudoClass>([
  ...NEVER.split(' ').map((name): [string, PseudoClass] => [name, { test: () => false }]),
  ...['root', 'scope'].map((name): [string, PseudoClass] => [
    name,
    { test: ({ element, domParent }) => !domParent && element === element.ownerDocument.documentElement },
  ]),
  ...Object.entries<PseudoClass>({
    hover: interactive(({ element }, { hovered }) => hovered.has(element)),
    active: interactive(({ element }, { active }) => active.has(element)),
    focus: interactive(isFocused),
    // A click shows no focus ring, except in a text field.
    'focus-visible': interactive(
      ({ element, tag }, { focused, hovered }) =>
        focused[0] === element && (tag === 'input' || tag === 'textarea' || !hovered.has(element)),
    ),
    'focus-within': interactive(({ element }, { focused }) => focused.includes(element)),
    empty: structural((element) =>
      [...element.childNodes].every((child) => child.nodeType === 8 || child.nodeValue === ''),
    ),
    link: { test: isLink, attribute: 'href' },
    'any-link': { test: isLink, attribute: 'href' },
    disabled: { test: isDisabled, attribute: 'disabled' },
    enabled: {
      test: (subject, context) => CONTROLS.has(subject.tag) && !isDisabled(subject, context),
      attribute: 'disabled',
    },
    required: { test: ({ element }) => element.hasAttribute('required'), attribute: 'required' },
    optional: {
      test: ({ element, tag }) => CONTROLS.has(tag) && !element.hasAttribute('required'),
      attribute: 'required',
    },
    open: { test: ({ element }) => element.hasAttribute('open'), attribute: 'open' },
    'read-write': { test: isEditable, trigger: Trigger.Mutation },
    'read-only': { test: (subject, context) => !isEditable(subject, context), trigger: Trigger.Mutation },
    default: structural((element) => element.hasAttribute('checked') || element.hasAttribute('selected')),
    checked: polled((element) =>
      element.localName === 'option'
        ? (element as HTMLOptionElement).selected
        : element.localName === 'input' && control(element).checked,
    ),
    indeterminate: polled((element) => element.localName === 'input' && control(element).indeterminate === true),
    'placeholder-shown': polled((element) => element.hasAttribute('placeholder') && control(element).value === ''),
    valid: polled((element) => validity(element) === true),
    invalid: polled((element) => validity(element) === false),
    'in-range': polled((element) => domMatches(element, ':in-range')),
    'out-of-range': polled((element) => domMatches(element, ':out-of-range')),
    modal: polled((element) => domMatches(element, ':modal')),
    'popover-open': polled((element) => domMatches(element, ':popover-open')),
    target: polled(({ id, ownerDocument }) => id !== '' && ownerDocument.defaultView?.location?.hash === `#${id}`),
    defined: polled(
      ({ localName, ownerDocument }) =>
        !localName.includes('-') || ownerDocument.defaultView?.customElements.get(localName) !== undefined,
    ),
  }),
]);

/** `:dir()` and `:lang()`, which the nearest element with that attribute decides. */
export function inheritedAttribute(attribute: 'dir' | 'lang', argument: string): PseudoClass {
  const wanted = argument
    .replace(/["']/g, '')
    .toLowerCase()
    .split(/\s*,\s*/);
  const test: Test = ({ element }) => {
    const value = element.closest(`[${attribute}]`)?.getAttribute(attribute)?.toLowerCase() ?? '';
    const actual = attribute === 'dir' && value !== 'rtl' ? 'ltr' : value;
    return wanted.some((each) => actual === each || actual.startsWith(`${each}-`));
  };
  return { test, attribute };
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
