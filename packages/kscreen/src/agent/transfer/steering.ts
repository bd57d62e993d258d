// Chooses a drag's way, one stretch at a time, since the page moves things in answer to each.
import type { Box, Point } from '../../protocol/input';
import type { Query } from '../../protocol/query';
import { checkState } from '../acting/prepare';
import type { Context } from '../context';
import { centerOf } from '../dom/geometry';
import { Miss } from '../miss';
import { resolve } from '../resolve';
import type { Drag, Press } from './drag';
import { distance, keepFromEdges, Landing } from './landing';
import { calm } from './scene';

/** A drag begins with short moves, until the page takes it up. The first is enough for a browser. */
const NUDGE = { step: 6, most: 48 };
const MOVES = 8;
/** A longer timer is for a pointer that rests, as when a folder springs open. */
const LONGEST_REACTION = 200;
/** A page that goes by the halves of a row must see the pointer past its middle. */
const PAST_MIDDLE = 3;
const RETREAT = 5;
const MAX_CORRECTIONS = 8;

const plus = (a: Point, b: Point, times: number = 1): Point => ({ x: a.x + b.x * times, y: a.y + b.y * times });

function directionOf(way: Point): Point {
  const length = Math.hypot(way.x, way.y);
  return length === 0 ? { x: 0, y: 1 } : { x: way.x / length, y: way.y / length };
}

const axisOf = ({ x, y }: Point): Point =>
  Math.abs(x) > Math.abs(y) ? { x: Math.sign(x), y: 0 } : { x: 0, y: Math.sign(y) };

function within({ x, y, width, height }: Box, point: Point): Point {
  const clamp = (at: number, from: number, length: number): number => {
    const edge = Math.min(2, length / 2);
    return Math.min(Math.max(at, from + edge), from + length - edge);
  };
  return { x: clamp(point.x, x, width), y: clamp(point.y, y, height) };
}

export class Steering {
  #stage: 'lifting' | 'finding' | 'approaching' | 'arriving' = 'lifting';
  #at: Point;
  #heading: Point = { x: 0, y: 1 };
  #corrections = 0;

  constructor(
    private readonly drag: Drag,
    private readonly press: Press,
  ) {
    this.#at = press.point;
  }

  /** The next moves, measured from the press. None once the pointer is on the target. */
  async next(query: Query, context: Context): Promise<Point[]> {
    const moves = await this.#choose(query, context);
    this.#at = moves.at(-1) ?? this.#at;
    return moves.map((to) => plus(to, this.press.point, -1));
  }

  async #choose(query: Query, context: Context): Promise<Point[]> {
    if (this.#stage === 'lifting') {
      await context.host.frame();
      const nudge = this.#nudge();
      if (nudge) return [nudge];
      this.#stage = 'finding';
      await calm(context, LONGEST_REACTION);
    }
    const landing = (this.drag.landing ??= await this.#findLate(query, context));
    if (this.#stage === 'finding') {
      this.#stage = 'approaching';
      if (landing.isAway) return this.#pathTo(this.#shortOf(landing, context));
    }
    return this.#stage === 'approaching' ? this.#approach(landing, context) : this.#arrive(landing, context);
  }

  /** It stays well short of the target, which would make way before it has been measured. */
  #nudge(): Point | undefined {
    const { landing, isNative, hasChanged } = this.drag;
    const { point } = this.press;
    const goal = landing && plus(landing.point, landing.way);
    const [gone, most] = [distance(this.#at, point), Math.min(NUDGE.most, goal ? distance(goal, point) / 3 : Infinity)];
    if (gone > 0 && (isNative || hasChanged || gone + NUDGE.step > most)) return undefined;
    if (goal) this.#heading = directionOf(plus(goal, point, -1));
    return plus(this.#at, this.#heading, NUDGE.step);
  }

  /** A target that was not there before the drag began. */
  async #findLate(query: Query, context: Context): Promise<Landing> {
    const found = await resolve(query, context);
    checkState(found, {});
    keepFromEdges(found.node);
    return new Landing(found);
  }

  /** Where the pointer waits while the page scrolls: before the target, so that this does not make way either. */
  #shortOf({ point, box, way }: Landing, { host: { window } }: Context): Point {
    const direction = directionOf(way);
    const length = Math.abs(direction.x) * box.width + Math.abs(direction.y) * box.height;
    const viewport = { x: 0, y: 0, width: window.innerWidth, height: window.innerHeight };
    const beside = this.#gripFor(direction);
    return within(viewport, plus(plus(point, beside), direction, -1.5 * length));
  }

  /** A library may go by where the dragged row is, and not by the pointer. The row then lands on the target squarely. */
  #gripFor(heading: Point): Point {
    const { inRow } = this.press;
    const none = { x: 0, y: 0 };
    return inRow ? plus(this.drag.isNative ? none : inRow, heading, PAST_MIDDLE) : none;
  }

  async #approach(landing: Landing, context: Context): Promise<Point[]> {
    if (landing.isAway) {
      landing.scrollBack();
      await calm(context, LONGEST_REACTION);
      landing.scrollBack();
    }
    if (!landing.refresh()) throw new Miss('NOT_ACTIONABLE', 'The view was there before the drag began, and has gone.');
    this.#stage = 'arriving';
    return this.#pathTo(this.#goalIn(landing));
  }

  #goalIn({ box, point }: Landing): Point {
    return within(box, plus(this.press.inRow ? centerOf(box) : point, this.#gripFor(axisOf(this.#heading))));
  }

  /** The page may scroll, or move a zone, as the pointer comes. A row that makes way is not followed: its place is the goal. */
  async #arrive(landing: Landing, context: Context): Promise<Point[]> {
    await calm(context, LONGEST_REACTION);
    const [hasScrolled, way] = [landing.isAway, landing.way];
    landing.scrollBack();
    const hasMoved = !this.press.inRow && landing.refresh() && distance(within(landing.box, this.#at), this.#at) > 1;
    if (this.#corrections > 0 && !hasScrolled && !hasMoved) return [];
    if (++this.#corrections > MAX_CORRECTIONS)
      throw new Miss('NOT_ACTIONABLE', 'The view keeps moving away from the drag.', undefined, true);
    if (hasMoved) return this.#pathTo(this.#goalIn(landing));
    // A row that hangs over the end of its list makes the list longer, so that it scrolls without end.
    if (hasScrolled && this.#corrections > 1) return [within(landing.box, plus(this.#at, axisOf(way), RETREAT))];
    // A page looks at where the pointer is only when it moves.
    return [plus(this.#at, this.#heading, -1), this.#at];
  }

  #pathTo(goal: Point): Point[] {
    const way = plus(goal, this.#at, -1);
    return Array.from({ length: MOVES }, (_, index) => plus(this.#at, way, (index + 1) / MOVES));
  }
}
