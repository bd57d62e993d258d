import { frameViewOf } from './frame-view';
import { parentOf, selfAndAncestors, styleOf } from './tree';

/** What hides an element. */
export interface Concealment {
  /** The element itself, or an ancestor. */
  readonly by: Element;
  /** `display: none`, for a message. */
  readonly cause: string;
  /** `gone` takes no room. `transparent` can still be clicked. */
  readonly kind: 'gone' | 'invisible' | 'transparent';
}

/** Why the parent does not draw this child, if it does not. */
function withheldBy(parent: Element, child: Element): string | undefined {
  if (parent.shadowRoot && child.parentNode === parent) return 'no slot for it';
  if (styleOf(parent).getPropertyValue('content-visibility') === 'hidden') return 'content-visibility: hidden';
  const isFolded = parent.localName === 'details' && !parent.hasAttribute('open') && child.localName !== 'summary';
  return isFolded ? 'no "open" attribute' : undefined;
}

/** What hides the element, or undefined if it is visible. */
export function concealmentOf(element: Element): Concealment | undefined {
  if (!element.isConnected) return { by: element, cause: 'left the document', kind: 'gone' };
  const kind = frameViewOf(element)?.hidden;
  if (kind) return { by: element, cause: 'a hidden iframe around it', kind };
  const line = selfAndAncestors(element);
  let transparent: Element | undefined;
  for (const [index, next] of line.entries()) {
    const { display, opacity } = styleOf(next);
    if (display === 'none') return { by: next, cause: 'display: none', kind: 'gone' };
    const parent = line[index + 1];
    const cause = parent && withheldBy(parent, next);
    if (cause) return { by: parent, cause, kind: 'gone' };
    if (parseFloat(opacity) === 0) transparent ??= next;
  }
  const { visibility } = styleOf(element);
  if (visibility !== 'visible') {
    let by = element;
    for (let up = parentOf(by); up && styleOf(up).visibility === visibility; up = parentOf(up)) by = up;
    return { by, cause: `visibility: ${visibility}`, kind: 'invisible' };
  }
  return transparent && { by: transparent, cause: 'opacity: 0', kind: 'transparent' };
}
