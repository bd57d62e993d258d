import { Clipboard } from './clipboard';
import { extend, stored } from '../dom/members';
import type { PageWindow } from '../page-window';
import { typeError } from '../dom/type-error';

/** In lower case, because React advertises its browser extension to whatever calls itself Chrome. */
const VERSION = '5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) chrome/140.0.0.0 kscreen';

export class Navigator {
  static {
    const facts = {
      userAgent: `Mozilla/${VERSION}`,
      appCodeName: 'Mozilla',
      appName: 'Netscape',
      appVersion: VERSION,
      product: 'Gecko',
      productSub: '20030107',
      platform: 'Linux x86_64',
      vendor: 'Google Inc.',
      vendorSub: '',
      language: 'en-US',
      languages: ['en-US'],
      onLine: true,
      cookieEnabled: true,
      webdriver: true,
      hardwareConcurrency: 4,
      maxTouchPoints: 0,
      clipboard: undefined,
    };
    extend(this.prototype, stored(facts));
  }

  declare clipboard: Clipboard;
  readonly #window: PageWindow;

  constructor(window: PageWindow) {
    this.#window = window;
    this.clipboard = new Clipboard(window);
  }

  /** Goes through the window's `fetch`, so that whatever mocks or watches that sees it. */
  sendBeacon(address: string | URL, body?: BodyInit | null): boolean {
    const url = new URL(address, this.#window.document.baseURI);
    if (!/^https?:$/.test(url.protocol)) throw typeError('A beacon can be sent only over HTTP.');
    // Nobody hears how a beacon fared.
    Promise.resolve(this.#window.fetch(url.href, { method: 'POST', body, keepalive: true })).catch(() => undefined);
    return true;
  }
}
