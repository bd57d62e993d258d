import { isRendered } from '../cascade/rendered';
import { perStyle, type Style } from '../cascade/style';
import { Stale, type StyledNode } from '../cascade/styled-node';
import { split } from '../css/syntax';
import type { Page } from '../page';
import { Animation, type Effect } from './animation';
import { endsOfKeyframes, endsOfRules, nth, timingOf, transitionsBetween } from './effects';

const transitions = perStyle((style) => /[1-9]/.test(style.get('transition-duration') + style.get('transition-delay')));

/** Starts and ends a page's transitions and animations. None is played through: each goes from its start to its end. */
export class Animations {
  readonly #page: Page;
  /** Those that are running or paused, or that hold their end state. */
  readonly #current = new Set<Animation>();
  /** Each node's CSS animations by name, and its transitions by property. */
  readonly #named = new WeakMap<StyledNode, Map<string, Animation>>();
  /** Changes of style wait here, because no script may run while styles are being computed. */
  readonly #changes = new Map<StyledNode, Style | undefined>();
  /** Nodes with an animation that waits for them to be shown. */
  readonly #unshown = new Set<StyledNode>();

  constructor(page: Page) {
    this.#page = page;
    page.onStyleChange = (node, old) => {
      const moves =
        node.style.sets('animation-name') || (old && (old.sets('animation-name') || transitions(node.style.shared)));
      if (!moves || this.#changes.has(node)) return;
      this.#changes.set(node, old);
      page.requestFrame();
    };
  }

  isDue(now: number): boolean {
    return this.#changes.size > 0 || [...this.#current].some((animation) => Animation.isDue(animation, now));
  }

  /** Does one frame's work. `guard` runs what may call the page's code. */
  advance(now: number, guard: (run: () => void) => void): void {
    this.#start();
    for (const animation of [...this.#current]) {
      const { node, element } = Animation.effectOf(animation);
      if (node && (node.removed || !isRendered(node))) {
        if (!node.removed && node.style.sets('animation-name')) this.#unshown.add(node);
        this.#named.delete(node);
        guard(() => animation.cancel());
      } else if (Animation.isDue(animation, now)) guard(() => Animation.advance(animation, now));
      else if (!element.isConnected && animation.playState === 'finished') this.#current.delete(animation);
    }
  }

  /** The animations of the elements that `includes` accepts. */
  list(includes: (element: Element) => boolean): Animation[] {
    this.#start();
    return [...this.#current].filter((animation) => includes(Animation.effectOf(animation).element));
  }

  animate(
    element: Element,
    keyframes: Keyframe[] | PropertyIndexedKeyframes | null,
    options: number | KeyframeAnimationOptions = {},
  ): Animation {
    const given = typeof options === 'number' ? { duration: options } : options;
    const { delay = 0, duration, iterations = 1, fill = 'auto', direction = 'normal' } = given;
    const timing = { delay, duration: Number(duration) || 0, iterations, fill, direction };
    const ends = given.pseudoElement ? (['', ''] as const) : endsOfKeyframes(keyframes);
    return Object.assign(this.#play({ element, timing, ends }), { id: given.id ?? '' });
  }

  #play(effect: Effect): Animation {
    const animation = new Animation(effect, this.#page.window, (changed) => this.#changed(changed));
    animation.play();
    return animation;
  }

  #changed(animation: Animation): void {
    const { playState } = animation;
    if (playState === 'running' || playState === 'paused' || Animation.fillOf(animation)) this.#current.add(animation);
    else this.#current.delete(animation);
    this.#page.requestFrame();
    if (playState === 'running' && !Animation.effectOf(animation).ends.some(Boolean)) return;
    const nodeOf = (each: Animation): StyledNode | undefined => {
      const { node, element } = Animation.effectOf(each);
      return node ?? this.#page.styles.nodes.get(element);
    };
    const node = nodeOf(animation);
    const animated = [...this.#current].map((each) => (nodeOf(each) === node ? Animation.fillOf(each) : '')).join('');
    if (!node || node.animated === animated) return;
    node.animated = animated;
    (node.pseudo ? node.parent : node)?.markStale(Stale.Style);
  }

  #start(): void {
    this.#page.updateStyles();
    const changes = [...[...this.#unshown].map((node) => [node, undefined] as const), ...this.#changes];
    this.#changes.clear();
    this.#unshown.clear();
    for (const [node, old] of changes) {
      if (node.removed) continue;
      if (isRendered(node)) this.#startFor(node, old);
      else if (node.style.sets('animation-name')) this.#unshown.add(node);
    }
  }

  #startFor(node: StyledNode, old: Style | undefined): void {
    const { style, element } = node;
    const named = this.#named.get(node) ?? new Map<string, Animation>();
    this.#named.set(node, named);
    const start = (kind: string, name: string, { timing, ends }: Pick<Effect, 'timing' | 'ends'>): Animation => {
      const fields = { [kind === 'animation' ? 'animationName' : 'propertyName']: name };
      const fire = (phase: string): void => {
        const elapsedTime = phase === 'end' ? (timing.duration * timing.iterations) / 1000 : 0;
        const event = new this.#page.window.Event(kind + phase, { bubbles: true });
        element.dispatchEvent(Object.assign(event, fields, { elapsedTime, pseudoElement: node.pseudo && node.tag }));
      };
      const notify = (phase: string): void => {
        if (kind === 'transition' && phase === 'start') fire('run');
        if (!node.removed) fire(phase);
      };
      named.get(`${kind} ${name}`)?.cancel();
      const animation = this.#play({ element, node, timing, ends, notify });
      named.set(`${kind} ${name}`, animation);
      return Object.assign(animation, kind === 'animation' ? fields : { transitionProperty: name });
    };

    const names = split(style.get('animation-name'), ',');
    for (const [key, animation] of named) {
      if (key.startsWith('animation') && !names.includes(key.slice('animation '.length)) && named.delete(key))
        animation.cancel();
    }
    names.forEach((name, index) => {
      const keyframes = this.#page.styles.rules.keyframes(node.root, name);
      if (!keyframes) return;
      const animation =
        named.get(`animation ${name}`) ??
        start('animation', name, { timing: timingOf(style, 'animation', index), ends: endsOfRules(keyframes) });
      if (animation.playState !== 'finished')
        animation[nth(style, 'animation-play-state', index) === 'paused' ? 'pause' : 'play']();
    });
    if (!old || old.get('display') === 'none' || !transitions(style.shared)) return;
    for (const [name, timing] of transitionsBetween(old, style)) start('transition', name, { timing, ends: ['', ''] });
  }
}
