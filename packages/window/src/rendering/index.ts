import type { PageWindow } from '../page-window';
import { elementMembers, HTML_ELEMENT_MEMBERS } from './bindings/element-members';
import { define, defineMembers, type Undo } from './bindings/patch';
import { RANGE_MEMBERS } from './bindings/range-members';
import { DOCUMENT_MEMBERS, ROOT_MEMBERS } from './bindings/root-members';
import { bindSheets } from './bindings/sheet-members';
import { windowMembers } from './bindings/window-members';
import { Animations } from './frames/animations';
import { FrameLoop } from './frames/frame-loop';
import { MediaQueries } from './frames/media-queries';
import { Watchers } from './frames/observers';
import { releaseEngine } from './layout/engine';
import { Page } from './page';
import { installed } from './pages';
import type { Rendering, RenderingOptions } from './rendering';
import { draw } from './report/draw';
import { unmodelled } from './report/unmodelled';

export type { Rendering, RenderingOptions, Viewport } from './rendering';

function bind(window: PageWindow, loop: FrameLoop): Undo[] {
  const { Element, HTMLElement, Document, ShadowRoot, document } = window;
  const ranges = Object.getPrototypeOf(document.createRange()) as object;
  return [
    defineMembers(Element.prototype, elementMembers(Reflect.get(Element.prototype, 'attachShadow'))),
    defineMembers(HTMLElement.prototype, HTML_ELEMENT_MEMBERS),
    defineMembers(Document.prototype, DOCUMENT_MEMBERS),
    defineMembers(ShadowRoot.prototype, ROOT_MEMBERS),
    defineMembers(ranges, RANGE_MEMBERS, (range) => range.commonAncestorContainer),
    bindSheets(window),
    define(window, windowMembers(loop)),
  ];
}

/** Adds styles, layout, scrolling, frames and observers to a window that has none. */
export function installRendering(
  window: PageWindow,
  { viewport, onFrameNeeded, reportError }: RenderingOptions,
): Rendering {
  const { document } = window;
  if (installed.has(document))
    throw new Error('This window is being rendered already. Close its session before starting another.');
  let state: 'idle' | 'in a frame' | 'disposed' = 'idle';
  const page = new Page(window, viewport, () => (state === 'idle' ? onFrameNeeded() : undefined));
  const parts = { page, animations: new Animations(page), watchers: new Watchers() };
  const loop = new FrameLoop(parts, new MediaQueries(page, reportError), reportError);
  installed.set(document, parts);
  const undos = bind(window, loop);

  return {
    frame() {
      if (state !== 'idle') return;
      state = 'in a frame';
      try {
        loop.run();
      } finally {
        if (state === 'in a frame') state = 'idle';
      }
      if (loop.isNeeded()) page.requestFrame();
    },
    needsFrame: () => state !== 'disposed' && loop.isNeeded(),
    setViewport({ width, height }) {
      if (width === page.viewport.width && height === page.viewport.height) return;
      page.setViewport({ width, height });
      loop.resized();
    },
    setPointer(hovered, active) {
      page.setPointer(hovered, active);
      if (page.isStale()) page.requestFrame();
    },
    unmodelled: (element) => unmodelled(element, page),
    draw: (mark, holdsSecret) => draw(page, mark, holdsSecret),
    forgetDetached() {
      for (const watcher of [...parts.watchers.resize, ...parts.watchers.intersection]) watcher.forgetDetached();
    },
    dispose() {
      if (state === 'disposed') return;
      state = 'disposed';
      installed.delete(document);
      page.dispose();
      for (const undo of undos.reverse()) undo();
      releaseEngine();
    },
  };
}
