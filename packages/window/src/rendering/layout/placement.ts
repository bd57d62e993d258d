import { perStyle, type Style } from '../cascade/style';
import { type Length, parseLength } from '../css/lengths';
import type { Box } from './box';
import { type Edges, edgesOf } from './box-style';

/** What moves a box without laying anything out again. */
export interface Placement {
  readonly inset: Edges<Length | undefined>;
  readonly transformed: boolean;
  /** Whether the box is the containing block even of fixed descendants. */
  readonly holdsFixed: boolean;
}

const STILL: Placement = { inset: edgesOf(() => undefined), transformed: false, holdsFixed: false };

function read(style: Style): Placement {
  if (style.shared !== style) {
    const shared = ofStyle(style.shared);
    const transformed = shared.transformed || style.own.has('transform');
    const inset = edgesOf((side) => (style.own.has(side) ? parseLength(style.get(side)) : shared.inset[side]));
    return { inset, transformed, holdsFixed: transformed || shared.holdsFixed };
  }
  const transformed = ['transform', 'translate', 'rotate', 'scale'].some((name) => style.sets(name));
  const effects = ['perspective', 'filter', 'backdrop-filter'].some((name) => style.sets(name));
  return {
    inset: edgesOf((side) => parseLength(style.get(side))),
    transformed,
    holdsFixed:
      transformed || effects || /transform|translate|rotate|scale|filter|perspective/.test(style.get('will-change')),
  };
}

const ofStyle: (style: Style) => Placement = perStyle(read);

export function placementOf({ node }: Box): Placement {
  return node ? ofStyle(node.style) : STILL;
}

/** Whether a box is the containing block of an out-of-flow descendant that has found none nearer. */
export function contains(box: Box, descendant: Box): boolean {
  if (!box.parent) return true;
  const { position, containsLayout, containsPaint } = box.style;
  if (descendant.style.topLayer) return false;
  if (position !== 'static' && descendant.style.position === 'absolute') return true;
  return !box.isInline && !box.wrapsBlocks && (containsLayout || containsPaint || placementOf(box).holdsFixed);
}
