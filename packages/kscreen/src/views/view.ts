import { demand } from '../errors/arguments';
import { type MatcherInput, toMatcher } from '../matchers/builder';
import type { ViewAction } from '../matchers/custom';
import type { Needs, Target } from '../protocol/commands';
import { describeMatcher } from '../protocol/describe';
import type { InputStep } from '../protocol/input';
import { count, quote } from '../protocol/text';
import type { CallOptions } from '../session/call';
import { callAndChain, type Chain } from './chain';
import { drag, type DragOptions } from './drag';
import { chooseFiles, dropFiles, type FileInput } from './files';
import { clicks, type Direction, FOCUSED, longPress, type PointerKind, PRESSABLE, swipe, SWIPEABLE } from './gestures';
import { ViewAssertions } from './view-assertions';
import { TRAITS, type Traits, type ViewBase } from './view-base';

export interface LongClickOptions extends CallOptions {
  /** How long the button is held: 800 ms. */
  readonly duration?: number;
}

export interface SwipeOptions extends CallOptions {
  /** By default a finger where the page scrolls that way, sets `touch-action` or has a touch screen; else the mouse. */
  readonly pointer?: PointerKind;
}

export interface RepeatOptions extends CallOptions {
  /** How many times the action may run: 20. */
  readonly maxAttempts?: number;
}

/** An action: waits until the view meets `needs`, then sends the gesture once. */
export function action<View extends ViewBase>(
  view: View,
  name: string,
  needs: Needs,
  gesture: (target: Target) => readonly InputStep[],
  options: CallOptions | undefined,
  shown: string = '',
): Chain<View> {
  return callAndChain(view, name, shown, options, (call) => call.act(needs, gesture));
}

function swiping<View extends ViewBase>(view: View, name: string, way: Direction, options?: SwipeOptions): Chain<View> {
  const pointer = options?.pointer;
  demand([undefined, 'touch', 'mouse'].includes(pointer), name, "the pointer 'touch' or 'mouse'", pointer);
  return action(view, name, SWIPEABLE, (target) => swipe(target, way, pointer), options);
}

/**
 * Any element. It holds a query, which every call resolves afresh. An action waits until the view is visible, enabled,
 * steady and uncovered, scrolling it into view, and then acts once.
 *
 * @example
 * banner = new KView(withId('banner'));
 * await screen.banner.isDisplayed().click();
 */
export class KView extends ViewAssertions {
  static override readonly [TRAITS]: Traits = { kind: 'KView' };

  click(options?: CallOptions): Chain<this> {
    return action(this, 'click', PRESSABLE, ({ point }) => clicks(point), options);
  }

  doubleClick(options?: CallOptions): Chain<this> {
    return action(this, 'doubleClick', PRESSABLE, ({ point }) => clicks(point, 2), options);
  }

  rightClick(options?: CallOptions): Chain<this> {
    return action(this, 'rightClick', PRESSABLE, ({ point }) => clicks(point, 1, 'right'), options);
  }

  longClick(options?: LongClickOptions): Chain<this> {
    const duration = options?.duration ?? 800;
    demand(Number.isFinite(duration) && duration >= 0, 'longClick', 'a duration in milliseconds', duration);
    return action(this, 'longClick', PRESSABLE, ({ point }) => longPress(point, duration), options);
  }

  /** Touches it with a finger. */
  tap(options?: CallOptions): Chain<this> {
    const touch = ({ point }: Target): InputStep[] => [{ type: 'touchStart', at: point }, { type: 'touchEnd' }];
    return action(this, 'tap', PRESSABLE, touch, options);
  }

  /** Moves the mouse over it. It may be disabled. */
  hover(options?: CallOptions): Chain<this> {
    return action(this, 'hover', { pointer: true }, ({ point }) => [{ type: 'mouseMove', to: point }], options);
  }

  focus(options?: CallOptions): Chain<this> {
    return action(this, 'focus', FOCUSED, () => [], options);
  }

  /** Focuses it, unless the focus is already inside, and presses a key: `'Escape'`, `'Shift+Tab'`, `'ControlOrMeta+A'`. */
  pressKey(key: string, options?: CallOptions): Chain<this> {
    demand(typeof key === 'string' && key !== '', 'pressKey', "a key's name, such as 'Enter'", key);
    return action(this, 'pressKey', FOCUSED, () => [{ type: 'press', key }], options, quote(key));
  }

  /** Presses Enter in it. */
  pressImeAction(options?: CallOptions): Chain<this> {
    return action(this, 'pressImeAction', FOCUSED, () => [{ type: 'press', key: 'Enter' }], options);
  }

  /** Scrolls it into view. */
  scrollTo(options?: CallOptions): Chain<this> {
    return callAndChain(this, 'scrollTo', '', options, (call) => call.ask('scrollIntoView', { query: call.query }));
  }

  swipeLeft(options?: SwipeOptions): Chain<this> {
    return swiping(this, 'swipeLeft', 'left', options);
  }

  swipeRight(options?: SwipeOptions): Chain<this> {
    return swiping(this, 'swipeRight', 'right', options);
  }

  swipeUp(options?: SwipeOptions): Chain<this> {
    return swiping(this, 'swipeUp', 'up', options);
  }

  swipeDown(options?: SwipeOptions): Chain<this> {
    return swiping(this, 'swipeDown', 'down', options);
  }

  /**
   * Drags it onto another view with the mouse, scrolling to that view on the way. It fails if nothing accepts the drop.
   *
   * @example
   * await tasks.childWith({ title: 'Wash' }).dragTo(tasks.firstChild());
   */
  dragTo(target: ViewBase, options?: DragOptions): Chain<this> {
    return drag(this, target, options);
  }

  /**
   * Picks files for a file input, or clicks the view and picks them in the chooser that it opens.
   *
   * @example
   * await attach.chooseFiles(['fixtures/cv.pdf', { name: 'note.txt', content: 'Hello' }]);
   */
  chooseFiles(files: FileInput | readonly FileInput[], options?: CallOptions): Chain<this> {
    return chooseFiles(this, files, options);
  }

  /**
   * Drags files from outside the page, and drops them on it. It fails if nothing takes them.
   *
   * @example
   * await dropZone.dropFiles('fixtures/photo.png');
   */
  dropFiles(files: FileInput | readonly FileInput[], options?: CallOptions): Chain<this> {
    return dropFiles(this, files, options);
  }

  /** Runs an action from `defineAction`. */
  perform(custom: ViewAction, options?: CallOptions): Chain<this> {
    demand(custom?.action?.$match === 'custom', 'perform', 'an action from defineAction', custom);
    return callAndChain(this, 'perform', describeMatcher(custom.action), options, (call) =>
      call.retry(async () => {
        const ready = await call.send('prepare', { query: call.query, needs: { enabled: true } });
        const done = ready.ok ? await call.send('perform', { query: call.query, action: custom.action }) : ready;
        // An action that leaves the page has run, and must not run again.
        if (!done.ok && !(ready.ok && done.failure.code === 'PAGE_NAVIGATING')) return done;
        call.noteAction();
        return { ok: true, value: null };
      }),
    );
  }

  /**
   * Repeats an action until this view matches. After each action the page settles before the next.
   *
   * @example
   * await quantity.repeatUntil(() => plus.click(), withText('5'));
   */
  repeatUntil(act: (view: this) => PromiseLike<unknown>, until: MatcherInput, options?: RepeatOptions): Chain<this> {
    const matcher = toMatcher(until, 'repeatUntil');
    const limit = options?.maxAttempts ?? 20;
    demand(typeof act === 'function', 'repeatUntil', 'a function, such as (view) => view.click()', act);
    demand(Number.isSafeInteger(limit) && limit > 0, 'repeatUntil', 'maxAttempts from 1', limit);
    return callAndChain(this, 'repeatUntil', describeMatcher(matcher), options, async (call) => {
      const { query } = call;
      let fits = await call.ask('test', { query, matcher });
      const look = async (): Promise<boolean> => (fits = await call.ask('test', { query, matcher }));
      for (let done = 0; !fits && done < limit; done++) {
        await call.runBlock(() => act(this));
        if (!(await look())) await call.settleUnless(look);
      }
      if (fits) return;
      await call.retry(async () => {
        const outcome = await call.send('check', { query, matcher });
        if (outcome.ok) return outcome;
        const summary = `After ${count(limit, 'repeat')}: ${outcome.failure.summary}`;
        return { ok: false, failure: { ...outcome.failure, summary } };
      });
    });
  }
}
