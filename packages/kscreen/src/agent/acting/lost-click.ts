// Some lists move or redraw their rows a moment after a scroll. If that falls between a button's going down and coming up,
// a browser sends no click, and the press would pass having done nothing.
import type { Context } from '../context';
import { dom } from '../dom/standard';
import { containsDeep, isElement, windowOf } from '../dom/tree';
import { Miss } from '../miss';

export class LostClick {
  readonly #observer: MutationObserver;
  #wasMoved = false;
  #isReleased = false;
  #hasClicked = false;

  constructor(
    private readonly target: Element,
    { host }: Context,
  ) {
    const holdsTarget = (node: Node): boolean => isElement(node) && containsDeep(node, target);
    this.#observer = new (windowOf(target).MutationObserver)((changes) => {
      // What the press itself does to the page is its effect.
      if (host.work.cause !== 'scroll' || this.#isReleased) return;
      this.#wasMoved ||= changes.some(({ removedNodes }) => Array.from(removedNodes).some(holdsTarget));
    });
  }

  /** Takes each event of a press that has landed. */
  hear(event: Event): void {
    const { target } = this;
    if (event.type === 'pointerdown')
      this.#observer.observe(dom.getRootNode(target), { childList: true, subtree: true });
    if (event.type === 'pointerup') this.#isReleased = true;
    if (/click|contextmenu/.test(event.type)) this.#hasClicked ||= event.composedPath().includes(target);
  }

  /** Gives the miss that has the press made again, if its click was lost. */
  end(): Miss | undefined {
    this.#observer.disconnect();
    if (!this.#wasMoved || this.#hasClicked) return undefined;
    return new Miss('NOT_ACTIONABLE', 'The page redrew the view in the middle of each press, so no click reached it.');
  }
}
