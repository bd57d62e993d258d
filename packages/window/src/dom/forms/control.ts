// What form controls have in common, and the simple ones: buttons, labels and field sets.
import { invokeTarget } from '../elements/top-layer';
import { dispatch } from '../events/dispatch';
import { eventClasses } from '../events/event-classes';
import type { Members } from '../members';
import { attributeValue } from '../tree/attributes';
import { liveElements, staticList, type HTMLCollection } from '../tree/collections';
import { ancestorNamed, findElement, findElements, rootOf } from '../tree/links';
import { childElementsOf, elementWithId } from '../tree/parent-node';
import { ON_CLICK, type Activation } from '../tree/steps';

const isCustomControl = (element: Element): boolean =>
  element.localName.includes('-') && (element.constructor as { formAssociated?: boolean }).formAssociated === true;

export const isListed = (element: Element): boolean =>
  /^(button|fieldset|input|output|select|textarea)$/.test(element.localName) || isCustomControl(element);

export const mayBeDisabled = (element: Element): boolean =>
  /^(button|fieldset|input|optgroup|option|select|textarea)$/.test(element.localName) || isCustomControl(element);

function isLabelable(element: Element): boolean {
  if (element.localName === 'input') return (element as HTMLInputElement).type !== 'hidden';
  return /^(button|meter|output|progress|select|textarea)$/.test(element.localName) || isCustomControl(element);
}

export function isDisabled(element: Element): boolean {
  if (!mayBeDisabled(element)) return false;
  if (attributeValue(element, 'disabled') !== null) return true;
  if (element.localName.startsWith('opt')) return ancestorNamed(element, 'optgroup')?.hasAttribute('disabled') === true;
  for (let set = ancestorNamed(element, 'fieldset'); set; set = ancestorNamed(set, 'fieldset')) {
    const legend = childElementsOf(set).find((child) => child.localName === 'legend');
    if (set.hasAttribute('disabled') && !legend?.contains(element)) return true;
  }
  return false;
}

export function formOf(control: Element): HTMLFormElement | null {
  const id = attributeValue(control, 'form');
  const form = id === null ? ancestorNamed(control, 'form') : elementWithId(rootOf(control), id);
  return form?.localName === 'form' ? (form as HTMLFormElement) : null;
}

export function labelsOf(control: Element): NodeList {
  const isOwn = (label: Element): boolean =>
    (label.hasAttribute('for') ? label.getAttribute('for') === control.id : label.contains(control)) &&
    (label as HTMLLabelElement).control === control;
  return staticList(findElements(rootOf(control), (element) => element.localName === 'label' && isOwn(element)));
}

export const controlMembers: Members<Element> = {
  get form(): Element | null {
    return formOf(this);
  },
  get labels(): NodeList | null {
    return isLabelable(this) ? labelsOf(this) : null;
  },
};

/** What a click does to a `<button>`, or to an `<input>` that is one. */
export function pressButton(button: HTMLButtonElement | HTMLInputElement): void {
  if (isDisabled(button)) return;
  const { form, type } = button;
  if (form && type === 'reset') form.reset();
  else if (form && type !== 'button') form.requestSubmit(button);
  else invokeTarget(button);
}

export const buttonMembers: Members<HTMLButtonElement> = {
  [ON_CLICK](): Activation {
    return { run: () => pressButton(this) };
  },
};

export const fieldSetMembers: Members<Element> = {
  type: 'fieldset',
  get elements(): HTMLCollection {
    return liveElements(() => findElements(this, isListed));
  },
};

const INTERACTIVE = 'a[href], button, details, input, select, textarea, label';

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
    const path = event.composedPath() as Element[];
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
