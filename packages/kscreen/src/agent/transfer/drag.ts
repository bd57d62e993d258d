// Follows one drag, from before its press until after its drop, and says whether anything accepted it.
import type { Point } from '../../protocol/input';
import type { Context } from '../context';
import { boxOf, centerOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { closest, selfAndAncestors } from '../dom/tree';
import { Miss } from '../miss';
import { listen, type Undo, undoAll } from '../watcher/replace';
import { Changes } from './changes';
import type { Landing } from './landing';
import { calm, type Scene, sceneOf, stillSceneOf, textOf } from './scene';

/** The longest that a page may ask for a press to be held before it moves, in milliseconds. */
const LONGEST_HOLD = 1000;
/** The longest timer that is taken for a part of a drop's animation. */
const LONGEST_DROP = 600;

export interface Press {
  readonly point: Point;
  readonly element: Element;
  /** How far it is from the middle of the row that it holds, if that is a row like the target. */
  readonly inRow?: Point;
}

export class Drag {
  readonly stop: Undo;
  press: Press | undefined;
  /** The browser has made it an HTML drag. */
  isNative = false;
  readonly #changes: Changes;
  /** How many requests presses had caused when the button came up. */
  #requestsBefore = Infinity;
  #isWelcome = false;
  #isDropped = false;
  /** The page with the button down, before any move. */
  #pressedScene: Scene = [];

  /** @param scene The page with the pointer on the target, and nothing dragged. */
  constructor(
    context: Context,
    public landing: Landing | undefined,
    private readonly scene: Scene,
  ) {
    const { window, work } = context.host;
    const { document } = window;
    this.#changes = new Changes(context);
    this.stop = undoAll([
      this.#changes.stop,
      ...['pointerup', 'drop'].map((type) => listen(window, type, () => (this.#requestsBefore = work.causedRequests))),
      // On the document, because the guard holds back a stray press at the window.
      listen<PointerEvent>(document, 'pointerdown', (event) => this.#onPress(event)),
      listen(window, 'dragenter', () => (this.isNative = true)),
      listen(window, 'dragover', () => (this.#isWelcome = true)),
      // Many pages allow every drop at the document, only so that the browser does not act on it.
      listen(dom.documentElement(document), 'dragover', (event) => (this.#isWelcome = event.defaultPrevented), false),
      listen(window, 'drop', () => (this.#isDropped = true)),
    ]);
  }

  /** The drag has changed the page since the pointer began to move. */
  get hasChanged(): boolean {
    return this.#changes.hasChanged;
  }

  /** Keeps still for as long as the page asks. Says whether it has had the press. */
  async hold(context: Context): Promise<boolean> {
    if (!this.press) return false;
    if (!closest(this.press.element, '[draggable=true]')) await calm(context, LONGEST_HOLD, false);
    [this.#changes.hasChanged, this.#pressedScene] = [false, sceneOf(context)];
    return true;
  }

  async check(context: Context, verify: boolean): Promise<void> {
    await calm(context, LONGEST_DROP);
    if (!verify || (this.#isDropped && this.#isWelcome)) return;
    if (context.host.work.causedRequests > this.#requestsBefore) return;
    const scene = await stillSceneOf(context);
    const isRestless = (element: Element): boolean => this.#changes.isRestless(element);
    // A row that is drawn anew may be restless in one scene only, so the whole scenes must differ too.
    const differsFrom = (earlier: Scene): boolean =>
      textOf(scene) !== textOf(earlier) && textOf(scene, isRestless) !== textOf(earlier, isRestless);
    // A press alone may select a row, which is no effect of the drag.
    if (differsFrom(this.scene) && (this.hasChanged || differsFrom(this.#pressedScene))) return;
    const isLifted = this.isNative || this.hasChanged;
    const summary = isLifted
      ? 'Nothing accepted the drop: the view was dragged to its target, and the page is as it was before.'
      : 'Nothing accepted the drag: the page did not react to it at all.';
    const advice = isLifted ? '' : 'If the view has a handle, drag that. ';
    const hint = `${advice}If the drop is meant to be refused, or its effect does not show, pass { verify: false }.`;
    throw new Miss('NOT_ACTIONABLE', summary, () => ({ hint }));
  }

  #onPress(event: PointerEvent): void {
    const element = event.composedPath()[0] as Element;
    const point = { x: event.clientX, y: event.clientY };
    const row = selfAndAncestors(element).find((one) => this.landing?.isLike(one));
    const middle = row && centerOf(boxOf(row));
    this.press = { point, element, inRow: middle && { x: point.x - middle.x, y: point.y - middle.y } };
  }
}
