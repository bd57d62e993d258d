import type { Context } from '../context';
import { TextReader } from '../dom/text';
import { containsDeep, descendantsOf } from '../dom/tree';
import { type Look, lookAt } from '../matching/look';

/** The elements of one row. */
export interface RowElements {
  readonly element: Element;
  /** All its elements, if pinned columns split it. */
  readonly parts?: readonly Element[] | undefined;
  /** The rows inside it, which are no part of it. */
  readonly nested?: readonly Element[] | undefined;
}

class RowText extends TextReader {
  constructor(private readonly row: RowElements) {
    super(new Set(row.nested));
  }

  override textOf(element: Element): string {
    const parts = (element === this.row.element && this.row.parts) || [element];
    return parts
      .map((part) => super.textOf(part))
      .filter(Boolean)
      .join(' ');
  }
}

/** A look inside a row that is not just one element with all that is in it. Undefined for any other. */
export function lookInside(row: RowElements, context: Context): Look | undefined {
  const { element, parts = [element], nested = [] } = row;
  if (parts.length === 1 && nested.length === 0) return undefined;
  const contents = parts
    .flatMap((part) => (part === element ? descendantsOf(part) : [part, ...descendantsOf(part)]))
    .filter((one) => !nested.some((inner) => containsDeep(inner, one)));
  return { ...lookAt(context, element, new RowText(row)), contents };
}

/** The look in which to find a row's fields. */
export const inRow = (row: Element, look: Look): Look =>
  look.scope === row ? look : lookAt(look.context, row, look.text);
