// A selection that is set in a focused field is the document's, so the field has none once a script moves that elsewhere.
import { selectionOf } from '../tree/selection';

const held = new WeakMap<Element, Range | undefined>();

function rangeAround(field: Element): Range | undefined {
  const selection = selectionOf(field.ownerDocument);
  return selection.rangeCount > 0 ? (selection.getRangeAt(0) as unknown as Range) : undefined;
}

export const holdSelection = (field: Element): void => void held.set(field, rangeAround(field));

/**
 * Lets the selection that a field takes the focus with outlast a move of the document's, which in Chromium it does not.
 * Libraries that simulate input make such a move after each focus, where a person's click or Tab makes none.
 */
export const keepSelection = (field: Element): void => void held.delete(field);

export const hasLostSelection = (field: Element): boolean => held.has(field) && held.get(field) !== rangeAround(field);
