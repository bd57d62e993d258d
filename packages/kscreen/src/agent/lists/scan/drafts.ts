// Measures and reads each item of a list.
import type { ListSpec } from '../../../protocol/lists';
import { hasArea } from '../../dom/geometry';
import { dom } from '../../dom/standard';
import { parentOf, styleOf } from '../../dom/tree';
import { goneTester, paintsNothing } from '../../dom/visibility';
import { findAll } from '../../matching/evaluate';
import { type Look, lookAt } from '../../matching/look';
import { kindOf, rootsOf } from '../rows/kinds';
import { contentOf, hasContent, isPlaced, isPlacing } from '../rows/markup';
import { isPlaceholder } from '../rows/placeholders';
import type { Item } from '../rows/reading';
import type { Rows } from '../rows/row-finder';
import { AXES, isRightToLeft, type Port, type Scroller } from '../scrolling/scroller';
import type { Draft } from './entry';
import { boxOfSlot } from './row-box';

export interface Measuring {
  readonly rows: Rows;
  readonly spec: ListSpec;
  readonly look: Look;
  readonly scroller: Scroller;
  readonly port: Port;
  /** Collects the shadow roots that content is found in. */
  readonly roots: Set<Node>;
}

function keyOf(element: Element, content: string, { spec, look }: Measuring): string {
  if (spec.key === undefined) return content;
  const field = kindOf(element, spec.kinds, look)?.fields.find(({ name }) => name === spec.key);
  const view = field && findAll(field.matcher, lookAt(look.context, element))[0];
  return (view ? contentOf(view).trim() : dom.getAttribute(element, spec.key)) ?? content;
}

const isAnimated = (element: Element): boolean => (dom.getAnimations(element).length ?? 0) > 0;

/** A row that is fading in or out is there. */
const isFadedOut = (element: Element, style: CSSStyleDeclaration): boolean =>
  paintsNothing(element, style) && !isAnimated(element);

export function draftsOf(items: readonly Item[], measuring: Measuring): Draft[] {
  const { rows, spec, look, scroller, port, roots } = measuring;
  const across = AXES[scroller.axis].across;
  const flip = (across === 'x' && isRightToLeft(rows.track)) !== scroller.isFromEnd ? -1 : 1;
  const isDeclared = rootsOf(spec) !== undefined;
  const isGone = goneTester();
  return items.flatMap(({ slot, row, nested, ambiguity }): Draft | [] => {
    const element = row ?? slot;
    const style = styleOf(slot);
    const ownStyle = element === slot ? style : styleOf(element);
    if (isGone(slot, style) || (element !== slot && isGone(element, ownStyle))) return [];
    const { position } = style;
    const parent = parentOf(slot);
    const placed = isPlacing(position) || (parent !== null && parent !== rows.track && isPlaced(parent));
    const content = contentOf(slot, roots, nested).replace(/\s+/g, ' ').trim();
    const isFilled = content !== '' || hasContent(slot);
    let box = boxOfSlot(slot);
    if (!hasArea(box)) {
      const isFolded = style.overflowY !== 'visible' && !isAnimated(slot);
      const counts = row && !placed && !isFolded && (isDeclared || isFilled);
      if (!counts && box[AXES[scroller.axis].size] < 0.5) return [];
    }
    // In a tree, a row ends where the first row inside it begins.
    const below = nested?.map(boxOfSlot).find((inner) => hasArea(inner) && inner.y > box.y);
    if (below) box = { ...box, height: below.y - box.y };
    const isHidden =
      ownStyle.visibility !== 'visible' || (placed ? isFadedOut(slot, style) : isFadedOut(element, ownStyle));
    const [near, far] = [box[across] * flip, (box[across] + box[AXES[across].size]) * flip];
    const { start, end } = port.spanOf(box);
    return {
      start,
      end,
      across: { start: Math.min(near, far), end: Math.max(near, far) },
      lane: 0,
      index: undefined,
      key: keyOf(element, content, measuring),
      slot,
      element,
      nested,
      parts: undefined,
      ambiguity,
      isRow: row !== undefined && (placed || !isHidden),
      state: isHidden
        ? 'hidden'
        : isPlaceholder(slot, spec, look, content)
          ? 'placeholder'
          : isFilled
            ? 'ready'
            : 'blank',
      isPlaced: placed,
      isSticky: position === 'sticky' || rows.pinned.has(slot),
      followsHole: false,
      spacers: [],
    };
  });
}
