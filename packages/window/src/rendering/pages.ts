import type { Animations } from './frames/animations';
import type { Watchers } from './frames/observers';
import type { Page } from './page';

/** All that was added to one window. */
export interface Installed {
  readonly page: Page;
  readonly animations: Animations;
  readonly watchers: Watchers;
}

/** By document, because linkedom's windows share their prototypes, and an observer may be given any window's element. */
export const installed = new WeakMap<Document, Installed>();

export const installedFor = (node: Node): Installed | undefined =>
  installed.get(node.ownerDocument ?? (node as Document));
