import { URL as NodeUrl } from 'node:url';
import { runInThisContext } from 'node:vm';
import type { PageWindow } from '../page-window';
import { Clipboard, ClipboardItem } from '../globals/clipboard';
import { MessageChannel, MessagePort } from '../globals/message-channel';
import { editingMembers } from '../dom/elements/editing';
import { dialogMembers, invokeTarget, isModal, isOpenPopover, popoverMembers } from '../dom/elements/top-layer';
import { laterEventClasses, type EventClass } from '../dom/events/event-classes';
import { ELEMENT_EVENTS } from '../dom/events/handlers';
import { accessors, stateFor, type Members } from '../dom/members';
import { addServices } from './jsdom-services';
import type { Patches } from './patches';

/** The jsdom window that the runner has put in place, if it has. */
export function ambientJsdom(): PageWindow | undefined {
  const { document, jsdom } = globalThis as { document?: Document; jsdom?: { window?: PageWindow } };
  if (!document || !Object.getOwnPropertySymbols(document).some(({ description }) => description === 'impl'))
    return undefined;
  // Vitest copies the window's properties to Node's global, and names the real one `jsdom.window`.
  return jsdom?.window ?? document.defaultView ?? undefined;
}

const inertMembers: Members<Element> = {
  get inert(): boolean {
    return this.hasAttribute('inert');
  },
  set inert(inert: boolean) {
    this.toggleAttribute('inert', Boolean(inert));
  },
};

/** `onpointerdown` and the other handler properties that jsdom lacks. */
function addHandlers(window: PageWindow, patches: Patches): void {
  const handlersOf = stateFor((_: object) => new Map<string, EventListener | null>());
  const members = accessors<EventTarget>(
    ELEMENT_EVENTS.map((type) => `on${type}`),
    (name) => ({
      get(): unknown {
        return handlersOf(this).get(name) ?? null;
      },
      set(handler: EventListener | null): void {
        const handlers = handlersOf(this);
        const call = (event: Event): unknown =>
          (handlers.get(name)?.call(this, event) as unknown) === false && event.preventDefault();
        if (!handlers.has(name)) this.addEventListener(name.slice(2), call);
        handlers.set(name, handler);
      },
    }),
  );
  for (const { prototype } of [window.HTMLElement, window.SVGElement, window.Document])
    patches.fill(prototype, members);
}

function addTopLayer(window: PageWindow, patches: Patches): void {
  patches.fill(window.HTMLDialogElement.prototype, dialogMembers);
  patches.fill(window.HTMLElement.prototype, popoverMembers);
  const states = new Map([
    [':modal', isModal],
    [':popover-open', isOpenPopover],
  ]);
  patches.wrap(
    window.Element.prototype,
    'matches',
    (matches, element, args) =>
      states.get(args[0] as string)?.(element as Element) ?? Reflect.apply(matches, element, args),
  );

  const listening = new window.AbortController();
  const { signal } = listening;
  const onClick = (event: Event): void => {
    const button = (event.composedPath() as HTMLButtonElement[]).find((node) => node.localName === 'button');
    // A form's `submit` does not leave its shadow tree.
    if (button?.form && button.getRootNode() !== window.document)
      button.getRootNode().addEventListener('submit', onSubmit, { signal });
    if (button && !event.defaultPrevented) invokeTarget(button);
  };
  const onSubmit = (event: Event): void => {
    const form = event.target as HTMLFormElement;
    const { submitter } = event as SubmitEvent;
    if (event.defaultPrevented || (submitter?.getAttribute('formmethod') ?? form.method) !== 'dialog') return;
    event.preventDefault();
    form.closest('dialog')?.close(submitter?.getAttribute('value') ?? undefined);
  };
  window.addEventListener('click', onClick, { signal });
  window.addEventListener('submit', onSubmit, { signal });
  patches.onUndo(() => listening.abort());
}

/** Adds what apps expect and jsdom lacks, apart from rendering. */
export function completeJsdom(window: PageWindow, patches: Patches): void {
  patches.fill(
    window,
    laterEventClasses(window.Event as unknown as EventClass, window.MouseEvent as unknown as EventClass),
  );
  patches.fill(window.HTMLElement.prototype, editingMembers);
  patches.fill(window.HTMLElement.prototype, inertMembers);
  // A kit that finds `inert` relies on it to keep the focus in a popup.
  patches.wrap(window.HTMLElement.prototype, 'focus', (focus, element, args) =>
    (element as Element).closest('[inert]') ? undefined : Reflect.apply(focus, element, args),
  );
  // Jest hides Node's own from a test on jsdom.
  patches.fill(window, {
    MessageChannel,
    MessagePort,
    structuredClone: runInThisContext('structuredClone') as unknown,
  });
  // Missing from the jsdom of Jest 29.
  patches.fill(window.URL, { canParse: (url: string, base?: string) => NodeUrl.canParse(url, base) });
  // jsdom's own only logs that it is not implemented.
  patches.set(window, 'focus', () => undefined);
  patches.fill(window, { ClipboardItem });
  patches.fill(window.navigator, { clipboard: new Clipboard(window) });
  addHandlers(window, patches);
  addTopLayer(window, patches);
  addServices(window, patches);
}
