// Only standard members are used, so that this serves a jsdom window too.
const CONTROLS = new Set(['button', 'fieldset', 'input', 'optgroup', 'option', 'select', 'textarea']);

export const isCustomControl = ({ localName, constructor }: Element): boolean =>
  localName?.includes('-') && (constructor as { formAssociated?: boolean }).formAssociated === true;

export const mayBeDisabled = (element: Element): boolean => CONTROLS.has(element.localName) || isCustomControl(element);

export function isDisabled(element: Element): boolean {
  if (!mayBeDisabled(element)) return false;
  if (element.hasAttribute('disabled')) return true;
  const group = element.localName.startsWith('opt') ? 'optgroup' : 'fieldset';
  for (let child = element, parent; (parent = child.parentElement); child = parent) {
    if (parent.localName !== group || !parent.hasAttribute('disabled')) continue;
    if (child !== [...parent.children].find(({ localName }) => localName === 'legend')) return true;
  }
  return false;
}
