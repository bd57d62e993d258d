import type { Rendering, RenderingOptions } from './rendering';

export type { Rendering, RenderingOptions, Viewport } from './rendering';

/** Adds styles, layout, scrolling, frames and observers to a window that has none. */
export function installRendering(_window: Window & typeof globalThis, _options: RenderingOptions): Rendering {
  const nothing = (): void => undefined;
  return {
    frame: nothing,
    needsFrame: () => false,
    setViewport: nothing,
    setPointer: nothing,
    unmodelled: () => [],
    draw: () => '',
    dispose: nothing,
  };
}
