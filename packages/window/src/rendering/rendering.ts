export interface Viewport {
  readonly width: number;
  readonly height: number;
}

/** Styles, layout, scrolling, frames and observers, added to one linkedom or jsdom window. */
export interface Rendering {
  /** Runs one frame in a browser's order: resize and scroll events, animation callbacks, then the observers. */
  frame(): void;
  /** Whether a frame would have anything to do. */
  needsFrame(): boolean;
  setViewport(viewport: Viewport): void;
  /** Tells the cascade where `:hover` and `:active` apply. */
  setPointer(hovered: Element | null, active: Element | null): void;
  /** Names the CSS that bears on this element's box and is not modelled. */
  unmodelled(element: Element): string[];
  /** Draws the laid-out boxes and their text as SVG, marking `mark` and masking each text that holds a secret. */
  draw(mark?: { x: number; y: number; width: number; height: number }, holdsSecret?: (text: string) => boolean): string;
  /** Stops observing elements that have left the document, so that a closed page does not hear of its own end. */
  forgetDetached(): void;
  /** Takes away all that was added to the window, and frees the layout engine's memory. */
  dispose(): void;
}

export interface RenderingOptions {
  readonly viewport: Viewport;
  /** Called when a frame becomes needed, so that the owner can schedule one. The rendering starts no timer itself. */
  readonly onFrameNeeded: () => void;
  /** Receives what a page's frame or observer callback throws. */
  readonly reportError: (error: unknown) => void;
}
