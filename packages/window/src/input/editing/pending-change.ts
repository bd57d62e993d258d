import { drainMicrotasks, windowOf } from '../fire';
import { topOf } from '../flat-tree';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** For each field edited since its last `change`, the function that sends the next one. */
const pending = new WeakMap<Element, () => void>();

/** Call before a person's edit. The field then sends `change` when it loses the focus, if its value is another. */
export function noteEdit(field: Field): void {
  if (pending.has(field)) return;
  const window = windowOf(field);
  const before = field.value;
  // Listening at the top puts `change` before the page's own `blur` listeners, whoever moves the focus.
  const top = topOf(field);
  const onBlur = (event: Event): void => {
    if (event.target === field) commit();
  };
  const commit = (): void => {
    pending.delete(field);
    top.removeEventListener('blur', onBlur, true);
    if (field.value !== before) field.dispatchEvent(new window.Event('change', { bubbles: true }));
  };
  top.addEventListener('blur', onBlur, true);
  pending.set(field, commit);
}

/** Sends the field's `change` now, as Enter does. */
export async function commitEdit(field: Element): Promise<void> {
  pending.get(field)?.();
  await drainMicrotasks();
}
