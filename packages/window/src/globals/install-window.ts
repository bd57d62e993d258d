import type { PageWindow } from '../page-window';
import { CustomElementRegistry } from '../dom/elements/custom-elements';
import { documentFrom } from '../dom/elements/document';
import { registerWindow } from '../dom/events/dispatch';
import { EventTarget } from '../dom/events/event-target';
import { windowHandlers } from '../dom/events/handlers';
import { prepareForListeners } from '../dom/events/listeners';
import { domInterfaces, nameInterfaces } from '../dom/interfaces';
import { extend } from '../dom/members';
import { showDocument, type Page } from '../dom/page';
import { NodeFilter } from '../dom/tree/traversal';
import { DOMParser, nodeConstructors, pageFormData, XMLSerializer } from './constructors';
import { FileReader } from './file-reader';
import { announceError, Navigator, windowMembers } from './members';
import { MessageChannel, MessagePort } from './message-channel';
import { History, Location, Navigation } from './navigation';
import { cookieMembers, createStorage, Storage } from './storage';
import { XMLHttpRequest } from './xml-http-request';

/** A linkedom window, and the handles on it that a page does not get. */
export interface OwnWindow {
  readonly page: Page;
  readonly navigation: Navigation;
}

export interface WindowOptions {
  readonly url: string;
  readonly openFrame: Page['openFrame'];
  /** Receives what an `error` listener throws. */
  readonly onNestedError: (error: unknown) => void;
}

class Window extends EventTarget {}

function hidden(members: object): PropertyDescriptorMap {
  return Object.fromEntries(
    Object.entries(members).map(([name, value]) => [name, { value, writable: true, configurable: true }]),
  );
}

/** Turns a global object into a window with an empty document. It has no rendering yet. */
export function installWindow(global: object, { url, openFrame, onNestedError }: WindowOptions): OwnWindow {
  const interfaces = domInterfaces();
  const window = global as PageWindow;
  const document = documentFrom('<!doctype html>');
  let isReporting = false;
  const page: Page = {
    window,
    registry: new CustomElementRegistry(() => page),
    url: new URL(url),
    hovered: null,
    pressed: null,
    openFrame,
    navigate: (address, replace) => navigation.navigate(address, replace),
    reportError(error) {
      if (isReporting) return onNestedError(error);
      isReporting = true;
      announceError(window, error);
      isReporting = false;
    },
  };
  const navigation = new Navigation(page);
  const location = new Location(page);
  showDocument(document, page);
  extend(document, cookieMembers());
  registerWindow(page);
  prepareForListeners(window);
  Object.setPrototypeOf(window, Window.prototype);
  Object.defineProperties(
    window,
    hidden({
      ...interfaces,
      ...nameInterfaces({
        Window,
        DOMParser,
        XMLSerializer,
        FileReader,
        History,
        Location,
        MessageChannel,
        MessagePort,
        Navigator,
        Storage,
      }),
      ...nodeConstructors(document, interfaces),
      HTMLDocument: interfaces.Document,
      NodeFilter,
      XMLHttpRequest: new Proxy(XMLHttpRequest, {
        construct: (Class, _, Subclass) => Reflect.construct(Class, [window], Subclass),
      }),
    }),
  );
  extend(window, windowMembers(page), windowHandlers(window), {
    document,
    customElements: page.registry,
    history: new History(navigation),
    localStorage: createStorage(),
    sessionStorage: createStorage(),
    get location(): Location {
      return location;
    },
    set location(address: string | Location) {
      page.navigate(String(address));
    },
    get FormData(): unknown {
      return pageFormData();
    },
    set FormData(value: unknown) {
      Object.defineProperties(window, hidden({ FormData: value }));
    },
  });
  // Jest reads every enumerable global, and this one is slow to make.
  Object.defineProperty(window, 'FormData', { enumerable: false });
  return { page, navigation };
}
