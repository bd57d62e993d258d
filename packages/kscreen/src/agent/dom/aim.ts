// Chooses where to press an element: its centre if that belongs to it, and otherwise another point that does.
import type { Box, Point } from '../../protocol/input';
import { boxOf, centerOf, hasArea, intersect, onScreenPart, textBox, toBox } from './geometry';
import { elementAt, pressTargetOf } from './hit';
import { contentsOf, controlAt, isControl, soleControlOf, suspectAt } from './inner-controls';
import { dom } from './standard';
import { containsDeep, isElement, styleOf } from './tree';

/** The first few texts are an element's name. Looking further would only cost time. */
const MAX_CONTENTS = 12;
/** Where a box is tried along each axis, as shares of its length. The ends find a row's padding. */
const SHARES = [0.5, 0.25, 0.75, 0, 1];
/** Edges are rounded, and may belong to a neighbour. */
const EDGE = 2;

export interface Aim {
  /** The part of the element that is on screen. */
  readonly box: Box;
  readonly point: Point;
  /** What a press there would land on instead: null if nothing, undefined if the press reaches the element. */
  readonly obstacle?: Element | null;
  /** The control inside the element that would take a press there, when no point is free of such controls. */
  readonly intruder?: Element;
}

/** A point at which a press reaches the element. */
interface Spot extends Aim {
  readonly hit: Element;
}

/** The centre of a link that wraps may be on neither of its lines, so each line is a part. */
function partsOf(element: Element): Box[] {
  const lines = styleOf(element).display === 'inline' ? Array.from(dom.getClientRects(element), toBox) : [];
  const parts = lines.length > 1 ? lines.map((line) => onScreenPart(element, line)) : [onScreenPart(element)];
  return parts.map(({ box }) => box).filter(hasArea);
}

function gridOver({ x, y, width, height }: Box): Point[] {
  const along = (length: number, share: number): number => {
    const edge = Math.min(EDGE, length / 2);
    return edge + (length - 2 * edge) * share;
  };
  return SHARES.flatMap((down) =>
    SHARES.map((across) => ({ x: x + along(width, across), y: y + along(height, down) })),
  );
}

/** The points to try, best first: the centre, then what the element shows, then all over it. */
function* pointsOf(element: Element, parts: Box[]): Generator<Aim> {
  for (const box of parts) yield { box, point: centerOf(box) };
  let seen = 0;
  for (const content of contentsOf(element)) {
    if (++seen > MAX_CONTENTS) break;
    const whole = isElement(content) ? boxOf(content) : textBox(content);
    const box = whole && parts.find((part) => hasArea(intersect(part, whole)));
    if (box) yield { box, point: centerOf(intersect(box, whole)) };
  }
  for (const box of parts) for (const point of gridOver(box)) yield { box, point };
}

function* spotsOf(element: Element, parts: Box[]): Generator<Spot> {
  for (const aim of pointsOf(element, parts)) {
    const hit = elementAt(dom.ownerDocument(element), aim.point);
    if (hit && (containsDeep(element, hit) || hit === pressTargetOf(element))) yield { ...aim, hit };
  }
}

function covered(element: Element, box: Box): Aim {
  const point = centerOf(box);
  return { box, point, obstacle: elementAt(dom.ownerDocument(element), point) };
}

/** Where the pointer reaches the element or anything in it, or undefined if none of it is on screen. */
export function aimAt(element: Element): Aim | undefined {
  const parts = partsOf(element);
  if (!parts[0]) return undefined;
  const [spot] = spotsOf(element, parts);
  return spot ?? covered(element, parts[0]);
}

/** A wrapper stands for the one control that it holds, unless it is much more than that, as a backdrop is. */
function aimThrough(wrapper: Element, box: Box): Aim | undefined {
  const control = soleControlOf(wrapper);
  const aim = control && aimAt(control);
  if (!aim || aim.obstacle !== undefined) return undefined;
  const centre = centerOf(box);
  const isLevel = aim.box.y <= centre.y && centre.y <= aim.box.y + aim.box.height;
  const isCentred = isLevel && aim.box.x <= centre.x && centre.x <= aim.box.x + aim.box.width;
  return isCentred || (isLevel && !isControl(wrapper)) ? { box, point: aim.point } : undefined;
}

/** With no point of its own, an element stands for a control that fills it, or a link that takes most of it. */
function aimAtCover(element: Element, taken: readonly Spot[]): Aim | undefined {
  const [first] = taken;
  const control = first && controlAt(first.hit, element);
  if (!control) return undefined;
  const share = taken.filter(({ hit }) => controlAt(hit, element) === control).length / taken.length;
  const isCover = share === 1 || (share > 0.5 && dom.matches(control, 'a, [role=link]'));
  return isCover && !dom.matches(control, '[role=treeitem]') ? first : { ...first, intruder: control };
}

/** Where a press is for the element itself, and not for a button, a link or a nested item in it. */
export function aimToPress(element: Element): Aim | undefined {
  const parts = partsOf(element);
  if (!parts[0]) return undefined;
  const through = aimThrough(element, parts[0]);
  if (through) return through;
  const taken: Spot[] = [];
  let doubtful: Spot | undefined;
  for (const spot of spotsOf(element, parts)) {
    if (controlAt(spot.hit, element)) taken.push(spot);
    else if (suspectAt(spot.hit, element)) doubtful ??= spot;
    else return spot;
  }
  return doubtful ?? aimAtCover(element, taken) ?? covered(element, parts[0]);
}
