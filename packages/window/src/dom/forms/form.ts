import { fire } from '../events/fire';
import { accessors, stateFor, type Members } from '../members';
import { pageOf } from '../page';
import { cachedSearch, HTMLCollection, live, NodeList } from '../tree/collections';
import { ancestorNamed, findElements, rootOf } from '../tree/links';
import { formOf, isListed } from './control';
import { destinationOf, settingOf } from './destination';
import { entriesOf } from './form-data';
import { resetInput } from './input';
import { resetSelect } from './select';
import { fieldState } from './text-field';
import { checkValidity } from './validity';

type Control = HTMLInputElement & { formResetCallback?(): void };

const controlSearch = stateFor((form: Element) =>
  cachedSearch(() => findElements<Control>(rootOf(form), (it) => isListed(it) && formOf(it) === form)),
);
const controlsOf = (form: Element): Control[] => controlSearch(form)();

export class RadioNodeList extends NodeList {
  get value(): string {
    return ([...this] as Control[]).find((radio) => radio.checked)?.value ?? '';
  }

  set value(value: string) {
    for (const radio of [...this] as Control[]) if (radio.value === value) radio.checked = true;
  }
}

export class HTMLFormControlsCollection extends HTMLCollection {
  override namedItem(name: string): unknown {
    const named = [...this].filter((control) => control.id === name || control.getAttribute('name') === name);
    return named.length > 1 ? live(new RadioNodeList(() => named)) : (named[0] ?? null);
  }
}

const controlCollection = stateFor((form: Element) => live(new HTMLFormControlsCollection(() => controlsOf(form))));

/** Stands between `HTMLFormElement` and `HTMLElement`, so that `form.email` and `form[0]` find controls. */
export function namedControls(parent: object): object {
  return new Proxy(Object.create(parent) as object, {
    get(target, key, form: Element) {
      const isName =
        typeof key === 'string' && !(key in target) && Object.hasOwn(form, 'nodeType') && !key.startsWith('_');
      if (!isName || key in HTMLFormControlsCollection.prototype) return Reflect.get(target, key, form);
      return Reflect.get(controlCollection(form), key);
    },
  });
}

/** A control hides the form's own property of the same name. These are the names that controls commonly have. */
export const hidableMembers = accessors<Element>(['name', 'title'], (name) => ({
  get(): unknown {
    return controlCollection(this).namedItem(name) ?? this.getAttribute(name) ?? '';
  },
  set(value: string): void {
    this.setAttribute(name, value);
  },
}));

function send(form: HTMLFormElement, submitter?: Control | null): void {
  const method = settingOf(form, submitter, 'method').toLowerCase();
  if (method === 'dialog')
    ancestorNamed<HTMLDialogElement>(form, 'dialog')?.close(submitter?.getAttribute('value') ?? undefined);
  const url = destinationOf(form, submitter);
  if (!url || !form.isConnected) return;
  if (method !== 'post' && url.protocol !== 'javascript:') {
    const pairs = entriesOf(form, submitter).map(([name, value]) => [
      name,
      typeof value === 'string' ? value : value.name,
    ]);
    url.search = `?${new URLSearchParams(pairs).toString()}`;
  }
  pageOf(form)?.navigate(url.href);
}

const invalidIn = (form: Element): Control[] => controlsOf(form).filter((control) => !checkValidity(control));

export const formMembers: Members<HTMLFormElement> = {
  get elements(): HTMLCollection {
    return controlCollection(this);
  },
  get length(): number {
    return controlsOf(this).length;
  },
  [Symbol.iterator](): Iterator<Element> {
    return controlsOf(this).values();
  },
  checkValidity(): boolean {
    return invalidIn(this).length === 0;
  },
  reportValidity(): boolean {
    const [first] = invalidIn(this);
    first?.focus();
    return first === undefined;
  },
  submit(): void {
    send(this);
  },
  requestSubmit(submitter: Control | null = null): void {
    if (!this.isConnected || !(this.noValidate || submitter?.formNoValidate || this.reportValidity())) return;
    if (fire(this, 'submit', { bubbles: true, cancelable: true, submitter }, 'SubmitEvent')) send(this, submitter);
  },
  reset(): void {
    if (!fire(this, 'reset', { bubbles: true, cancelable: true })) return;
    for (const control of controlsOf(this)) {
      fieldState(control).value = undefined;
      if (control.localName === 'input') resetInput(control);
      if (control.localName === 'select') resetSelect(control);
      control.formResetCallback?.();
    }
  },
};
