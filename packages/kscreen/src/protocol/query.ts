import type { Matcher } from './matcher';

interface Step {
  /** The field path that this step stands for, for messages: `NoteListScreen.notes`. */
  readonly path: string;
}

/** The one element under the scope that matches. */
export interface ViewStep extends Step {
  readonly kind: 'view';
  readonly matcher: Matcher;
  /** Where matches nest because text is inherited, the one that fits this selector wins over the innermost. */
  readonly prefer?: string;
}

/** The document inside the one iframe that matches. */
export interface FrameStep extends Step {
  readonly kind: 'frame';
  readonly matcher: Matcher;
}

export type QueryStep = ViewStep | FrameStep;

/** The way from the page to a view. Each step searches inside what the one before found. */
export type Query = readonly QueryStep[];
