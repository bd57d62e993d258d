import type { FrameView } from '../../protocol/commands';
import { dom } from './standard';

const views = new WeakMap<Document, FrameView | undefined>();

/** A document in an iframe cannot see what the page around it hides, so each command brings that along. */
export function setFrameView(document: Document, view: FrameView | undefined): void {
  views.set(document, view);
}

export function frameViewOf(element: Element): FrameView | undefined {
  return views.get(dom.ownerDocument(element));
}
