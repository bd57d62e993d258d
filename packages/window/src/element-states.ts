// The pseudo-classes that an element's own state decides, for both `querySelector` and the cascade. Only standard members
// are used, so that they serve a jsdom window too.
import { internalsOf } from './dom/elements/internals';
import { isModal, isOpenPopover } from './dom/elements/top-layer';
import { isDisabled, mayBeDisabled } from './dom/forms/disabled';
import { fragmentTargetOf } from './fragment-target';

export interface ElementState {
  test(element: HTMLInputElement, argument: string): boolean;
  /** The attribute, of the element or of an ancestor, that alone can change the answer. */
  readonly attribute?: string;
  /** Otherwise, whether a change of the DOM comes with each change of the answer, or nothing tells of it. */
  readonly changes?: 'with the DOM' | 'silently';
}

type Test = ElementState['test'];

const NEVER = `visited autofill -webkit-autofill fullscreen -webkit-full-screen picture-in-picture user-valid user-invalid
  window-inactive horizontal vertical`;

const isField = ({ localName }: Element): boolean => /^(input|select|textarea)$/.test(localName);
const isLink: Test = (element) => /^(a|area)$/.test(element.localName) && element.hasAttribute('href');

function isWritable(element: HTMLInputElement): boolean {
  const takesText =
    element.localName === 'textarea' ||
    (element.localName === 'input' &&
      !/button|checkbox|color|file|hidden|image|radio|range|reset|submit/.test(element.type));
  return takesText ? !element.readOnly && !isDisabled(element) : element.isContentEditable === true;
}

/** Undefined for an element that is not validated. */
function validityOf(element: Element): boolean | undefined {
  if (/^(form|fieldset)$/.test(element.localName)) {
    const controls = Reflect.get(Object.getPrototypeOf(element) as object, 'elements', element) as Iterable<Element>;
    return [...controls].every((control) => control.localName === 'fieldset' || validityOf(control) !== false);
  }
  const { willValidate, validity } = internalsOf(element) ?? (element as HTMLInputElement);
  return willValidate === true ? validity.valid : undefined;
}

/** Undefined for an element that has no range. */
function isInRange(element: HTMLInputElement): boolean | undefined {
  if (element.localName !== 'input' || !element.willValidate) return undefined;
  const isLimited =
    /^(number|date|time|month|week|datetime-local)$/.test(element.type) && Boolean(element.min || element.max);
  return isLimited || element.type === 'range'
    ? !element.validity.rangeOverflow && !element.validity.rangeUnderflow
    : undefined;
}

function isIndeterminate(element: HTMLInputElement): boolean {
  if (element.localName !== 'input') return element.localName === 'progress' && !element.hasAttribute('value');
  if (element.type !== 'radio') return element.type === 'checkbox' && element.indeterminate;
  const inputs = element.name ? [...(element.getRootNode() as ParentNode).querySelectorAll('input')] : [];
  return ![element, ...inputs].some(
    (it) => it.type === 'radio' && it.checked && it.name === element.name && it.form === element.form,
  );
}

function isDefault(element: HTMLInputElement): boolean {
  if (element.localName === 'option') return element.hasAttribute('selected');
  if (!/^(input|button)$/.test(element.localName)) return false;
  if (/^(checkbox|radio)$/.test(element.type)) return element.hasAttribute('checked');
  const buttons = [...(element.form?.querySelectorAll<HTMLInputElement>('button, input') ?? [])];
  return buttons.find(({ type }) => type === 'submit' || type === 'image') === element;
}

function inherited(element: Element, attribute: string): string {
  return element.closest(`[${attribute}]`)?.getAttribute(attribute)?.toLowerCase() ?? '';
}

const speaks: Test = (element, languages) =>
  languages
    .toLowerCase()
    .split(',')
    .some((language) => `${inherited(element, 'lang')}-`.startsWith(`${language.replace(/["'\s]/g, '')}-`));

function isDefined({ localName, ownerDocument, constructor }: Element): boolean {
  return !localName.includes('-') || ownerDocument.defaultView?.customElements.get(localName) === constructor;
}

const byAttribute = (attribute: string, test: Test): ElementState => ({ test, attribute });
const structural = (test: Test): ElementState => ({ test, changes: 'with the DOM' });
const polled = (test: Test): ElementState => ({ test, changes: 'silently' });

/** Each engine adds those of the pointer, the focus and the scope, which it tracks in its own way. */
export const ELEMENT_STATES: ReadonlyMap<string, ElementState> = new Map<string, ElementState>([
  ...NEVER.split(/\s+/).map((name) => [name, { test: () => false }] as const),
  ...Object.entries<ElementState>({
    root: { test: (element) => element.parentNode === element.ownerDocument },
    link: byAttribute('href', isLink),
    'any-link': byAttribute('href', isLink),
    lang: byAttribute('lang', speaks),
    dir: byAttribute(
      'dir',
      (element, direction) => (inherited(element, 'dir') === 'rtl' ? 'rtl' : 'ltr') === direction.trim().toLowerCase(),
    ),
    disabled: byAttribute('disabled', isDisabled),
    enabled: byAttribute('disabled', (element) => mayBeDisabled(element) && !isDisabled(element)),
    required: byAttribute('required', (element) => isField(element) && element.required),
    optional: byAttribute(
      'required',
      (element) => (isField(element) || element.localName === 'button') && !element.required,
    ),
    open: byAttribute(
      'open',
      (element) => /^(details|dialog)$/.test(element.localName) && element.hasAttribute('open'),
    ),
    empty: structural((element) =>
      [...element.childNodes].every((child) => child.nodeType === child.COMMENT_NODE || child.nodeValue === ''),
    ),
    'read-write': structural(isWritable),
    'read-only': structural((element) => !isWritable(element)),
    default: structural(isDefault),
    checked: polled((element) =>
      element.localName === 'option'
        ? (element as unknown as HTMLOptionElement).selected
        : element.localName === 'input' && element.checked && /checkbox|radio/.test(element.type),
    ),
    indeterminate: polled(isIndeterminate),
    'placeholder-shown': polled(
      (element) => isField(element) && element.hasAttribute('placeholder') && element.value === '',
    ),
    valid: polled((element) => validityOf(element) === true),
    invalid: polled((element) => validityOf(element) === false),
    'in-range': polled((element) => isInRange(element) === true),
    'out-of-range': polled((element) => isInRange(element) === false),
    modal: polled(isModal),
    'popover-open': polled(isOpenPopover),
    target: polled(
      (element) =>
        (element.hasAttribute('id') || element.localName === 'a') &&
        fragmentTargetOf(element.ownerDocument) === element,
    ),
    defined: polled(isDefined),
    state: polled((element, name) => internalsOf(element)?.states.has(name) === true),
  }),
]);
