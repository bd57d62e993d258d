import { shapeInterfaces } from '../../dom/idl';
import { supports } from '../css/conditions';
import { CSSStyleSheet } from '../css/object-model';
import { escapeIdentifier } from '../css/syntax';
import { Animation, AnimationEffect, KeyframeEffect } from '../frames/animation';
import type { FrameLoop } from '../frames/frame-loop';
import { IntersectionObserver, IntersectionObserverEntry } from '../frames/intersection-observer';
import { ResizeObserver, ResizeObserverEntry } from '../frames/resize-observer';
import { DOMMatrix, DOMMatrixReadOnly } from '../geometry/dom-matrix';
import { DOMRect, DOMRectReadOnly } from '../geometry/dom-rect';
import type { Box } from '../layout/box';
import { getComputedStyle } from './computed-style';
import { scroll, type ScrollArguments } from './scroll-methods';

const CLASSES = shapeInterfaces({
  DOMRect,
  DOMRectReadOnly,
  DOMMatrix,
  DOMMatrixReadOnly,
  ResizeObserver,
  ResizeObserverEntry,
  IntersectionObserver,
  IntersectionObserverEntry,
  Animation,
  AnimationEffect,
  KeyframeEffect,
});

const CSS = {
  escape: (text: string): string => escapeIdentifier(String(text)),
  supports: (first: string, value?: string): boolean =>
    value === undefined ? supports(first) || supports(`(${first})`) : supports(`(${first}:${value})`),
};

export function windowMembers(loop: FrameLoop): PropertyDescriptorMap {
  const { page } = loop.installed;
  const viewportBox = (): Box => {
    page.updateLayout();
    return page.layout.viewport;
  };
  const scrollTo = (...values: ScrollArguments): void => scroll(viewportBox(), page, false, ...values);
  const values = {
    getComputedStyle,
    CSS,
    CSSStyleSheet,
    ...CLASSES,
    ...loop.media.classes,
    devicePixelRatio: 1,
    screenX: 0,
    screenY: 0,
    screenLeft: 0,
    screenTop: 0,
    matchMedia: (query: string) => loop.media.match(query),
    requestAnimationFrame: (callback: FrameRequestCallback) => loop.request(callback),
    cancelAnimationFrame: (handle: number) => loop.cancel(handle),
    scroll: scrollTo,
    scrollTo,
    scrollBy: (...values: ScrollArguments) => scroll(viewportBox(), page, true, ...values),
  };
  const offset = (axis: 'x' | 'y') => (): number =>
    page.geometry.offsets.size > 0 ? page.geometry.offsetOf(viewportBox())[axis] : 0;
  const getters = {
    innerWidth: () => page.viewport.width,
    innerHeight: () => page.viewport.height,
    outerWidth: () => page.viewport.width,
    outerHeight: () => page.viewport.height,
    screen: () => ({
      ...page.viewport,
      availWidth: page.viewport.width,
      availHeight: page.viewport.height,
      colorDepth: 24,
      pixelDepth: 24,
    }),
    scrollX: offset('x'),
    scrollY: offset('y'),
    pageXOffset: offset('x'),
    pageYOffset: offset('y'),
  };
  // As in a browser, assigning to one of these replaces it.
  const replace = (name: string) => (value: unknown) =>
    Object.defineProperty(page.window, name, { value, writable: true, configurable: true });
  return Object.fromEntries<PropertyDescriptor>([
    ...Object.entries(values).map(([name, value]) => [name, { value }] as const),
    ...Object.entries(getters).map(([name, get]) => [name, { get, set: replace(name) }] as const),
  ]);
}
