// Before "no such row" may pass, the filter is tried on all else that the list shows, in case a row was not seen as one.
import { describeFilter } from '../../protocol/describe-row';
import type { ListSpec, RowFilter } from '../../protocol/lists';
import type { Matcher } from '../../protocol/matcher';
import { dom } from '../dom/standard';
import { descendantsOf } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { describeElement } from '../explaining/element';
import { findAll, matches } from '../matching/evaluate';
import { type Look, lookAt } from '../matching/look';
import { Miss } from '../miss';
import { hasTextFields, WHOLE_TEXT } from './fields';
import { inRow } from './row-look';
import { isBar, isNotice, wordsOfNotice } from './rows/furniture';
import { rootsOf } from './rows/kinds';
import { hasContent, hasRowRole, isChrome } from './rows/markup';
import { isSameSort } from './rows/nesting';

/** A matcher that says what a row is not fits furniture by its nature. */
const isNegated = (matcher: Matcher): boolean =>
  matcher.$match === 'not' || (matcher.$match === 'property' && matcher.value.$match === 'notValue');

export class Bystanders {
  /** Describes the first that fits. */
  found: string | undefined;
  /** A root says which elements are rows, so nothing else can be one. */
  readonly #isDeclared: boolean;

  constructor(
    private readonly filter: RowFilter,
    private readonly spec: ListSpec,
  ) {
    this.#isDeclared = rootsOf(spec) !== undefined;
  }

  forget(): void {
    this.found = undefined;
  }

  /** A header and an empty state may well name what was looked for, and are surely no rows. */
  tryFurniture(furniture: Element, look: Look): void {
    if (this.#isDeclared || this.found || isChrome(furniture) || !hasContent(furniture, isChrome)) return;
    if (!isBar(furniture) && !isNotice(furniture) && wordsOfNotice(furniture) !== 'surely') this.#try(furniture, look);
  }

  /** Tries what is marked up as a row inside a row. */
  tryInside(row: Element, look: Look): void {
    if (this.#isDeclared || this.found || !dom.firstElementChild(row)) return;
    for (const inner of inRow(row, look).contents ?? descendantsOf(row))
      if (hasRowRole(inner) || isSameSort(inner, row)) this.#try(inner, look);
  }

  #try(element: Element, look: Look): void {
    if (!this.found && this.#fits(element, lookAt(look.context, element, look.text)) && !concealmentOf(element))
      this.found = describeElement(element, look);
  }

  #fits(element: Element, look: Look): boolean {
    const { filter, spec } = this;
    if (filter.by === 'root') return !isNegated(filter.matcher) && matches(element, filter.matcher, look);
    if (filter.by !== 'fields') return false;
    return spec.kinds.some((kind) =>
      filter.fields.every(({ name, matcher }) => {
        const field = kind.fields.find((one) => one.name === name);
        const views = field
          ? findAll(field.matcher, look)
          : name === WHOLE_TEXT && !hasTextFields(kind)
            ? [element]
            : [];
        return !isNegated(matcher) && views.some((view) => matches(view, matcher, look));
      }),
    );
  }
}

export function onlyBystander(filter: RowFilter, bystander: string): Miss {
  const summary = `No row has ${describeFilter(filter)}, but ${bystander} does, which may be a row too.`;
  return new Miss('LIST_AMBIGUOUS', summary, () => ({
    hint: 'Give the item class a static root that matches every row, and nothing else in the list.',
  }));
}
