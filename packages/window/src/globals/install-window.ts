import type { PageWindow } from '../page-window';
import { CustomElementRegistry } from '../dom/elements/custom-elements';
import { documentFrom } from '../dom/elements/implementation';
import { registerWindow } from '../dom/events/dispatch';
import { EventTarget } from '../dom/events/event-target';
import { windowHandlers } from '../dom/events/handlers';
import { prepareForListeners } from '../dom/events/listeners';
import { pageFormData } from '../dom/forms/form-data';
import { foldHelpers, type Interfaces, shapeInterfaces } from '../dom/idl';
import { domInterfaces } from '../dom/interfaces';
import { Clipboard, ClipboardItem } from './clipboard';
import { DataTransfer, DataTransferItem, DataTransferItemList } from '../input/data-transfer';
import { extend } from '../dom/members';
import { showDocument, type Page } from '../dom/page';
import { NodeFilter } from '../dom/tree/traversal';
import { DOMParser, nodeConstructors, XMLSerializer } from './constructors';
import { FileReader } from './file-reader';
import { announceError, windowMembers } from './members';
import { MessageChannel, MessagePort } from './message-channel';
import { History, Location, Navigation } from './navigation';
import { Navigator } from './navigator';
import { createStorage, Storage } from './storage';
import { XMLHttpRequest, XMLHttpRequestEventTarget, XMLHttpRequestUpload } from './xml-http-request';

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

let shaped: Interfaces | undefined;

/** The classes that are no part of the DOM. */
function windowInterfaces(): Interfaces {
  if (shaped) return shaped;
  foldHelpers(DataTransferItemList);
  Reflect.deleteProperty(DataTransferItemList.prototype, 'item');
  return (shaped = shapeInterfaces({
    Window,
    Clipboard,
    ClipboardItem,
    DataTransfer,
    DataTransferItem,
    DataTransferItemList,
    DOMParser,
    XMLSerializer,
    FileReader,
    History,
    Location,
    MessageChannel,
    MessagePort,
    Navigator,
    Storage,
    XMLHttpRequest,
    XMLHttpRequestEventTarget,
    XMLHttpRequestUpload,
  }));
}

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
    firstUrl: new URL(url),
    hovered: null,
    pressed: null,
    openFrame,
    navigate: (address, replace, post) => navigation.navigate(address, replace, post),
    reload: () => navigation.reload(),
    reportError(error) {
      if (isReporting) return void onNestedError(error);
      isReporting = true;
      const event = announceError(window, error);
      isReporting = false;
      return event;
    },
  };
  const navigation = new Navigation(page);
  const location = new Location(page);
  showDocument(document, page);
  registerWindow(page);
  prepareForListeners(window);
  Object.setPrototypeOf(window, Window.prototype);
  Object.defineProperties(
    window,
    hidden({
      ...interfaces,
      ...windowInterfaces(),
      ...nodeConstructors(document, interfaces),
      NodeFilter,
      XMLHttpRequest: new Proxy(XMLHttpRequest, {
        construct: (Class, _, Subclass) => Reflect.construct(Class, [window], Subclass),
      }),
    }),
  );
  extend(window, windowMembers(page), windowHandlers(window), {
    get document(): Document {
      return document;
    },
    // Strict code that assigns to it gets no error under jsdom, so existing tests do.
    set document(_: Document) {},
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
