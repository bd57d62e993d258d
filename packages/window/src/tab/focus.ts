/** Focuses the element that asks for it, as a browser does once a page has loaded. */
export function autofocus(document: Document): void {
  for (const element of document.querySelectorAll<HTMLElement>('[autofocus]')) {
    if (document.activeElement === document.body) element.focus();
  }
}

/** After a frame, a browser takes the focus from an element that has been hidden or disabled. */
export function dropLostFocus(document: Document): void {
  let focused = document.activeElement as HTMLElement | null;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement as HTMLElement;
  if (!focused || focused === document.body) return;
  if (focused.matches(':disabled, [inert], [inert] *') || !focused.checkVisibility({ visibilityProperty: true }))
    focused.blur();
}
