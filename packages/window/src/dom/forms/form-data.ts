import { internalsOf } from '../elements/internals';
import { fire } from '../events/fire';
import { stateFor } from '../members';
import { isDisabled } from './control';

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

/** What a form would send. */
export function entriesOf(form: HTMLFormElement, submitter?: Element | null): Entry[] {
  return [...form.elements].flatMap((control): Entry[] => {
    const name = control.getAttribute('name');
    const custom = internalsOf(control)?.formValue;
    if (isDisabled(control)) return [];
    if (custom && typeof custom === 'object' && 'getAll' in custom) return [...custom];
    if (!name) return [];
    return (custom === undefined || custom === null ? valuesOf(control as HTMLInputElement, submitter) : [custom]).map(
      (value) => [name, value],
    );
  });
}

/** Node's `FormData`, so that `fetch` takes it, taught to read a form. */
export const formDataClass = stateFor(
  (Base: typeof FormData): typeof FormData =>
    class FormData extends Base {
      constructor(form?: HTMLFormElement, submitter?: HTMLElement | null) {
        super();
        if (form === undefined) return;
        for (const [name, value] of entriesOf(form, submitter)) this.append(name, value);
        fire(form, 'formdata', { bubbles: true, formData: this }, 'FormDataEvent');
      }

      static override [Symbol.hasInstance](value: unknown): boolean {
        return Object.prototype.isPrototypeOf.call(Base.prototype, value as object);
      }
    },
);
