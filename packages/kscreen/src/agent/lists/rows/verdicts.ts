// The rules by which an entry is judged beside the models. In each, the first that applies decides. None looks at the
// entry's place, so it is judged the same way first, last and in the middle.
import { dom } from '../../dom/standard';
import { containsDeep, parentOf, styleOf } from '../../dom/tree';
import {
  isBar,
  isControl,
  isHeading,
  isMuted,
  isNamedRow,
  isNotice,
  isSection,
  isSurelyBar,
  isWrapper,
  mayBeState,
  wordsOfNotice,
} from './furniture';
import { type Family, hasClass, isOnlyState, isUtility, type Template } from './likeness';
import { areStacked, isPlaced } from './markup';
import type { Evidence } from './standing';

export type Verdict = 'row' | 'furniture' | 'unclear';

export interface Candidate {
  readonly slot: Element;
  /** The slot, less a library's wrapper. */
  readonly element: Element;
  readonly template: Template;
  readonly fields: readonly number[];
  readonly isSemantic: boolean;
  /** It is a table row of one cell, which spans the columns. */
  readonly isAcrossColumns: boolean;
}

/** The entries that are most surely rows. */
interface Models {
  readonly members: readonly Candidate[];
  readonly family: Family;
  /** All the entries, to tell one that stands alone from one of a second kind. */
  readonly everyone: Family;
}

const isOnlyText = ({ inside }: Template): boolean => inside === '';

/** In a flat list, a section's heading may be named for the section. */
const isSectionHeading = (element: Element): boolean =>
  dom.localName(element) === 'div' &&
  isSection(element) &&
  dom.childElementCount(element) < 2 &&
  !dom.hasAttribute(element, 'role');

export function isSignedAsFurniture({ element, fields, isAcrossColumns }: Candidate): boolean {
  if (isBar(element) || isAcrossColumns) return true;
  return fields.length === 0 && (isNotice(element) || isSectionHeading(element));
}

export const speaksAsNotice = ({ element }: Candidate): boolean => wordsOfNotice(element) === 'surely';

const isSticky = ({ slot }: Candidate): boolean => styleOf(slot).position === 'sticky';

/** Whether it stands outside the element that the rows are in, as a title or a pager does. */
function standsBeside({ slot }: Candidate, { members }: Models): boolean {
  const parent = parentOf(slot) as Element;
  return !members.some((one) => parentOf(one.slot) === parent) && containsDeep(parent, (members[0] as Candidate).slot);
}

/** An entry with some of the item's fields in it. */
export function judgeWithFields(one: Candidate, models: Models): Verdict {
  const { family, members, everyone } = models;
  const { template } = one;
  const isLike = family.hasByClass(template) || family.countLike(template) > 0;
  const hasAllFields = one.fields.length >= (members[0] as Candidate).fields.length;
  if (!isLike && !hasAllFields && speaksAsNotice(one)) return 'furniture';
  // A header may name its columns as the rows name their fields.
  if (!isLike && isBar(one.element) && standsBeside(one, models)) return 'furniture';
  if (isBar(one.element) || one.isAcrossColumns) return 'unclear';
  if (isLike || one.isSemantic || isPlaced(one.slot) || everyone.countLike(template) > 1) return 'row';
  const hasTheirParts = family.hasInside(template) || template.partNames !== '';
  return hasAllFields && hasTheirParts ? 'row' : 'unclear';
}

/** An entry with no field in it, beside rows that have some. */
export function judgeWithoutFields(one: Candidate, models: Models): Verdict {
  const { family, members } = models;
  const { template, element } = one;
  if (one.isAcrossColumns || isHeading(element)) return 'furniture';
  if (!family.hasInside(template) && (isBar(element) || speaksAsNotice(one))) return 'furniture';
  if (family.hasByClass(template)) return isBar(element) ? 'unclear' : 'row';
  const isOfTheirSort =
    one.isSemantic &&
    members.some(({ slot, isSemantic }) => isSemantic && dom.localName(slot) === dom.localName(one.slot));
  if (isOfTheirSort && mayBeState(element) && !speaksAsNotice(one)) return 'row';
  if (isSignedAsFurniture(one) || speaksAsNotice(one)) return 'furniture';
  if (isOfTheirSort) return 'row';
  // With no class on either, a row that lacks its fields cannot be told from a header.
  const areNameless =
    !hasClass(template) &&
    members.some((model) => !model.isSemantic && !hasClass(model.template) && model.template.tag === template.tag);
  return areNameless && !standsBeside(one, models) && !isSticky(one) ? 'unclear' : 'furniture';
}

/** `note-sent` and `note-received` are variants of one row. */
function isVariantOf({ classes }: Template, model: Template): boolean {
  const stemOf = (name: string): string => name.replace(/[-_][^-_]*$/, '');
  return classes.some((name) => !isUtility(name) && model.classes.map(stemOf).includes(stemOf(name)));
}

/** An entry among the rows that no class and no sign accounts for. */
function judgeOddOne(one: Candidate, { family, members, everyone }: Models): Verdict {
  const { template, element } = one;
  const model = members[0] as Candidate;
  const isInLine = !areStacked(model.slot, one.slot) && isOnlyText(template) && isOnlyText(model.template);
  const arePlain = isOnlyState(template) && isOnlyState(model.template);
  if (isInLine || (arePlain && family.hasTag(template)) || family.hasNamedParts(template)) return 'row';
  if (isControl(element) || (template.tag === 'p' && !family.hasTag(template))) return 'furniture';
  if (isPlaced(one.slot) || isVariantOf(template, model.template)) return 'row';
  return family.hasInside(template) && (arePlain || everyone.countLike(template) > 1) ? 'row' : 'unclear';
}

/** An entry of a list in which no field is found, so that only looks tell. */
export function judgeByLooks(one: Candidate, models: Models): Verdict {
  const { family, members } = models;
  const { template, element } = one;
  const model = members[0] as Candidate;
  if (one.isAcrossColumns) return 'furniture';
  if (family.hasByClass(template)) return isBar(element) ? 'unclear' : 'row';
  const isShapedAlike = family.hasTag(template) && family.hasInside(template) && !speaksAsNotice(one);
  if (mayBeState(element)) return isShapedAlike ? 'row' : 'unclear';
  if (isSignedAsFurniture(one))
    return isShapedAlike && one.isSemantic && !isOnlyText(template) ? 'unclear' : 'furniture';
  if (one.isSemantic)
    return model.isSemantic && dom.localName(one.slot) === dom.localName(model.slot) ? 'row' : 'unclear';
  if (speaksAsNotice(one) || isSticky(one) || standsBeside(one, models)) return 'furniture';
  if (!model.isSemantic) return judgeOddOne(one, models);
  return parentOf(one.slot) === parentOf(model.slot) && !isOnlyText(template) ? 'unclear' : 'furniture';
}

/** An entry that has no row to be compared with: the only row, or a part of an empty list. */
export function judgeAlone(one: Candidate, { everyone }: Models, { fields, known }: Evidence): Verdict {
  const { template, element } = one;
  const words = wordsOfNotice(element);
  if (known.hasByClass(template) && !(words && fields.isDeclared && one.fields.length === 0)) return 'row';
  if (one.fields.length > 0)
    return words === 'surely' || (isHeading(element) && dom.childElementCount(one.slot) > 1) ? 'furniture' : 'unclear';
  if (mayBeState(element) && !words) return 'unclear';
  if (isHeading(element) && everyone.countLike(template) > 1 && !fields.isDeclared) return 'unclear';
  if (isSurelyBar(element) || isNotice(element) || one.isAcrossColumns) return 'furniture';
  if (isBar(element)) return fields.isDeclared ? 'furniture' : 'unclear';
  if (one.isSemantic && !fields.isDeclared) return words === 'surely' ? 'unclear' : 'row';
  if (words === 'surely' || (words && (fields.isDeclared || !hasClass(template)))) return 'furniture';
  if (one.isSemantic) return isOnlyText(template) ? 'unclear' : 'row';
  if (template.tag === 'p' && isOnlyText(template) && isMuted(element)) return 'furniture';
  const isUnlikeEarlier = known.templates.length > 0 && !known.countLike(template) && !isPlaced(one.slot);
  if (fields.isDeclared) {
    const isProse = isOnlyText(template) && (template.tag === 'p' || !hasClass(template));
    return isUnlikeEarlier || isProse ? 'furniture' : 'unclear';
  }
  const mayBeFrame =
    (isWrapper(element) && hasClass(template) && !isNamedRow(element) && !isPlaced(one.slot)) ||
    (isControl(element) && isOnlyText(template)) ||
    isMuted(element);
  return words || isUnlikeEarlier || mayBeFrame ? 'unclear' : 'row';
}
