// A focused field holds the document's selection. While a script has moved that elsewhere, the field has none to tell of.
import { selectionOf } from '../tree/selection';

const held = new WeakMap<Element, Range | undefined>();

function rangeAround(field: Element): Range | undefined {
  const selection = selectionOf(field.ownerDocument);
  return selection.rangeCount > 0 ? (selection.getRangeAt(0) as unknown as Range) : undefined;
}

export const holdSelection = (field: Element): void => void held.set(field, rangeAround(field));

export const holdsSelection = (field: Element): boolean => held.get(field) === rangeAround(field);
