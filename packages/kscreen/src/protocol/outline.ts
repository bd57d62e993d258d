import type { Box } from './input';

/** An element as `kscreen inspect` sees it. What it does not have is left out. */
export interface Outline {
  readonly tag: string;
  /** Its `id` and its test id. */
  readonly ids: readonly string[];
  readonly classes: readonly string[];
  readonly role?: string;
  /** Its accessible name, label, placeholder and `name` attribute. They are read only for widgets. */
  readonly name?: string;
  readonly label?: string;
  readonly hint?: string;
  readonly formName?: string;
  /** Its text without its children's. */
  readonly text?: string;
  /** Left out while it is hidden. */
  readonly box?: Box;
  readonly scrolls?: true;
  /** The widget classes that it plainly is an element of. */
  readonly kinds: readonly string[];
  readonly children: readonly Outline[];
  /** How many more children it has than are listed. */
  readonly moreChildren?: number;
}
