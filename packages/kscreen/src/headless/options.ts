import type { Mount, Overrides, ServiceDefinitions } from '../app/definition';
import type { SessionOptions } from '../index';

/**
 * What `launch` shows, and how.
 *
 * @example
 * const options: LaunchOptions = { css: 'src/app.css', mount: mountApp, viewport: { width: 390, height: 844 } };
 */
export interface LaunchOptions<Services = object> extends SessionOptions {
  /** A fragment or a whole document. */
  readonly html?: string;
  /** Runs the scripts and inline handlers in `html`, with the window as their global. Off by default. */
  readonly runScripts?: boolean;
  /** Style sheets, each as CSS text or as the path of a file. A file's local `@import` rules are followed. */
  readonly css?: string | URL | readonly (string | URL)[];
  /** Draws the app into `root`. It may be async, and may return the function that cleans up. */
  readonly mount?: Mount<Services>;
  /** The factories of the services that `mount` gets. */
  readonly services?: ServiceDefinitions<Services>;
  /** Doubles to use in place of some of the `services`, in this session only. */
  readonly overrides?: NoInfer<Overrides<Services>>;
  /** In CSS pixels: 1280 by 720 unless given. */
  readonly viewport?: { readonly width: number; readonly height: number };
  /** With `site`, the path to open in it. Otherwise only the page's address, from which nothing is fetched. */
  readonly url?: string;
  /** A built app to open: its folder, or the address of a running server. Its scripts run. */
  readonly site?: string | URL;
}
