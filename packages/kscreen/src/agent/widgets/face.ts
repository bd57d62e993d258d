// Where input goes on a widget: keys to its control, and presses to what a person sees of that control.
import type { Needs } from '../../protocol/commands';
import type { Query } from '../../protocol/query';
import { selectors } from '../../protocol/widgets';
import type { Context } from '../context';
import { aimAt } from '../dom/aim';
import { disabledBy } from '../dom/controls';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { containsDeep, selfAndAncestors } from '../dom/tree';
import { isVisible } from '../dom/visibility';
import { resolve, type Resolved } from '../resolve';
import { MAX_DRAWING } from './drawing';
import { controlOf } from './reading';
import { isHidden, isPressable, labelElementsOf } from './widget';

function faceOf(control: Element, node: Element): Element {
  if (!/^(input|select|textarea)$/.test(dom.localName(control))) return control;
  const labels = labelElementsOf(control);
  if (isPressable(control)) {
    const obstacle = aimAt(control)?.obstacle;
    const isOwnDrawing = obstacle && [node, ...labels].some((owner) => containsDeep(owner, obstacle));
    if (isOwnDrawing) return labels.find((label) => containsDeep(label, obstacle)) ?? obstacle;
    // A transparent input may lie under what the field around it shows.
    const field =
      obstacle &&
      !isVisible(control) &&
      selfAndAncestors(control).find((one) => containsDeep(one, obstacle) && isPressable(one));
    return field && boxOf(field).height <= MAX_DRAWING ? field : control;
  }
  // A label toggles a box, but it only focuses any other control.
  const label = dom.matches(control, selectors.checkable) ? labels.find(isPressable) : undefined;
  if (label) return label;
  const around = selfAndAncestors(control).find(isPressable);
  const isDrawing =
    around && (containsDeep(node, around) || (!isHidden(control) && boxOf(around).height <= MAX_DRAWING));
  return isDrawing ? around : control;
}

/** As `resolve`, but for a widget gives the element that is to get the input. */
export async function resolveForInput(query: Query, needs: Needs, context: Context): Promise<Resolved> {
  const target = await resolve(query, context);
  const look = target.look();
  if (!look.subject) return target;
  const { widget, control } = controlOf(look);
  if (needs.focus || (needs.enabled && disabledBy(control))) return { ...target, node: control };
  return widget.isPressedWhole ? target : { ...target, node: faceOf(control, target.node) };
}
