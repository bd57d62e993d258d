// The state of native controls and of their ARIA patterns.
import { computeAccessibleName } from 'dom-accessibility-api';
import { normalizeText } from '../../protocol/text';
import { PICKER_SAMPLES, selectors } from '../../protocol/widgets';
import { dom, unshadowed } from './standard';
import { TextReader } from './text';
import { closest, containsDeep, selfAndAncestors, windowOf } from './tree';

/** The element that makes this one disabled: itself, a control around it or a fieldset. */
export function disabledBy(element: Element): Element | undefined {
  return selfAndAncestors(element).find((next) => {
    if (dom.getAttribute(next, 'aria-disabled') === 'true') return true;
    // A disabled fieldset disables its controls, which `:disabled` knows, but not the text between them.
    if (dom.localName(next) === 'fieldset' && next !== element) return false;
    return (
      /^(button|input|select|textarea|option|optgroup|fieldset)$|-/.test(dom.localName(next)) &&
      dom.matches(next, ':disabled')
    );
  });
}

export function isPassword(element: Element): boolean {
  if (dom.localName(element) !== 'input') return false;
  if ((element as HTMLInputElement).type === 'password') return true;
  // A combobox says `new-password` only to keep the browser's suggestions off its own.
  return /password/.test(dom.getAttribute(element, 'autocomplete') ?? '') && !dom.matches(element, selectors.spinner);
}

export const isPicker = (element: Element): boolean =>
  dom.localName(element) === 'input' && Object.hasOwn(PICKER_SAMPLES, (element as HTMLInputElement).type);

export function isTextControl(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return /^(input|textarea)$/.test(dom.localName(element)) && dom.matches(element, selectors.field);
}

/** Why a person could not type here, if they could not. */
export function whyNotEditable(element: Element): string | undefined {
  if (dom.getAttribute(element, 'aria-readonly') === 'true') return 'is read-only';
  if (isTextControl(element)) return dom.hasAttribute(element, 'readonly') ? 'is read-only' : undefined;
  const mode = dom.getAttribute(closest(element, '[contenteditable]'), 'contenteditable');
  return mode === undefined || mode === 'false' ? 'is not a text field' : undefined;
}

/** Null for an element that cannot be checked, and for one that is partly checked. */
export function checkedOf(element: Element): boolean | null {
  if (dom.matches(element, 'input[type=checkbox i], input[type=radio i]')) {
    const { checked, indeterminate, type } = element as HTMLInputElement;
    return indeterminate && type === 'checkbox' ? null : checked;
  }
  const state = dom.getAttribute(element, 'aria-checked') ?? dom.getAttribute(element, 'aria-pressed');
  return state === 'true' ? true : state === 'false' ? false : null;
}

export function selectedOf(element: Element): boolean {
  if (dom.localName(element) === 'option') return (element as HTMLOptionElement).selected;
  const current = dom.getAttribute(element, 'aria-current');
  return dom.matches(element, '[aria-selected=true], [aria-pressed=true]') || (!!current && current !== 'false');
}

export function valueOf(element: Element): string | null {
  if (/^(input|textarea|select|option|output|progress|meter)$/.test(dom.localName(element))) {
    return String((element as HTMLInputElement).value);
  }
  return dom.getAttribute(element, 'aria-valuenow');
}

/** The elements that an attribute such as `aria-labelledby` names. */
export function referencedBy(element: Element, attribute: string): Element[] {
  const ids = dom.getAttribute(element, attribute)?.split(/\s+/) ?? [];
  const root = dom.getRootNode(element) as Document | ShadowRoot;
  return ids.flatMap((id) => (id && dom.getElementById(root, id)) || []);
}

/** The texts that label a control, those for screen readers included. */
export function labelsOf(element: Element): string[] {
  // A label around a select must not include the option that is chosen.
  const reader = new TextReader(new Set([element]), true);
  const native = Array.from((element as HTMLInputElement).labels ?? [], (label) => reader.textOf(label));
  const named = referencedBy(element, 'aria-labelledby');
  const textOf = (labels: Element[]): string =>
    labels.map((label) => new TextReader(undefined, true).textOf(label)).join(' ');
  // A select names its own value beside its label, so that a screen reader says both.
  const outside = dom.matches(element, selectors.spinner) ? named.filter((one) => !containsDeep(element, one)) : named;
  const texts = [
    ...native,
    textOf(named),
    outside.length < named.length ? textOf(outside) : '',
    normalizeText(dom.getAttribute(element, 'aria-label') ?? ''),
  ];
  return texts.filter((text) => text !== '');
}

/** The accessible name. */
export function nameOf(element: Element): string {
  const page = windowOf(element);
  // Generated content is left out on every host, so that all give the same name.
  const options = { getComputedStyle: page.getComputedStyle.bind(page), computedStyleSupportsPseudoElements: false };
  return normalizeText(computeAccessibleName(unshadowed(element), options));
}

export function hintOf(element: Element): string {
  return normalizeText(dom.getAttribute(element, 'placeholder') ?? dom.getAttribute(element, 'aria-placeholder') ?? '');
}
