type Submitter = Element | null | undefined;

/** A form's `method`, `action` or `target`, which the button that sends it can override. */
export function settingOf(form: Element, submitter: Submitter, name: string): string {
  return submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
}

export const isThisWindow = (target: string): boolean => /^(|_self|_top|_parent)$/.test(target);

/** Where sending a form takes its own window, if anywhere. */
export function destinationOf(form: Element, submitter: Submitter): URL | undefined {
  const setting = (name: string): string => settingOf(form, submitter, name);
  if (setting('method').toLowerCase() === 'dialog' || !isThisWindow(setting('target'))) return undefined;
  return new URL(setting('action'), form.baseURI);
}
