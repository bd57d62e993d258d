// The one meaning of hidden, for views, for text and for rows.
import { type Clip, clipsOf, cutsAway } from './clipping';
import { frameViewOf } from './frame-view';
import { clippersOf } from './geometry';
import { dom } from './standard';
import { parentOf, selfAndAncestors, styleOf } from './tree';

/** What hides an element. */
export interface Concealment {
  /** The element itself, or an ancestor. */
  readonly by: Element;
  /** `display: none`, for a message. */
  readonly cause: string;
  /** `gone` takes no room. `transparent` can still be clicked. `clipped` can still take the focus and be read aloud. */
  readonly kind: 'gone' | 'invisible' | 'transparent' | 'clipped';
}

const skipsContent = (style: CSSStyleDeclaration): boolean => style.getPropertyValue('content-visibility') === 'hidden';

/** Why the parent does not draw this child, if it does not. */
function withheldBy(parent: Element, child: Element, skips: boolean): string | undefined {
  if (dom.shadowRoot(parent) && dom.parentNode(child) === parent) return 'no slot for it';
  if (skips) return 'content-visibility: hidden';
  const isFolded =
    dom.localName(parent) === 'details' && !dom.hasAttribute(parent, 'open') && dom.localName(child) !== 'summary';
  return isFolded ? 'no "open" attribute' : undefined;
}

/** With no box of its own, an element has nothing for `opacity` to act on. */
const isTransparent = (style: CSSStyleDeclaration): boolean =>
  parseFloat(style.opacity) === 0 && style.display !== 'contents';

/** Whether an element's own `opacity`, `clip` or `clip-path` leaves nothing of it to see. */
export function paintsNothing(element: Element, style: CSSStyleDeclaration): boolean {
  return isTransparent(style) || clipsOf(element, style).some((clip) => cutsAway(clip, element));
}

/** What hides the element, or undefined if nothing does. Being scrolled out of sight is not being hidden. */
export function concealmentOf(element: Element): Concealment | undefined {
  if (!dom.isConnected(element)) return { by: element, cause: 'left the document', kind: 'gone' };
  const kind = frameViewOf(element)?.hidden;
  if (kind) return { by: element, cause: 'a hidden iframe around it', kind };
  const line = selfAndAncestors(element);
  let transparent: Element | undefined;
  let clipped: { by: Element; clip: Clip } | undefined;
  const styles = line.map(styleOf);
  for (let index = 0; index < line.length; index++) {
    const [next, style] = [line[index] as Element, styles[index] as CSSStyleDeclaration];
    if (style.display === 'none') return { by: next, cause: 'display: none', kind: 'gone' };
    const parent = line[index + 1];
    const cause = parent && withheldBy(parent, next, skipsContent(styles[index + 1] as CSSStyleDeclaration));
    if (cause) return { by: parent, cause, kind: 'gone' };
    if (isTransparent(style)) transparent ??= next;
    const clip = clipsOf(next, style).find((one) => cutsAway(one, element));
    if (clip && clippersOf(element).includes(next)) clipped ??= { by: next, clip };
  }
  const { visibility } = styleOf(element);
  if (visibility !== 'visible') {
    let by = element;
    for (let up = parentOf(by); up && styleOf(up).visibility === visibility; up = parentOf(up)) by = up;
    return { by, cause: `visibility: ${visibility}`, kind: 'invisible' };
  }
  if (transparent) return { by: transparent, cause: 'opacity: 0', kind: 'transparent' };
  return clipped && { by: clipped.by, cause: clipped.clip.cause, kind: 'clipped' };
}

/** Tells whether elements take no room, and asks once of each ancestor. It is valid only until the page next runs. */
export function goneTester(): (element: Element, style: CSSStyleDeclaration) => boolean {
  const parents = new Map<Element, 'gone' | 'skips' | 'draws'>();
  const stateOf = (parent: Element): 'gone' | 'skips' | 'draws' => {
    const style = styleOf(parent);
    return isGone(parent, style) ? 'gone' : skipsContent(style) ? 'skips' : 'draws';
  };
  const isGone = (element: Element, style: CSSStyleDeclaration): boolean => {
    const parent = parentOf(element);
    if (!parent) return concealmentOf(element)?.kind === 'gone';
    let state = parents.get(parent);
    if (!state) parents.set(parent, (state = stateOf(parent)));
    return state === 'gone' || style.display === 'none' || withheldBy(parent, element, state === 'skips') !== undefined;
  };
  return isGone;
}

/** What `isVisible()` asks. As with `overflow`, what is only clipped is visible, and is not displayed. */
export const isVisible = (element: Element): boolean => (concealmentOf(element)?.kind ?? 'clipped') === 'clipped';

/** Whether it is hidden in a way that keeps the keyboard from it, as well as the eye. */
export const isOutOfReach = (concealment: Concealment | undefined): boolean =>
  concealment?.kind === 'gone' || concealment?.kind === 'invisible';

/** Whether `clip` or `clip-path` leaves nothing of it, whatever else hides it. */
export const isClippedAway = (element: Element): boolean =>
  clippersOf(element).some((next) => clipsOf(next).some((clip) => cutsAway(clip, element)));
