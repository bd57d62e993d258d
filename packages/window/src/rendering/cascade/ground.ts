import { BoundedCache } from '../bounded-cache';
import { DEFAULT_UNITS } from '../css/declarations';
import type { CompiledSheet } from '../css/sheet-compiler';
import type { Viewport } from '../rendering';
import type { Registered } from './custom-properties';
import { Inherited, Style } from './style';

/** All that a computed style rests on, besides the rules that match its element and its ancestors. */
export interface Ground {
  /** What the root element inherits from. Every computed style is kept under it, for the next page on the same ground. */
  readonly initial: Style;
  readonly registered: Registered;
}

const grounds = new BoundedCache<string, Ground>(8);

/** `sheets` are the document's. As in Chromium, a shadow tree's `@font-face` and `@property` rules do nothing. */
export function groundOf(viewport: Viewport, sheets: readonly CompiledSheet[]): Ground {
  const defining = sheets.filter(({ faces, registered }) => faces.length + registered.size > 0);
  const key = [viewport.width, viewport.height, ...defining.map(({ id }) => id)].join();
  const known = grounds.get(key);
  if (known) return known;
  const faces = defining.flatMap((sheet) => sheet.faces);
  const units = { ...DEFAULT_UNITS, viewport, faces: faces.length > 0 ? faces : undefined };
  return grounds.keep(key, {
    initial: new Style(new Map(), new Inherited(new Map(), undefined, true), units),
    registered: new Map(defining.flatMap(({ registered }) => [...registered])),
  });
}
