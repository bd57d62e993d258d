import type { PageWindow } from '../../page-window';
import type { StyledNode } from '../cascade/styled-node';

export interface Timing {
  readonly delay: number;
  readonly duration: number;
  readonly iterations: number;
  readonly fill: string;
  readonly direction: string;
}

/** What an animation does. CSS ones also tell their element. */
export interface Effect {
  readonly element: Element;
  readonly node?: StyledNode;
  readonly timing: Timing;
  /** The declarations of the first and of the last keyframe. */
  readonly ends: readonly [from: string, to: string];
  readonly notify?: (phase: 'start' | 'end' | 'cancel') => void;
}

/** Up to this many milliseconds, an animation is decoration and is cut short. A longer one is often a timer. */
const LONGEST_SKIPPED = 1000;

export class AnimationEffect {}

/** Libraries ask whether an animation's effect is one of these. */
export class KeyframeEffect extends AnimationEffect {}

/** A Web Animation with two states, before and after. */
export class Animation {
  id = '';
  playbackRate = 1;
  currentTime: number | null = 0;
  startTime: number | null = null;
  playState: AnimationPlayState = 'idle';
  readonly pending = false;
  readonly ready: Promise<Animation> = Promise.resolve(this);
  finished!: Promise<Animation>;
  onfinish: ((event: Event) => void) | null = null;
  oncancel: ((event: Event) => void) | null = null;
  readonly effect: object;
  readonly #effect: Effect;
  readonly #window: PageWindow;
  readonly #events: EventTarget;
  readonly #onChange: (animation: Animation) => void;
  #settle!: { resolve(animation: Animation): void; reject(error: unknown): void };
  #started = false;

  constructor(effect: Effect, window: PageWindow, onChange: (animation: Animation) => void) {
    this.#effect = effect;
    this.#window = window;
    this.#events = window.document.createElement('span');
    this.#onChange = onChange;
    const getTiming = (): object => ({ ...effect.timing, endTime: this.#endTime, progress: null });
    const updateTiming = (timing: object): object => Object.assign(effect.timing, timing);
    this.effect = Object.assign(new KeyframeEffect(), {
      target: effect.element,
      getTiming,
      getComputedTiming: getTiming,
      updateTiming,
      getKeyframes: () => [],
    });
    this.#renew();
  }

  static effectOf(animation: Animation): Effect {
    return animation.#effect;
  }

  /** The declarations that a finished animation leaves in force. */
  static fillOf(animation: Animation): string {
    const { fill } = animation.#effect.timing;
    const holds = fill === 'both' || fill === (animation.playbackRate < 0 ? 'backwards' : 'forwards');
    return animation.playState === 'finished' && holds ? animation.#endState : '';
  }

  /** Whether a frame at this time has something to do for the animation. */
  static isDue(animation: Animation, now: number): boolean {
    return animation.playState === 'running' && (!animation.#started || animation.#isOver(now));
  }

  static advance(animation: Animation, now: number): void {
    if (!animation.#started) {
      animation.#started = true;
      animation.#effect.notify?.('start');
    } else if (animation.#isOver(now)) animation.finish();
  }

  get #endTime(): number {
    const { delay, duration, iterations } = this.#effect.timing;
    return delay + (duration * iterations || 0);
  }

  get #endState(): string {
    const { ends, timing } = this.#effect;
    const turnedBack = timing.direction.startsWith('alternate') && timing.iterations % 2 === 0;
    return ends[(timing.direction.endsWith('reverse') !== turnedBack) === this.playbackRate < 0 ? 1 : 0];
  }

  #isOver(now: number): boolean {
    return this.#endTime <= LONGEST_SKIPPED || now - (this.startTime ?? now) >= this.#endTime;
  }

  #renew(): void {
    this.finished = new Promise((resolve, reject) => (this.#settle = { resolve, reject }));
    this.finished.catch(() => undefined);
  }

  #enter(state: AnimationPlayState): void {
    this.playState = state;
    this.#onChange(this);
  }

  #fire(type: 'finish' | 'cancel'): void {
    const event = new this.#window.Event(type);
    this.#events.dispatchEvent(event);
    this[`on${type}`]?.(event);
  }

  play(): void {
    if (this.playState === 'running') return;
    if (this.playState === 'finished') this.#renew();
    this.startTime = this.#window.performance.now();
    this.#enter('running');
  }

  pause(): void {
    this.#enter('paused');
  }

  reverse(): void {
    this.playbackRate = -this.playbackRate;
    this.play();
  }

  finish(): void {
    if (this.playState === 'finished') return;
    this.currentTime = this.#endTime;
    this.#enter('finished');
    this.#settle.resolve(this);
    this.#effect.notify?.('end');
    this.#fire('finish');
  }

  cancel(): void {
    const was = this.playState;
    this.currentTime = null;
    this.#enter('idle');
    if (was === 'idle' || was === 'finished') return;
    this.#settle.reject(new DOMException('The user aborted a request.', 'AbortError'));
    this.#renew();
    this.#effect.notify?.('cancel');
    this.#fire('cancel');
  }

  commitStyles(): void {
    const { element } = this.#effect;
    element.setAttribute('style', `${element.getAttribute('style') ?? ''};${this.#endState}`);
  }

  persist(): void {
    // No animation is ever replaced, so each persists already.
  }

  addEventListener(...listener: Parameters<EventTarget['addEventListener']>): void {
    this.#events.addEventListener(...listener);
  }

  removeEventListener(...listener: Parameters<EventTarget['removeEventListener']>): void {
    this.#events.removeEventListener(...listener);
  }
}
