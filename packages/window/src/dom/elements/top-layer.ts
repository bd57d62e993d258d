// Dialogs and popovers. Only standard DOM calls are used here, because jsdom lacks both and is given these too.
import { queueTask } from '../../real-time';
import { stateFor, type Members } from '../members';

const layerOf = stateFor<Document, Set<Element>>(() => new Set());
const dialogState = stateFor<Element, { returnValue: string; opener?: HTMLElement }>(() => ({ returnValue: '' }));

const isInLayer = (element: Element): boolean => element.isConnected && layerOf(element.ownerDocument).has(element);
export const isModal = (element: Element): boolean =>
  element.localName === 'dialog' && element.hasAttribute('open') && isInLayer(element);
export const isOpenPopover = (element: Element): boolean =>
  element.hasAttribute('popover') && isInLayer(element) && !isModal(element);
export const topModalOf = (document: Document): Element | undefined => [...layerOf(document)].findLast(isModal);
export const leaveTopLayer = (element: Element): void => void layerOf(element.ownerDocument).delete(element);

function send(element: Element, type: string, cancelable = false, fields: object = {}): boolean {
  const event = element.ownerDocument.createEvent('Event');
  event.initEvent(type, false, cancelable);
  return element.dispatchEvent(Object.assign(event, fields));
}

/** Returns false if a listener keeps the element from opening. */
function announceToggle(element: Element, opens: boolean): boolean {
  const states = opens ? { oldState: 'closed', newState: 'open' } : { oldState: 'open', newState: 'closed' };
  if (!send(element, 'beforetoggle', opens, states)) return false;
  queueTask(() => send(element, 'toggle', false, states));
  return true;
}

function focusInside(dialog: HTMLElement): void {
  const root = dialog.getRootNode() as Document;
  const candidates = [
    '[autofocus]',
    'a[href], button, input, select, textarea, summary, [contenteditable], [tabindex]:not([tabindex^="-"])',
  ];
  for (const candidate of [
    ...candidates.flatMap((selector) => [...dialog.querySelectorAll<HTMLElement>(selector)]),
    dialog,
  ]) {
    candidate.focus();
    if (dialog.contains(root.activeElement)) return;
  }
}

function openDialog(dialog: HTMLDialogElement, modal: boolean): void {
  if (dialog.open && isModal(dialog) === modal) return;
  if (dialog.open || (modal && !dialog.isConnected)) {
    throw new DOMException('The dialog is already open in another way, or is not in a document.', 'InvalidStateError');
  }
  if (!announceToggle(dialog, true)) return;
  let opener = dialog.ownerDocument.activeElement;
  while (opener?.shadowRoot?.activeElement) opener = opener.shadowRoot.activeElement;
  dialogState(dialog).opener = opener as HTMLElement;
  leaveTopLayer(dialog);
  if (modal) layerOf(dialog.ownerDocument).add(dialog);
  dialog.setAttribute('open', '');
  focusInside(dialog);
}

export const dialogMembers: Members<HTMLDialogElement> = {
  get returnValue(): string {
    return dialogState(this).returnValue;
  },
  set returnValue(value: string) {
    dialogState(this).returnValue = String(value);
  },
  show(): void {
    openDialog(this, false);
  },
  showModal(): void {
    openDialog(this, true);
  },
  close(returnValue?: string): void {
    if (!this.open) return;
    announceToggle(this, false);
    leaveTopLayer(this);
    this.removeAttribute('open');
    if (returnValue !== undefined) this.returnValue = returnValue;
    const focused = (this.getRootNode() as Document).activeElement as HTMLElement | null;
    dialogState(this).opener?.focus({ preventScroll: true });
    if (this.contains(focused)) focused?.blur();
    queueTask(() => send(this, 'close'));
  },
  requestClose(returnValue?: string): void {
    if (this.open && send(this, 'cancel', true)) this.close(returnValue);
  },
};

function setPopover(element: HTMLElement, opens: boolean): void {
  const popover = element.getAttribute('popover');
  if (popover === null) throw new DOMException('The element has no popover attribute.', 'NotSupportedError');
  if (isOpenPopover(element) === opens || !announceToggle(element, opens)) return;
  const layer = layerOf(element.ownerDocument);
  if (opens && popover !== 'manual') {
    const rivals = [...layer].filter(
      (it) => isOpenPopover(it) && it.getAttribute('popover') !== 'manual' && !it.contains(element),
    );
    for (const rival of rivals) setPopover(rival as HTMLElement, false);
  }
  layer[opens ? 'add' : 'delete'](element);
  // No attribute shows that a popover is open. Writing this one again tells the cascade to look.
  element.setAttribute('popover', popover);
  if (opens) element.querySelector<HTMLElement>('[autofocus]')?.focus();
}

export const popoverMembers: Members<HTMLElement> = {
  get popover(): string | null {
    const value = this.getAttribute('popover');
    return value === '' ? 'auto' : value;
  },
  set popover(value: string | null) {
    if (value === null) this.removeAttribute('popover');
    else this.setAttribute('popover', value);
  },
  showPopover(): void {
    setPopover(this, true);
  },
  hidePopover(): void {
    setPopover(this, false);
  },
  togglePopover(force?: boolean | { force?: boolean }): boolean {
    setPopover(this, (typeof force === 'object' ? force.force : force) ?? !isOpenPopover(this));
    return isOpenPopover(this);
  },
};

/** Does what a button's `popovertarget` or `commandfor` asks. */
export function invokeTarget(button: Element): void {
  const root = button.getRootNode() as Partial<Document>;
  const popover = root.getElementById?.(button.getAttribute('popovertarget') ?? '');
  const target = (popover ??
    root.getElementById?.(button.getAttribute('commandfor') ?? '')) as HTMLDialogElement | null;
  const command = popover
    ? `${button.getAttribute('popovertargetaction') ?? 'toggle'}-popover`
    : button.getAttribute('command');
  if (!target || command === null) return;
  if (command.endsWith('-popover') && target.hasAttribute('popover')) {
    setPopover(target, command === 'toggle-popover' ? !isOpenPopover(target) : command === 'show-popover');
  } else if (target.localName === 'dialog') {
    if (command === 'show-modal') target.showModal();
    if (command === 'close') target.close();
    if (command === 'request-close') target.requestClose();
  }
}
