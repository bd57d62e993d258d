// What form controls have in common, and the simple ones: buttons, labels and field sets.
import { customFormChanged } from '../elements/custom-elements';
import { invokeTarget } from '../elements/top-layer';
import { dispatch } from '../events/dispatch';
import { FLIGHT, type Event } from '../events/event';
import { eventClasses } from '../events/event-classes';
import { stateFor, type Members } from '../members';
import { attributeValue } from '../tree/attributes';
import { live } from '../item-list';
import { cachedSearch, liveElements, NodeList, type HTMLCollection } from '../tree/collections';
import { ancestorNamed, findElement, findElements, nameOf, rootOf } from '../tree/links';
import { elementWithId } from '../tree/parent-node';
import { ON_ATTRIBUTE, ON_CLICK, type Activation } from '../tree/steps';
import { isCustomControl, isDisabled } from './disabled';
import { resetForm, submitForm } from './form';

const LISTED = new Set(['button', 'fieldset', 'input', 'object', 'output', 'select', 'textarea']);

export const isListed = (element: Element): boolean => LISTED.has(nameOf(element)) || isCustomControl(element);

function isLabelable(element: Element): boolean {
  if (element.localName === 'input') return (element as HTMLInputElement).type !== 'hidden';
  return /^(button|meter|output|progress|select|textarea)$/.test(element.localName) || isCustomControl(element);
}

export function formOf(control: Element): HTMLFormElement | null {
  const id = attributeValue(control, 'form');
  const form =
    id === null || !control.isConnected ? ancestorNamed(control, 'form') : elementWithId(rootOf(control), id);
  return form?.localName === 'form' ? (form as HTMLFormElement) : null;
}

export const labelsOf = stateFor((control: Element) => {
  const isOwn = (label: Element): boolean =>
    nameOf(label) === 'label' &&
    (label.hasAttribute('for') ? label.getAttribute('for') === control.id : label.contains(control)) &&
    (label as HTMLLabelElement).control === control;
  const search = (): Element[] => {
    const root = rootOf(control);
    return [...(isOwn(root as Element) ? [root as Element] : []), ...findElements(root, isOwn)];
  };
  return live(new NodeList(cachedSearch(search))) as unknown as globalThis.NodeList;
});

export const formOwnerMembers: Members<Element> = {
  get form(): Element | null {
    return formOf(this);
  },
};

export const labelledMembers: Members<Element> = {
  get labels(): globalThis.NodeList | null {
    return isLabelable(this) ? labelsOf(this) : null;
  },
};

export const legendMembers: Members<Element> = {
  get form(): Element | null {
    return this.parentElement?.localName === 'fieldset' ? formOf(this.parentElement) : null;
  },
};

/** What a click does to a `<button>`, or to an `<input>` that is one. */
export function pressButton(button: HTMLButtonElement | HTMLInputElement): void {
  if (isDisabled(button)) return;
  const { form, type } = button;
  if (form && type === 'reset') resetForm(form);
  else if (form && type !== 'button') submitForm(form, button);
  else invokeTarget(button);
}

export const buttonMembers: Members<HTMLButtonElement> = {
  [ON_CLICK](): Activation {
    return { run: () => pressButton(this) };
  },
};

export const fieldSetMembers: Members<Element> = {
  get type(): string {
    return 'fieldset';
  },
  [ON_ATTRIBUTE](name: string): void {
    if (name === 'disabled') findElements(this, isCustomControl).forEach(customFormChanged);
  },
  get elements(): HTMLCollection {
    return liveElements(() => findElements(this, isListed));
  },
};

const INTERACTIVE =
  'a[href], audio[controls], button, details, embed, iframe, img[usemap], input:not([type=hidden i]), label, select, textarea, video[controls]';

export const labelMembers: Members<HTMLLabelElement> = {
  get control(): Element | null {
    const control = this.hasAttribute('for')
      ? elementWithId(rootOf(this), this.htmlFor)
      : findElement(this, isLabelable);
    return control && isLabelable(control) ? control : null;
  },
  get form(): Element | null {
    return this.control && formOf(this.control);
  },
  [ON_CLICK](event: MouseEvent): Activation {
    const path = (event as unknown as Event)[FLIGHT].path as Element[];
    const run = (): void => {
      const { control } = this;
      const isTaken = path.slice(0, path.indexOf(this)).some((node) => node === control || node.matches?.(INTERACTIVE));
      if (!control || isTaken || isDisabled(control)) return;
      control.focus();
      dispatch(control, new eventClasses.PointerEvent('click', event));
    };
    return { run };
  },
};
