import { runInThisContext } from 'node:vm';
import { FORM_VALUE, internalsOf } from '../elements/internals';
import { fire } from '../events/fire';
import { ancestorNamed } from '../tree/links';
import { isDisabled } from './disabled';
import { controlsOf, requireSubmitter } from './form';
import { typeError } from '../type-error';

type Entry = [name: string, value: FormDataEntryValue];

function valuesOf(control: HTMLInputElement, submitter: Element | null | undefined): FormDataEntryValue[] {
  const { type } = control;
  if (control.localName === 'select') {
    return [...(control as unknown as HTMLSelectElement).selectedOptions]
      .filter((it) => !isDisabled(it))
      .map((it) => it.value);
  }
  if (type === 'file')
    return control.files?.length ? [...control.files] : [new File([], '', { type: 'application/octet-stream' })];
  if (/^(submit|image|reset|button)$/.test(type)) return control === submitter ? [control.value] : [];
  if (type === 'checkbox' || type === 'radio') return control.checked ? [control.value] : [];
  return /^(input|textarea)$/.test(control.localName) ? [control.value] : [];
}

function entriesOf(control: HTMLInputElement, submitter: Element | null | undefined): Entry[] {
  const name = control.getAttribute('name');
  const custom = internalsOf(control)?.[FORM_VALUE];
  if (isDisabled(control) || ancestorNamed(control, 'datalist')) return [];
  if (custom && typeof custom === 'object' && 'getAll' in custom) return [...custom];
  if (control.type === 'image')
    return control === submitter ? ['x', 'y'].map((axis) => [name ? `${name}.${axis}` : axis, '0']) : [];
  if (!name) return [];
  if (control.type === 'hidden' && name.toLowerCase() === '_charset_') return [[name, 'UTF-8']];
  const entries = (custom === undefined || custom === null ? valuesOf(control, submitter) : [custom]).map(
    (value): Entry => [name, value],
  );
  const dirName = control.getAttribute('dirname');
  return dirName && entries.length > 0
    ? [...entries, [dirName, control.matches(':dir(rtl)') ? 'rtl' : 'ltr']]
    : entries;
}

const beingRead = new WeakSet<Element>();

const formDataClass = (Base: typeof FormData): typeof FormData =>
  class FormData extends Base {
    constructor(form?: HTMLFormElement, submitter?: HTMLElement | null) {
      super();
      if (form === undefined) return;
      if (form?.localName !== 'form') throw typeError("FormData: parameter 1 is not of type 'HTMLFormElement'.");
      if (submitter) requireSubmitter(form, submitter);
      if (beingRead.has(form)) throw new DOMException('The form is already being read.', 'InvalidStateError');
      for (const [name, value] of controlsOf(form).flatMap((it) => entriesOf(it, submitter))) this.append(name, value);
      beingRead.add(form);
      fire(form, 'formdata', { bubbles: true, formData: this }, 'FormDataEvent');
      beingRead.delete(form);
    }

    static override [Symbol.hasInstance](value: unknown): boolean {
      return Object.prototype.isPrototypeOf.call(Base.prototype, value as object);
    }
  };

let PageFormData: typeof FormData | undefined;

/**
 * Node's `FormData`, so that `fetch` takes it, taught to read a form. Node loads its whole HTTP client along with it, so
 * it is fetched only when asked for.
 */
export const pageFormData = (): typeof FormData =>
  (PageFormData ??= formDataClass(runInThisContext('FormData') as typeof FormData));
