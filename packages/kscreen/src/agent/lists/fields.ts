// Reads the fields that an item class declares, in one row.
import type { FieldSpec, KindSpec, ListSpec, RowTexts } from '../../protocol/lists';
import { count } from '../../protocol/text';
import { dom } from '../dom/standard';
import { parentOf, styleOf } from '../dom/tree';
import { concealmentOf, paintsNothing } from '../dom/visibility';
import { ambiguous } from '../explaining/lookup';
import { describeMatcher } from '../../protocol/describe';
import { findAll, readProperty } from '../matching/evaluate';
import { type Look, lookAs } from '../matching/look';
import { Miss } from '../miss';
import { demandSure } from './certainty';
import { inRow } from './row-look';
import { kindOf } from './rows/kinds';
import type { Reader, RowSource } from './source';

/** What stands for the text fields of an item that has none: the row's whole text. */
export const WHOLE_TEXT = 'text';

export const hasTextFields = ({ fields }: KindSpec): boolean => fields.some(({ isText }) => isText);

/** The field's element in this row, or undefined if the row lacks it. */
export function fieldIn(row: Element, kind: KindSpec, field: FieldSpec, look: Look): Element | undefined {
  const inside = inRow(row, look);
  const found = findAll(field.matcher, inside, field.prefer);
  if (found.length > 1) throw ambiguous(found, field.matcher, inside, `${kind.name}.${field.name}`);
  return found[0];
}

/** Whether something between the row and its field hides the field. The row itself may be hidden until measured. */
export function isHiddenIn(row: Element, view: Element): boolean {
  if (styleOf(view).visibility !== 'visible' && styleOf(row).visibility === 'visible') return true;
  for (let up: Element | null = view; up && up !== row; up = parentOf(up)) {
    const style = styleOf(up);
    if (style.display === 'none' || paintsNothing(up, style)) return true;
    if (dom.localName(up) === 'details') return concealmentOf(view)?.by === up;
  }
  return false;
}

/** The miss for a field that none of the rows has, which would otherwise read as empty and match nothing. */
export function neverFound(spec: ListSpec, name: string, rows: number): Miss {
  const kind = spec.kinds.find(({ fields }) => fields.some((field) => field.name === name));
  const field = kind?.fields.find((one) => one.name === name);
  const what = field ? `${kind?.name}.${name} (${describeMatcher(field.matcher)})` : name;
  return new Miss('LIST_NOT_READY', `The field ${what} is in none of the list's ${count(rows, 'row')}.`, () => ({
    hint: "Correct the field's matcher. If the rows are still skeletons, name those in the list's placeholder option.",
  }));
}

type Found = Record<string, string | undefined>;

function textsReader(spec: ListSpec): Reader<Found | undefined> {
  return {
    read(row, _key, look, earlier) {
      const kind = kindOf(row, spec.kinds, look);
      if (!kind) return undefined;
      if (!hasTextFields(kind)) return earlier ?? { [WHOLE_TEXT]: look.text.textOf(row) };
      const texts = kind.fields
        .filter(({ isText }) => isText)
        .map((field) => {
          const view = earlier?.[field.name] === undefined ? fieldIn(row, kind, field, look) : undefined;
          if (!view) return [field.name, earlier?.[field.name]];
          return [
            field.name,
            isHiddenIn(row, view) ? '' : readProperty(view, { name: 'text' }, lookAs(look, view, field.widget)),
          ];
        });
      return Object.fromEntries(texts) as Found;
    },
    wantsColumns: (texts) => Object.values(texts ?? {}).includes(undefined),
  };
}

/** Each row's text fields. A field that a row lacks reads as empty. */
export async function readTexts(rows: RowSource): Promise<RowTexts[]> {
  const { spec } = rows.at;
  const all = (await rows.sweep(textsReader(spec))).filter((texts) => texts !== undefined);
  demandSure(rows);
  const [first] = all;
  const isFound = (texts: Found): boolean => Object.values(texts).some((text) => text !== undefined);
  if (first && !all.some(isFound)) throw neverFound(spec, Object.keys(first)[0] ?? WHOLE_TEXT, all.length);
  for (const texts of all) for (const name of Object.keys(texts)) texts[name] ??= '';
  return all as RowTexts[];
}
