import type { RowStep, ScrolledStep } from './lists';
import type { Matcher } from './matcher';
import type { Part, WidgetName } from './widgets';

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
  /** Reads the element as this widget, whose real control may be inside it or behind it. */
  readonly widget?: WidgetName;
}

/** A part of the widget that the step before found. */
interface PartStep extends Step {
  readonly kind: 'part';
  readonly part: Part;
}

/** The document inside the one iframe that matches. */
export interface FrameStep extends Step {
  readonly kind: 'frame';
  readonly matcher: Matcher;
}

export type QueryStep = ViewStep | PartStep | FrameStep | RowStep | ScrolledStep;

/** The way from the page to a view. Each step searches inside what the one before found. */
export type Query = readonly QueryStep[];
