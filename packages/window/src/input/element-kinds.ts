import { lineage } from './flat-tree';

const CONTROLS = new Set(['button', 'input', 'select', 'textarea', 'option']);

export function isInput(element: Element, ...types: string[]): element is HTMLInputElement {
  return element.localName === 'input' && types.includes((element as HTMLInputElement).type);
}

export function isTextField(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return (
    element.localName === 'textarea' || isInput(element, 'text', 'search', 'url', 'tel', 'password', 'email', 'number')
  );
}

export function isDisabledControl(element: Element): boolean {
  return CONTROLS.has(element.localName) && element.matches(':disabled');
}

export function isLink(element: Element): boolean {
  return (element.localName === 'a' || element.localName === 'area') && element.hasAttribute('href');
}

/** Whether this is the `<summary>` that opens and closes its `<details>`. */
export function isSummary(element: Element): boolean {
  return element.localName === 'summary' && element.matches('details > summary:first-of-type');
}

/** The outermost `contenteditable` element that makes this one editable. */
export function editingHost(element: Element): Element | undefined {
  let host: Element | undefined;
  for (const ancestor of lineage(element)) {
    const setting = ancestor.getAttribute('contenteditable')?.toLowerCase();
    if (setting === 'false') break;
    if (setting === '' || setting === 'true' || setting === 'plaintext-only') host = ancestor;
  }
  return host;
}

/** Sets a field's value past the accessor that React puts on the element, so that React sees a person's change. */
export function setValue(field: HTMLInputElement | HTMLTextAreaElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
}
