// A drag by pointer events has no protocol that says "accepted". What tells is whether it leaves the page changed.
import type { Box } from '../../protocol/input';
import type { Context } from '../context';
import { boxOf, hasArea, intersect, onScreenPart } from '../dom/geometry';
import { dom } from '../dom/standard';
import { childNodesOf, childrenOf, isElement, styleOf } from '../dom/tree';
import { endsSoon, LONGEST_TIMER, pendingWork } from '../settling/pending';
import { waitWhile } from '../settling/wait';

/** Libraries tell screen readers of every drop, accepted or not, in a box of one pixel. */
const isSeen = ({ width, height }: Box): boolean => width > 1 && height > 1;

function lineOf(element: Element, box: Box): string | undefined {
  const nodes = childNodesOf(element);
  const text = nodes.map((node) => (isElement(node) ? '' : (node as Text).data).trim()).join('');
  if ((text === '' && nodes.some(isElement)) || !isSeen(onScreenPart(element, box).box)) return undefined;
  const { value, src } = element as HTMLInputElement;
  const look = text || [dom.id(element), value, src, styleOf(element).backgroundColor];
  return JSON.stringify([look, [box.x, box.y, box.width, box.height].map(Math.round)]);
}

/** What is on screen and where, in a line for each element that shows something. */
export type Scene = readonly (readonly [element: Element, line: string])[];

/** A scene as a text to compare, without the elements that `isLeftOut` picks. */
export const textOf = (scene: Scene, isLeftOut?: (element: Element) => boolean): string =>
  scene.flatMap(([element, line]) => (isLeftOut?.(element) ? [] : line)).join('\n');

export function sceneOf({ host: { window } }: Context): Scene {
  const viewport = { x: 0, y: 0, width: window.innerWidth, height: window.innerHeight };
  const endless = (dom.getAnimations(window.document) ?? []).filter((animation) => !endsSoon(animation));
  const spinning = new Set(
    endless.flatMap(({ playState, effect }) => (playState === 'running' && (effect as KeyframeEffect).target) || []),
  );
  const linesIn = (element: Element): Scene => {
    const box = boxOf(element);
    if (spinning.has(element)) return [];
    // A holder that is off screen may still place what it holds on it, as that of a virtual list does.
    const line = hasArea(intersect(box, viewport)) ? lineOf(element, box) : undefined;
    return [...(line ? [[element, line] as const] : []), ...childrenOf(element).flatMap(linesIn)];
  };
  return [[dom.documentElement(window.document), window.location.href], ...linesIn(dom.body(window.document))];
}

/** Waits for the timers that the present press has set, up to this delay, and if asked for animations. */
export async function calm(context: Context, longestTimer: number, withAnimations: boolean = true): Promise<void> {
  const { host } = context;
  const end = host.now() + LONGEST_TIMER;
  const isBusy = (): boolean =>
    pendingWork(context, ['action', 'scroll'], longestTimer).some(
      ({ kind, series, pressesBefore }) => kind === 'timer' && !series.isLoop && pressesBefore === host.work.presses,
    ) ||
    (withAnimations && (dom.getAnimations(host.window.document) ?? []).some(endsSoon));
  await waitWhile(
    host,
    () => undefined,
    () => host.now() < end && isBusy(),
  );
}

/** The scene once a script has stopped moving things, as it does when a refused view springs back. */
export async function stillSceneOf(context: Context): Promise<Scene> {
  const { host } = context;
  const end = host.now() + LONGEST_TIMER;
  let [before, scene] = ['', sceneOf(context)];
  while (textOf(scene) !== before && host.now() < end) {
    await host.idle(0);
    await host.frame();
    await host.frame();
    [before, scene] = [textOf(scene), sceneOf(context)];
  }
  return scene;
}
