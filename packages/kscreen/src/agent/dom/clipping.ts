// What `clip` and `clip-path` leave of an element and of all that is inside it.
import type { Box, Point } from '../../protocol/input';
import { boxOf, hasArea, intersect, SLIVER } from './boxes';
import { outlineOf } from './clip-shape';
import { dom } from './standard';
import { styleOf } from './tree';

/** An element that is not laid out is judged as if it had this box. */
const NOMINAL: Box = { x: 0, y: 0, width: 1000, height: 1000 };
/** Text for screen readers is often left one pixel, which shows nothing. */
const SPECK = 1;
/** Where an outline is cut across, as shares of a box's height. None is a half, where a bow tie has no width. */
const CUTS = [0.02, 0.2, 0.4, 0.6, 0.8, 0.98];

export interface Clip {
  /** `clip-path: circle(0)`, for a message. */
  readonly cause: string;
  /** In the viewport. */
  readonly outline: readonly Point[];
  /** The box of the element that has it. */
  readonly box: Box;
}

const hasShape = (style: CSSStyleDeclaration, name: string): boolean => style.getPropertyValue(name).includes('(');

/** The clips that an element has of its own. */
export function clipsOf(element: Element, style: CSSStyleDeclaration = styleOf(element)): Clip[] {
  if (!(hasShape(style, 'clip-path') || hasShape(style, 'clip')) || style.display === 'contents') return [];
  const names = ['clip-path', 'clip'].filter((name) => hasShape(style, name));
  const box = dom.getClientRects(element).length > 0 ? boxOf(element) : NOMINAL;
  // A shape is drawn before any transform. The offset sizes are from then, but are rounded.
  const unscaled = (length: number, offset: number = 0): number =>
    offset > 0 && Math.abs(offset - length) >= 1 ? offset : length;
  const offsetWidth = dom.offsetWidth(element as HTMLElement);
  const offsetHeight = dom.offsetHeight(element as HTMLElement);
  const size = { width: unscaled(box.width, offsetWidth), height: unscaled(box.height, offsetHeight) };
  const place = ({ x, y }: Point): Point => ({
    x: box.x + x * (size.width > 0 ? box.width / size.width : 1),
    y: box.y + y * (size.height > 0 ? box.height / size.height : 1),
  });
  return names.flatMap((name) => {
    const value = style.getPropertyValue(name);
    const applies = name !== 'clip' || style.position === 'absolute' || style.position === 'fixed';
    const outline = applies ? outlineOf(value, size, element) : undefined;
    return outline ? { cause: `${name}: ${value}`, outline: outline.map(place), box } : [];
  });
}

function boundsOf(outline: readonly Point[]): Box {
  const [xs, ys] = [outline.map(({ x }) => x), outline.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

/** Whether the outline encloses any of the box along this line across it. */
function enclosesAt(outline: readonly Point[], { x, width }: Box, y: number): boolean {
  const crossings = outline
    .flatMap((to, index) => {
      const from = outline.at(index - 1) as Point;
      return from.y <= y === to.y <= y ? [] : from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y);
    })
    .sort((a, b) => a - b);
  return crossings.some(
    (end, index) => index % 2 === 1 && Math.min(end, x + width) - Math.max(crossings[index - 1] as number, x) > SLIVER,
  );
}

/** The bounds of what a clip leaves of a box. They have no area if it leaves nothing. */
export function partLeftBy({ outline }: Clip, box: Box): Box {
  const nothing = { ...box, width: 0, height: 0 };
  if (outline.length === 0) return nothing;
  const bounds = boundsOf(outline);
  const part = intersect(box, bounds);
  if (!hasArea(part) || Math.max(bounds.width, bounds.height) <= SPECK) return nothing;
  return CUTS.some((share) => enclosesAt(outline, part, part.y + part.height * share)) ? part : nothing;
}

/** Whether the clip leaves nothing of its own element, nor of this one, which is that element or may overflow it. */
export function cutsAway(clip: Clip, element: Element): boolean {
  return !hasArea(partLeftBy(clip, clip.box)) && !hasArea(partLeftBy(clip, boxOf(element)));
}
