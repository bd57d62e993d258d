import { isDisabledControl } from '../element-kinds';
import { completeEvent, type EventFields, fire, type Target } from '../fire';
import { lineage, topOf } from '../flat-tree';
import type { Pointer } from './pointer';

const POINTER_EVENTS = new Set(['click', 'auxclick', 'contextmenu']);
const MUTE_WHEN_DISABLED = new Set(['mousedown', 'mouseup', 'click', 'auxclick', 'dblclick']);

/** Sends a mouse event from where `source` is, unless a disabled control swallows it. */
export async function sendMouse(
  source: Pointer,
  target: Target,
  type: string,
  more: EventFields = {},
): Promise<boolean> {
  if (MUTE_WHEN_DISABLED.has(type) && lineage(target as Element).some(isDisabledControl)) return true;
  const fields = { ...source.mouseFields(), ...more };
  return POINTER_EVENTS.has(type)
    ? fire(target, 'PointerEvent', type, { ...fields, ...source.identity })
    : fire(target, 'MouseEvent', type, fields);
}

/** A label passes a click on to its control. In a browser, it first focuses it, and the click keeps its place. */
export async function sendClick(source: Pointer, target: Element, detail: number): Promise<void> {
  const line = lineage(target);
  const control = line.find((element): element is HTMLLabelElement => element.localName === 'label')?.control;
  const root = control && !line.includes(control) ? topOf(control) : undefined;
  const onPassedClick = (event: Event): void => {
    if (event.target !== control) return;
    completeEvent(event, { ...source.mouseFields(), ...source.identity, detail });
    control?.focus();
  };
  root?.addEventListener('click', onPassedClick, true);
  await sendMouse(source, target, 'click', { detail });
  root?.removeEventListener('click', onPassedClick, true);
}
