import { formOf, labelsOf } from '../forms/control';
import { checkValidity, validityFrom } from '../forms/validity';
import type { Members } from '../members';
import { linkOf, SHADOW } from '../tree/links';

const attached = new WeakMap<Element, ElementInternals>();

export const internalsOf = (element: Element): ElementInternals | undefined => attached.get(element);

/** What lets a custom element take part in a form. */
export class ElementInternals {
  readonly #element: Element;
  readonly states = new Set<string>();
  validity = validityFrom({});
  validationMessage = '';
  willValidate = true;
  formValue: FormDataEntryValue | FormData | null = null;

  constructor(element: Element) {
    this.#element = element;
  }

  get shadowRoot(): ShadowRoot | null {
    return linkOf(this.#element)[SHADOW] ?? null;
  }
  get form(): HTMLFormElement | null {
    return formOf(this.#element);
  }
  get labels(): NodeList {
    return labelsOf(this.#element);
  }

  setFormValue(value: FormDataEntryValue | FormData | null): void {
    this.formValue = value;
  }

  setValidity(flags: ValidityStateFlags = {}, message = ''): void {
    this.validity = validityFrom(flags);
    this.validationMessage = this.validity.valid ? '' : message;
  }

  checkValidity(): boolean {
    return checkValidity(this.#element);
  }
  reportValidity(): boolean {
    return checkValidity(this.#element);
  }
}

export const internalsMembers: Members<Element> = {
  attachInternals(): ElementInternals {
    if (attached.has(this)) throw new DOMException('The element already has its internals.', 'NotSupportedError');
    return attached.set(this, new ElementInternals(this)).get(this)!;
  },
};
