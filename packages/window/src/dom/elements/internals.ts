import { formOf, labelsOf } from '../forms/control';
import { checkValidity, isBarred, ValidityState } from '../forms/validity';
import type { Members } from '../members';
import { linkOf, SHADOW } from '../tree/links';

const attached = new WeakMap<Element, ElementInternals>();

export const internalsOf = (element: Element): ElementInternals | undefined => attached.get(element);

export const FORM_VALUE = Symbol('formValue');

/** What lets a custom element take part in a form. */
export class ElementInternals {
  readonly #element: Element;
  readonly #states = new Set<string>();
  readonly #validity = new ValidityState(() => this.#flags);
  #flags: ValidityStateFlags = {};
  #message = '';
  [FORM_VALUE]: FormDataEntryValue | FormData | null = null;

  constructor(element: Element) {
    this.#element = element;
  }

  get states(): Set<string> {
    return this.#states;
  }
  get validity(): ValidityState {
    return this.#validity;
  }
  get validationMessage(): string {
    return this.#message;
  }
  get willValidate(): boolean {
    return !isBarred(this.#element);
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
    this[FORM_VALUE] = value;
  }

  setValidity(flags: ValidityStateFlags = {}, message = ''): void {
    this.#flags = { ...flags };
    this.#message = this.#validity.valid ? '' : message;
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
