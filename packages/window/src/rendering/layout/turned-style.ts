// A box whose writing mode is not its container's is "turned". It becomes two: the outer one is sized and placed in the
// container's frame, and holds an anonymous one that lays the children out in their own.
import { PROPERTIES } from '../css/properties';
import { HORIZONTAL, screenName } from '../css/writing-modes';
import { stateFor } from '../../dom/members';
import { BoxStyle } from './box-style';

/** What a box decides about its children, and so hands to the inner one. */
const OF_CONTENT =
  /^(flex-(direction|wrap)|(row|column)-gap|(align|justify)-(items|content)|grid-(template|auto)-.*|table-layout|-webkit-line-clamp)$/;
const MAY_TURN = /^(block|flow-root|list-item|table-cell|table-caption|(inline-)?(flex|grid|table)|inline-block)$/;

const variantsOf = stateFor((_: BoxStyle) => new Map<string, BoxStyle>());

function variant(style: BoxStyle, key: string, make: () => BoxStyle): BoxStyle {
  const variants = variantsOf(style);
  if (!variants.has(key)) variants.set(key, make());
  return variants.get(key)!;
}

export const turnsIn = ({ mode, display }: BoxStyle, frame: string): boolean =>
  mode !== frame && MAY_TURN.test(display);

/** An element's style as a container of the given writing mode reads it. */
export function styleIn(style: BoxStyle, container: string): BoxStyle {
  // An out-of-flow box is placed once all else is on the screen.
  const frame = style.outOfFlow ? HORIZONTAL : container;
  if (frame === HORIZONTAL && style.mode === HORIZONTAL) return style;
  const isTurned = turnsIn(style, frame);
  const get = (name: string): string => {
    if (isTurned && OF_CONTENT.test(name)) return PROPERTIES.get(name)!.initial;
    if (isTurned && name === 'display' && !style.display.startsWith('table-'))
      return style.inline ? 'inline-block' : 'flow-root';
    return style.get(screenName(name, frame));
  };
  return variant(style, frame, () => new BoxStyle(get, frame));
}

export function innerStyleOf(style: BoxStyle): BoxStyle {
  const get = (name: string): string => {
    if (name === 'display') return /^(flex|grid|table)$/.test(style.model) ? style.model : 'flow-root';
    if (/^border-\w+-width$/.test(name)) return '0px';
    const property = PROPERTIES.get(name);
    return property?.inherited || OF_CONTENT.test(name) ? style.get(name) : (property?.initial ?? '');
  };
  return variant(style, 'inner', () => new BoxStyle(get, style.mode));
}
