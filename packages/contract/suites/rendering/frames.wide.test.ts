import { probe } from '../../support/probe';

describe('frames', () => {
  probe(
    'run scroll events, then callbacks, then the observers',
    '<div id="s" style="height: 50px; overflow: auto"><div style="height: 500px"></div></div>',
    async ({ $, frames }) => {
      const log: string[] = [];
      await new Promise((resolve) => {
        new IntersectionObserver(() => resolve(log.push('intersection'))).observe($('s'));
        new ResizeObserver(() => log.push('resize')).observe($('s'));
        requestAnimationFrame(() => log.push('callback'));
        cancelAnimationFrame(requestAnimationFrame(() => log.push('cancelled')));
        $('s').addEventListener('scroll', () => log.push('scroll'));
        $('s').scrollTop = 5;
      });
      await frames();
      return log;
    },
    ['scroll', 'callback', 'resize', 'intersection'],
  );

  probe(
    'ResizeObserver reports the first size and each change, and no move',
    '<div id="a" style="width: 100px; height: 20px; padding: 5px"></div><div id="b" hidden></div>',
    async ({ $, frames }) => {
      const log: string[] = [];
      const observer = new ResizeObserver((entries) => {
        for (const { target, contentRect, borderBoxSize } of entries)
          log.push(`${target.id} ${contentRect.x} ${contentRect.height} ${borderBoxSize[0]!.blockSize}`);
      });
      observer.observe($('a'));
      observer.observe($('b'));
      const changes = [
        () => undefined,
        () => ($('a').style.height = '30px'),
        () => ($('a').style.marginTop = '9px'),
        () => $('a').remove(),
      ];
      for (const change of changes) await (change(), frames());
      return log;
    },
    ['a 5 20 30', 'b 0 0 0', 'a 5 30 40', 'a 0 0 0'],
  );

  probe(
    'a change that is measured at once still reaches the observers',
    '<div id="a" style="height: 10px"></div>',
    async ({ $ }) => {
      let report = (_height: number): void => undefined;
      const next = () => new Promise((resolve) => (report = resolve));
      new ResizeObserver(([entry]) => report(entry!.contentRect.height)).observe($('a'));
      const first = await next();
      await new Promise((resolve) => setTimeout(resolve));
      $('a').style.height = '20px';
      return [first, $('a').offsetHeight, await next()];
    },
    [10, 20, 20],
  );

  probe(
    'a ResizeObserver that resizes its own target raises the loop error, and goes on',
    '<div id="a" style="height: 10px"></div>',
    async ({ $, frames }) => {
      const errors: string[] = [];
      const listener = (event: ErrorEvent) => errors.push(event.message);
      addEventListener('error', listener);
      new ResizeObserver(() => ($('a').style.height = `${Math.min(30, $('a').offsetHeight + 10)}px`)).observe($('a'));
      await frames(5);
      removeEventListener('error', listener);
      return [errors.length, errors[0], $('a').offsetHeight];
    },
    [2, 'ResizeObserver loop completed with undelivered notifications.', 30],
  );

  probe(
    'IntersectionObserver follows its root, margin and thresholds',
    `<div id="s" style="height: 100px; overflow: auto"><div style="height: 200px"></div><div id="a" style="height: 40px"></div></div>`,
    async ({ $, frames }) => {
      const log: string[] = [];
      const watch = (name: string, options: object) =>
        new IntersectionObserver(
          ([entry]) => log.push(`${name} ${entry!.isIntersecting} ${entry!.intersectionRatio}`),
          options,
        ).observe($('a'));
      watch('early', { root: $('s'), rootMargin: '50px' });
      watch('half', { threshold: 0.5 });
      for (const top of [0, 60, 110, 130]) await (($('s').scrollTop = top), frames(4));
      return log.sort();
    },
    ['early false 0', 'early true 0.25', 'half false 0', 'half true 0.75'],
  );
});

describe('motion', () => {
  probe(
    'a transition ends with its event',
    '<style>#a { transition: opacity 30ms } .out { opacity: 0 }</style><p id="a"></p>',
    async ({ $, css }) => {
      css('a', 'opacity');
      $('a').className = 'out';
      const running = $('a').getAnimations().length;
      const event = await new Promise<TransitionEvent>((resolve) =>
        document.addEventListener('transitionend', resolve, { once: true }),
      );
      return [running, event.propertyName, css('a', 'opacity'), $('a').getAnimations().length];
    },
    [1, 'opacity', '0', 0],
  );

  probe(
    'an animation starts when its element is shown, and may leave its last keyframe',
    `<style>@keyframes in { to { opacity: 1 } } p { opacity: 0; animation: in 30ms } #a { animation-fill-mode: forwards }</style>
      <div id="box" hidden><p id="a"></p><p id="b"></p></div>`,
    async ({ $, css, frames }) => {
      await frames();
      $('box').hidden = false;
      const event = await new Promise<AnimationEvent>((resolve) => $('b').addEventListener('animationend', resolve));
      return [event.animationName, css('a', 'opacity'), css('b', 'opacity')];
    },
    ['in', '1', '0'],
  );

  probe(
    'a long or endless animation does not end early',
    `<style>@keyframes out { to { opacity: 0 } } #a { animation: out 1s 60s forwards } #b { animation: out 10ms infinite }</style>
      <p id="a"></p><p id="b"></p>`,
    async ({ css, frames }) => (
      await frames(5),
      [css('a', 'opacity'), ...document.getAnimations().map(({ playState }) => playState)]
    ),
    ['1', 'running', 'running'],
  );

  probe(
    'element.animate finishes, fills and can be cancelled',
    '<p id="a" style="margin: 0; height: 10px"></p>',
    async ({ $, rect }) => {
      const animation = $('a').animate({ transform: ['none', 'translateY(50px)'] }, { duration: 30, fill: 'forwards' });
      await animation.finished;
      const filled = rect('a');
      animation.cancel();
      return [filled, rect('a')];
    },
    ['0 50 800 10', '0 0 800 10'],
  );
});
