/** An element as selectors see it, with its most tested facts read once. */
export interface Subject {
  readonly element: Element;
  readonly tag: string;
  readonly id: string;
  readonly classes: ReadonlySet<string>;
  /** The parent element, which a shadow root's children lack. */
  readonly domParent: Subject | undefined;
}

/** What can change a selector's answer besides the attributes of the element and its ancestors. These are bit flags. */
export const Trigger = {
  /** Any change to the DOM. */
  Mutation: 1,
  /** A move of the pointer or of the focus. */
  Interaction: 2,
  /** State that changes with no notice, such as a tick box's, and so is looked at on every read. */
  Read: 4,
  /** A layout, which may have resized a query container. */
  Resize: 8,
} as const;

export interface MatchContext {
  /** The host of the shadow tree whose rules are being matched. */
  host: Subject | undefined;
  /** The element whose `:has()` is being evaluated. */
  anchor: Subject | undefined;
  /** Set by a test that has a trigger. */
  volatile: boolean;
  readonly hovered: ReadonlySet<Element>;
  readonly active: ReadonlySet<Element>;
  /** The focused element, then its ancestors. */
  readonly focused: readonly Element[];
  subjectOf(element: Element): Subject;
  /** The element's place among its siblings from 1, and their number. */
  positionOf(element: Element): { readonly index: number; readonly count: number };
}

export type Test = (subject: Subject, context: MatchContext) => boolean;
