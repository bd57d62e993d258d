import type { PageWindow } from '../page-window';
import { followsHere } from '../dom/elements/link';
import { destinationOf } from '../dom/forms/destination';
import { queueTask } from '../real-time';
import type { Tab } from './tab';

function moveJsdom({ document, history }: PageWindow, url: URL): void {
  const { origin } = new URL(document.URL);
  if (url.origin !== origin)
    throw new Error(`jsdom cannot move from ${origin} to ${url.origin}. Set the runner's jsdom option \`url\`.`);
  history.replaceState(null, '', url.href);
}

/** jsdom follows no link and sends no form, and tells only its console. Returns the function that stops watching. */
function watchJsdomLeaving(window: PageWindow, onLeave: (url: URL) => void): () => void {
  const listening = new window.AbortController();
  const watch = <Kind extends Event>(type: string, addressOf: (event: Kind) => string | undefined): void => {
    const listener = (event: Event): void => {
      const address = addressOf(event as Kind);
      const isFragment = address?.includes('#') && address.split('#')[0] === window.document.URL.split('#')[0];
      if (!address || isFragment || !/^(https?|file):/.test(address)) return;
      queueTask(() => !event.defaultPrevented && !listening.signal.aborted && onLeave(new URL(address)));
    };
    window.addEventListener(type, listener, { capture: true, signal: listening.signal });
  };
  watch<MouseEvent>('click', (event) => {
    const taker = (event.composedPath() as HTMLAnchorElement[]).find((node) =>
      /^(a|area|button|input|label)$/.test(node.localName),
    );
    return taker?.href && followsHere(taker, event) ? taker.href : undefined;
  });
  watch<SubmitEvent>('submit', ({ target, submitter }) => destinationOf(target as HTMLFormElement, submitter)?.href);
  return () => listening.abort();
}

/**
 * Gives a page its first address. When it later leaves for another document its body is put aside, so that no test passes
 * on what a user would have lost. Returns the function that brings the page back for good.
 */
export function takeAddress({ window, own }: Tab, address: string | undefined): () => void {
  const { document } = window;
  const url = new URL(address ?? document.URL, document.URL);
  let left: HTMLElement | undefined;
  const show = (destination?: URL): void => {
    if (left) document.body.replaceWith(left);
    left = destination && document.body;
    const textContent = `The page navigated to ${destination?.href}, which a headless session does not load.`;
    left?.replaceWith(Object.assign(document.createElement('body'), { textContent }));
  };
  if (own) {
    if (address !== undefined) own.navigation.restart(url);
    own.navigation.onLeave = show;
  } else if (address !== undefined) moveJsdom(window, url);
  const stopWatching = own ? () => (own.navigation.onLeave = undefined) : watchJsdomLeaving(window, show);
  return () => {
    stopWatching();
    show();
  };
}
