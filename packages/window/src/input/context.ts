import type { PageWindow } from '../page-window';

/** What input borrows from the window's owner. */
export interface InputHost {
  /** Hears where `:hover` and `:active` now apply. */
  setPointer(hovered: Element | null, active: Element | null): void;
  frame(): Promise<void>;
  /** Lets `ms` of the page's time pass. */
  hold(ms: number): Promise<void>;
}

export interface Modifiers {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly altKey: boolean;
  readonly metaKey: boolean;
}

/** The state that the mouse, the keyboard and the finger of one window share. */
export interface InputContext {
  readonly window: PageWindow;
  readonly host: InputHost;
  /** Where Tab starts from while nothing has the focus: the element last pressed or focused. */
  tabOrigin: Element | null;
}
