import type { Tab } from './tab';

/**
 * Gives a page its first address. When it later leaves for another document its body is put aside, so that no test passes
 * on what a user would have lost. Returns the function that brings the page back for good.
 */
export function takeAddress({ window, own }: Tab, address: string | undefined): (() => void) | undefined {
  const { document } = window;
  const url = new URL(address ?? document.URL, document.URL);
  if (!own) {
    const { origin } = new URL(document.URL);
    if (url.origin !== origin)
      throw new Error(`jsdom cannot move from ${origin} to ${url.origin}. Set the runner's jsdom option \`url\`.`);
    if (address !== undefined) window.history.replaceState(null, '', url.href);
    return undefined;
  }

  let left: HTMLElement | undefined;
  const show = (destination?: URL): void => {
    if (left) document.body.replaceWith(left);
    left = destination && document.body;
    const textContent = `The page navigated to ${destination?.href}, which a headless session does not load.`;
    left?.replaceWith(Object.assign(document.createElement('body'), { textContent }));
  };
  if (address !== undefined) own.navigation.restart(url);
  own.navigation.onLeave = show;
  return () => {
    own.navigation.onLeave = undefined;
    show();
  };
}
