import { fire } from '../events/fire';
import { stateFor, type Members } from '../members';
import { pageOf } from '../page';
import { live, NAMED } from '../item-list';
import { cachedSearch, HTMLCollection, NodeList } from '../tree/collections';
import { ancestorNamed, findElements, rootOf } from '../tree/links';
import { formOf, isListed } from './control';
import { destinationOf, settingOf } from './destination';
import { pageFormData } from './form-data';
import { resetInput } from './input';
import { resetOutput } from './output';
import { resetSelect } from './select';
import { resetField } from './text-field';
import { checkValidity } from './validity';
import { typeError } from '../type-error';

type Control = HTMLInputElement & { formResetCallback?(): void };

const controlSearch = stateFor((form: Element) =>
  cachedSearch(() => findElements<Control>(rootOf(form), (it) => isListed(it) && formOf(it) === form)),
);
export const controlsOf = (form: Element): Control[] => controlSearch(form)();

const radiosIn = (list: Iterable<Node>): Control[] => ([...list] as Control[]).filter(({ type }) => type === 'radio');

export class RadioNodeList extends NodeList {
  get value(): string {
    return radiosIn(this).find((radio) => radio.checked)?.value ?? '';
  }

  set value(value: string) {
    const radio = radiosIn(this).find((it) => it.value === String(value));
    if (radio) radio.checked = true;
  }
}

export class HTMLFormControlsCollection extends HTMLCollection {
  override namedItem(name: string): unknown {
    return this[NAMED](String(name));
  }

  override [NAMED](name: string): unknown {
    const search = (): Element[] =>
      [...this].filter((control) => name !== '' && (control.id === name || control.getAttribute('name') === name));
    const named = search();
    if (named.length < 2) return named[0] ?? null;
    return live(new RadioNodeList(cachedSearch(search)));
  }
}

const elementSearch = stateFor((form: Element) =>
  cachedSearch(() => controlsOf(form).filter((it) => it.localName !== 'input' || it.type !== 'image')),
);
export const controlCollection = stateFor((form: Element) => live(new HTMLFormControlsCollection(elementSearch(form))));

function send(form: HTMLFormElement, submitter?: Control | null): void {
  const method = settingOf(form, submitter, 'method').toLowerCase();
  if (method === 'dialog')
    ancestorNamed<HTMLDialogElement>(form, 'dialog')?.close(submitter?.getAttribute('value') ?? undefined);
  const url = destinationOf(form, submitter);
  if (!url || !form.isConnected) return;
  const data = new (pageFormData())(form, submitter);
  const fields = new URLSearchParams(
    [...data].map(([name, value]) => [name, typeof value === 'string' ? value : value.name]),
  );
  if (method !== 'post' && url.protocol !== 'javascript:') url.search = `?${fields.toString()}`;
  const isMultipart = settingOf(form, submitter, 'enctype').toLowerCase() === 'multipart/form-data';
  pageOf(form)?.navigate(url.href, false, method !== 'post' ? undefined : isMultipart ? data : fields);
}

const invalidIn = (form: Element): Control[] => controlsOf(form).filter((control) => !checkValidity(control));

function reportValidity(form: Element): boolean {
  const [first] = invalidIn(form);
  first?.focus();
  return first === undefined;
}

/** A listener cannot start again what it is being told of. */
const [submitting, resetting] = [new WeakSet<Element>(), new WeakSet<Element>()];

export function submitForm(form: HTMLFormElement, submitter: Element | null): void {
  if (!form.isConnected || submitting.has(form)) return;
  submitting.add(form);
  const isValid = form.hasAttribute('novalidate') || submitter?.hasAttribute('formnovalidate') || reportValidity(form);
  const goesAhead = isValid && fire(form, 'submit', { bubbles: true, cancelable: true, submitter }, 'SubmitEvent');
  submitting.delete(form);
  if (goesAhead) send(form, submitter as Control | null);
}

export function resetForm(form: Element): void {
  if (resetting.has(form)) return;
  resetting.add(form);
  const goesAhead = fire(form, 'reset', { bubbles: true, cancelable: true });
  resetting.delete(form);
  for (const control of goesAhead ? controlsOf(form) : []) {
    resetField(control);
    if (control.localName === 'input') resetInput(control);
    if (control.localName === 'select') resetSelect(control);
    if (control.localName === 'output') resetOutput(control);
    control.formResetCallback?.();
  }
}

export function requireSubmitter(form: Element, submitter: Element): void {
  if (!/^(button|input)$/.test(submitter.localName) || !/^(submit|image)$/.test((submitter as Control).type))
    throw typeError('The element is not a submit button.');
  if (formOf(submitter) !== form) throw new DOMException('The button is not of this form.', 'NotFoundError');
}

export const formMembers: Members<HTMLFormElement> = {
  get elements(): HTMLCollection {
    return controlCollection(this);
  },
  get length(): number {
    return controlCollection(this).length;
  },
  [Symbol.iterator](): Iterator<Element> {
    return controlCollection(this)[Symbol.iterator]();
  },
  checkValidity(): boolean {
    return invalidIn(this).length === 0;
  },
  reportValidity(): boolean {
    return reportValidity(this);
  },
  submit(): void {
    send(this);
  },
  requestSubmit(submitter: Element | null = null): void {
    if (submitter) requireSubmitter(this, submitter);
    submitForm(this, submitter);
  },
  reset(): void {
    resetForm(this);
  },
};
