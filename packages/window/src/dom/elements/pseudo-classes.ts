import { isDisabled, mayBeDisabled } from '../forms/control';
import { pageOf } from '../page';
import { childrenOf, COMMENT, containsDeep, DOCUMENT, retarget } from '../tree/links';
import { isDefined } from './custom-elements';
import { focusedIn } from './focus';
import { internalsOf } from './internals';
import { isModal, isOpenPopover } from './top-layer';

type Test = (element: HTMLInputElement, argument: string) => boolean;

const isField = (element: Element): boolean => /^(input|select|textarea)$/.test(element.localName);
const isLink: Test = (element) => /^(a|area)$/.test(element.localName) && element.hasAttribute('href');
const never: Test = () => false;

const hasFocus: Test = (element) => {
  const focused = focusedIn(element);
  return focused !== null && retarget(focused, element) === element;
};

function isWritable(element: HTMLInputElement): boolean {
  const takesText =
    element.localName === 'textarea' ||
    (element.localName === 'input' &&
      !/button|checkbox|color|file|hidden|image|radio|range|reset|submit/.test(element.type));
  return takesText ? !element.readOnly && !isDisabled(element) : element.isContentEditable === true;
}

function hasValidity(element: HTMLInputElement, valid: boolean): boolean {
  if (!/^(form|fieldset)$/.test(element.localName))
    return element.willValidate === true && element.validity.valid === valid;
  const controls = [...(element as unknown as HTMLFormElement).elements] as HTMLInputElement[];
  return controls.every((control) => !control.willValidate || control.validity.valid) === valid;
}

function inherited(element: Element, attribute: string): string {
  return element.closest(`[${attribute}]`)?.getAttribute(attribute)?.toLowerCase() ?? '';
}

const tests: Record<string, Test> = {
  root: (element) => element.parentNode?.nodeType === DOCUMENT,
  empty: (element) => childrenOf(element).every((child) => child.nodeType === COMMENT || child.nodeValue === ''),
  defined: (element) => isDefined(element),
  state: (element, name) => internalsOf(element)?.states.has(name) === true,
  link: isLink,
  'any-link': isLink,
  target: (element) => element.id !== '' && `#${element.id}` === pageOf(element)?.url.hash,
  lang: (element, language) => `${inherited(element, 'lang')}-`.startsWith(`${language.toLowerCase()}-`),
  dir: (element, direction) => (inherited(element, 'dir') === 'rtl' ? 'rtl' : 'ltr') === direction,
  hover: (element) => containsDeep(element, pageOf(element)?.hovered ?? null),
  active: (element) => containsDeep(element, pageOf(element)?.pressed ?? null),
  focus: hasFocus,
  'focus-visible': hasFocus,
  'focus-within': (element) => containsDeep(element, focusedIn(element)),
  modal: (element) => isModal(element),
  'popover-open': (element) => isOpenPopover(element),
  open: (element) => /^(details|dialog)$/.test(element.localName) && element.hasAttribute('open'),
  checked: (element) =>
    element.localName === 'option'
      ? (element as unknown as HTMLOptionElement).selected
      : element.localName === 'input' && /checkbox|radio/.test(element.type) && element.checked,
  indeterminate: (element) =>
    element.localName === 'progress'
      ? !element.hasAttribute('value')
      : element.localName === 'input' && element.indeterminate,
  default: (element) => element.hasAttribute(element.localName === 'option' ? 'selected' : 'checked'),
  disabled: (element) => isDisabled(element),
  enabled: (element) => mayBeDisabled(element) && !isDisabled(element),
  required: (element) => isField(element) && element.required,
  optional: (element) => isField(element) && !element.required,
  'read-write': isWritable,
  'read-only': (element) => !isWritable(element),
  'placeholder-shown': (element) => isField(element) && element.hasAttribute('placeholder') && element.value === '',
  valid: (element) => hasValidity(element, true),
  invalid: (element) => hasValidity(element, false),
  'in-range': (element) =>
    /^(number|range)$/.test(element.type) && !element.validity.rangeOverflow && !element.validity.rangeUnderflow,
  'out-of-range': (element) => isField(element) && (element.validity.rangeOverflow || element.validity.rangeUnderflow),
  ...Object.fromEntries(
    ['visited', 'autofill', '-webkit-autofill', 'fullscreen', 'host', 'host-context', 'user-valid', 'user-invalid'].map(
      (name) => [name, never],
    ),
  ),
};

/** The pseudo-classes that depend on an element's state, and not only on its place among its siblings. */
export const pseudoClasses = new Map(Object.entries(tests)) as Map<
  string,
  (element: Element, argument: string) => boolean
>;
