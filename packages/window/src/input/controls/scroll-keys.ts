import type { InputContext } from '../context';
import { type Axis, scrollNearest } from '../scrolling';
import { takesSpace } from './activation';
import type { KeyDefault } from './action-types';

type Scroll = readonly [Axis, (view: number, content: number) => number];

const LINE = 40;
const page = (view: number): number => Math.floor(view * 0.875);

const SCROLLS: Readonly<Record<string, Scroll>> = {
  ArrowUp: ['y', () => -LINE],
  ArrowDown: ['y', () => LINE],
  ArrowLeft: ['x', () => -LINE],
  ArrowRight: ['x', () => LINE],
  PageUp: ['y', (view) => -page(view)],
  PageDown: ['y', page],
  Home: ['y', (_, content) => -content],
  End: ['y', (_, content) => content],
};

async function scroll(target: Element, key: string, { tabOrigin, window, host }: InputContext): Promise<boolean> {
  const how = SCROLLS[key];
  // With nothing focused, keys scroll what was last clicked.
  const from = target === window.document.body && tabOrigin?.isConnected ? tabOrigin : target;
  if (!how || !scrollNearest(from, ...how)) return false;
  await host.frame();
  return true;
}

export const scrollKeys: KeyDefault = (target, { key, shiftKey, altKey }, context) =>
  !shiftKey && !altKey && scroll(target, key, context);

export const scrollOnSpace: KeyDefault = (target, { key, shiftKey }, context) =>
  key === ' ' && !takesSpace(target) && scroll(target, shiftKey ? 'PageUp' : 'PageDown', context);
