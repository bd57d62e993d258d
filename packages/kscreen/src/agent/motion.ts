import type { DeviceCommands } from '../protocol/device';
import { quote } from '../protocol/text';
import type { Context } from './context';
import { dom } from './dom/standard';
import { descendantsOf, isElement, parentOf } from './dom/tree';
import { tagOf } from './explaining/element';
import type { Handlers } from './handlers';

/** Long enough for a zero timer, or a framework's scheduler, to show what it was going to do. */
const QUIET_MS = 20;

function describeAnimation(animation: Animation, context: Context): string {
  const { animationName, transitionProperty } = animation as Partial<CSSAnimation & CSSTransition>;
  const name = transitionProperty ?? animationName ?? animation.id;
  const target = (animation.effect as KeyframeEffect | null)?.target;
  const kind = transitionProperty ? 'transition of' : 'animation';
  return `the ${kind}${name ? ` ${quote(name)}` : ''}${target ? ` on ${tagOf(target, { context })}` : ''}`;
}

/** One that follows a scroller, and not the clock, is always running and never moves by itself. */
function isRunning(animation: Animation): boolean {
  return animation.playState === 'running' && !(animation.timeline && 'source' in animation.timeline);
}

export const motionCommands: Handlers<DeviceCommands> = {
  async findMotion(_args, context) {
    const { host } = context;
    const { document, MutationObserver } = host.window;
    const roots = [document, ...descendantsOf(document).flatMap((element) => dom.shadowRoot(element) ?? [])];
    const found = new Map<string, Node>();
    const onScroll = (event: Event): void => void found.set('scrolling in', event.target as Node);
    const observer = new MutationObserver(([change]) => change && found.set('changes to', change.target));
    for (const root of roots) {
      root.addEventListener('scroll', onScroll, true);
      observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    }
    try {
      await host.frame();
      await host.idle(QUIET_MS);
      await host.frame();
    } finally {
      observer.disconnect();
      for (const root of roots) root.removeEventListener('scroll', onScroll, true);
    }
    const animations = roots.flatMap((root) => dom.getAnimations(root) ?? []).filter(isRunning);
    return [
      ...animations.map((animation) => describeAnimation(animation, context)),
      ...[...found].map(([what, node]) => {
        const element = isElement(node) ? node : parentOf(node as Text);
        return `${what} ${element ? tagOf(element, { context }) : 'the page'}`;
      }),
    ];
  },
};
