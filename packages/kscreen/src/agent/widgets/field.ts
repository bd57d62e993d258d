import { normalizeText, quote } from '../../protocol/text';
import { PICKER_SAMPLES, selectors } from '../../protocol/widgets';
import { hintOf, labelsOf, referencedBy, valueOf } from '../dom/controls';
import { dom } from '../dom/standard';
import { closest } from '../dom/tree';
import { isVisible } from '../dom/visibility';
import type { Look } from '../matching/look';
import { Miss } from '../miss';
import { controlsLike, inside, setInputValue, type Widget, type WidgetReaders } from './widget';

const ALERT = '[role=alert]';

function shownTexts(elements: Element[], look: Look): string[] {
  const texts = elements.filter(isVisible).map((one) => look.text.textOf(one));
  return [...new Set(texts)].filter((text) => text !== '');
}

/** The messages that can only be errors, whatever `aria-invalid` says. */
function alertsOf(control: Element, look: Look): string[] {
  const named = referencedBy(control, 'aria-describedby').filter((one) => dom.matches(one, ALERT));
  const wrapped = inside(look.subject?.node ?? control, ALERT);
  return shownTexts([...referencedBy(control, 'aria-errormessage'), ...named, ...wrapped], look);
}

/** An app that writes `aria-invalid` or `novalidate` judges its fields itself. */
function breaksConstraint(control: Element): boolean {
  const { validity, willValidate, form } = control as HTMLInputElement;
  if (!validity || validity.valid || willValidate === false) return false;
  return validity.customError || !(dom.hasAttribute(control, 'aria-invalid') || dom.hasAttribute(form, 'novalidate'));
}

const isMarkedInvalid = (control: Element): boolean =>
  !/^(false)?$/.test(dom.getAttribute(control, 'aria-invalid') ?? '');

function errorsOf(control: Element, look: Look): string[] {
  const alerts = alertsOf(control, look);
  if (alerts.length > 0) return alerts;
  const described = isMarkedInvalid(control) ? shownTexts(referencedBy(control, 'aria-describedby'), look) : [];
  const native = breaksConstraint(control) ? normalizeText((control as HTMLInputElement).validationMessage ?? '') : '';
  return native === '' ? described : [...described, native];
}

const readers: WidgetReaders = {
  value: (control, look) => valueOf(control) ?? look.text.textOf(control),
  invalid: (control, look) =>
    isMarkedInvalid(control) || breaksConstraint(control) || alertsOf(control, look).length > 0,
  error: errorsOf,
};

const fields = controlsLike(selectors.field);

export const field: Widget = {
  noun: 'a text field',
  // A paragraph of an editor is typed into like the editor itself.
  controls: (node) => (closest(node, '[contenteditable]:not([contenteditable=false])') ? [node] : fields(node)),
  ofControl: ['text', 'textColor'],
  readers,
  commit(control, value) {
    // The browser empties a value that is not in the input's format.
    const trial = dom.ownerDocument(control).createElement('input');
    const { type } = control as HTMLInputElement;
    trial.type = type;
    trial.value = String(value);
    if (trial.value === '' && value !== '') {
      const summary = `An input of the type ${type} takes a text such as ${quote(PICKER_SAMPLES[type])}, and not ${quote(value)}.`;
      throw new Miss('NOT_ACTIONABLE', summary, undefined, true);
    }
    setInputValue(control, String(value));
  },
};

/** Its hint is its label, which floats out of the field as a person types. */
export const fieldLayout: Widget = {
  ...field,
  readers: { ...readers, hint: (control) => labelsOf(control)[0] ?? hintOf(control) },
};
