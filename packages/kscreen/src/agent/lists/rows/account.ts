// With no root, the second step: accounts for each entry as a row or as furniture. No rule looks at an entry's place, so
// it is judged the same way first, last and in the middle.
import { containsDeep, parentOf, styleOf } from '../../dom/tree';
import {
  isBar,
  isControl,
  isHeading,
  isNotice,
  isSection,
  isWrapper,
  mayBeState,
  spansColumns,
  wordsOfNotice,
} from './furniture';
import type { Evidence } from './holders';
import { appElementOf, Family, hasClass, isUtility, type Template, templateOf } from './likeness';
import { areStacked, isPlaced, isSemanticRow } from './markup';

export type Verdict = 'row' | 'furniture' | 'unclear';

interface Candidate {
  readonly slot: Element;
  /** The slot, less a library's wrapper. */
  readonly element: Element;
  readonly template: Template;
  readonly fields: readonly number[];
  readonly isSemantic: boolean;
}

/** The entries that are most surely rows, by which the rest are judged. */
interface Models {
  readonly members: readonly Candidate[];
  readonly family: Family;
  /** All the entries, to tell one that stands alone from one of a second kind. */
  readonly everyone: Family;
}

const familyOf = (candidates: readonly Candidate[]): Family => new Family(candidates.map(({ template }) => template));

/** In a flat list, a section's heading may be named for the section. */
const isSectionHeading = (element: Element): boolean =>
  isSection(element) && element.childElementCount < 2 && !element.hasAttribute('role');

function isSignedAsFurniture({ element, fields }: Candidate): boolean {
  if (isBar(element) || spansColumns(element)) return true;
  return fields.length === 0 && (isNotice(element) || isSectionHeading(element));
}

const speaksAsNotice = ({ element }: Candidate): boolean => wordsOfNotice(element) === 'surely';

const isSticky = ({ slot }: Candidate): boolean => styleOf(slot).position === 'sticky';

/** Whether it stands outside the element that the rows are in, as a title or a pager does. */
function standsBeside({ slot }: Candidate, { members }: Models): boolean {
  const parent = parentOf(slot) as Element;
  return !members.some((one) => parentOf(one.slot) === parent) && containsDeep(parent, (members[0] as Candidate).slot);
}

/** The candidates of the commonest look. Those that are signed as furniture are taken only if they repeat alone. */
function commonest(candidates: readonly Candidate[]): Candidate[] {
  const family = familyOf(candidates);
  const counts = new Map(candidates.map((one) => [one, family.countLike(one.template)]));
  const isSuspect = (one: Candidate): boolean =>
    isSignedAsFurniture(one) || ((counts.get(one) as number) < 2 && (isControl(one.element) || speaksAsNotice(one)));
  const plain = candidates.filter((one) => !isSuspect(one));
  const pool =
    plain.length > 0 ? plain : candidates.filter((one) => (counts.get(one) as number) > 1 && !isHeading(one.element));
  const [best] = pool.toSorted(
    (a, b) => (counts.get(b) as number) - (counts.get(a) as number) || b.fields.length - a.fields.length,
  );
  const like = best && new Family([best.template]);
  return pool.filter((one) => like?.countLike(one.template));
}

/** An entry with some of the item's fields in it. */
function judgeWithFields(one: Candidate, models: Models): Verdict {
  const { family, members, everyone } = models;
  const isLike = family.hasByClass(one.template) || family.countLike(one.template) > 0;
  const most = (members[0] as Candidate).fields.length;
  if (one.fields.length < most && speaksAsNotice(one) && !isLike) return 'furniture';
  // A header may name its columns as the rows name their fields.
  if (isBar(one.element) && !isLike && standsBeside(one, models)) return 'furniture';
  if (isBar(one.element) || spansColumns(one.element))
    return isLike && everyone.countLike(one.template) > 1 && !isHeading(one.element) && !spansColumns(one.element)
      ? 'row'
      : 'unclear';
  if (isLike || one.isSemantic || one.fields.length >= most || everyone.countLike(one.template) > 1) return 'row';
  return 'unclear';
}

/** An entry with no field in it, beside rows that have some. */
function judgeWithoutFields(one: Candidate, models: Models): Verdict {
  const { family, members } = models;
  const { template } = one;
  const isShapedAlike = family.hasInside(template);
  if (spansColumns(one.element) || (!isShapedAlike && (isBar(one.element) || speaksAsNotice(one)))) return 'furniture';
  if (family.hasByClass(template)) return isBar(one.element) ? 'unclear' : 'row';
  if (isSignedAsFurniture(one) || speaksAsNotice(one)) return 'furniture';
  const isOfTheirSort = members.some(({ slot, isSemantic }) => isSemantic && slot.localName === one.slot.localName);
  if (one.isSemantic && isOfTheirSort) return 'row';
  const areNameless =
    !hasClass(template) && family.templates.some((model) => !hasClass(model) && model.tag === template.tag);
  return areNameless && !standsBeside(one, models) && !isSticky(one) ? 'unclear' : 'furniture';
}

/** An entry of a list in which no field is found, so that only looks tell. */
function judgeByLooks(one: Candidate, models: Models): Verdict {
  const { family, members, everyone } = models;
  const { template, element } = one;
  const model = members[0] as Candidate;
  if (spansColumns(element)) return 'furniture';
  if (family.hasByClass(template)) return isBar(element) ? 'unclear' : 'row';
  const isShapedAlike = family.hasTag(template) && family.hasInside(template) && !speaksAsNotice(one);
  if (mayBeState(element)) return isShapedAlike ? 'row' : 'unclear';
  if (isSignedAsFurniture(one))
    return isShapedAlike && one.isSemantic && template.inside !== '' ? 'unclear' : 'furniture';
  if (one.isSemantic) return model.isSemantic && one.slot.localName === model.slot.localName ? 'row' : 'unclear';
  if (speaksAsNotice(one) || isSticky(one) || standsBeside(one, models)) return 'furniture';
  if (model.isSemantic)
    return parentOf(one.slot) === parentOf(model.slot) && template.inside !== '' ? 'unclear' : 'furniture';
  const isPlain = !hasClass(template) && !hasClass(model.template);
  const isInLine = !areStacked(model.slot, one.slot) && template.inside === '' && family.hasInside(template);
  if (isInLine || (isPlain && family.hasTag(template))) return 'row';
  if (isControl(element) || (template.tag === 'p' && !family.hasTag(template))) return 'furniture';
  const stemOf = (name: string): string => name.replace(/[-_][^-_]*$/, '');
  const isVariant = template.classes.some(
    (name) => !isUtility(name) && model.template.classes.map(stemOf).includes(stemOf(name)),
  );
  const isSecondKind = everyone.countLike(template) > 1 && family.hasInside(template);
  return isPlaced(one.slot) || isVariant || isSecondKind || (isPlain && family.hasInside(template)) ? 'row' : 'unclear';
}

/** An entry that has no other to be compared with, and no field in it. */
function judgeAlone(one: Candidate, { fields, known }: Evidence): Verdict {
  const { template, element } = one;
  const words = wordsOfNotice(element);
  if (known.hasByClass(template) && !(words && fields.isDeclared)) return 'row';
  if (mayBeState(element) && !words) return 'unclear';
  if (isBar(element) || isNotice(element) || spansColumns(element)) return 'furniture';
  if (one.isSemantic && !fields.isDeclared) return words === 'surely' ? 'unclear' : 'row';
  if (words === 'surely' || (words && (fields.isDeclared || !hasClass(template)))) return 'furniture';
  if (one.isSemantic) return template.inside === '' ? 'unclear' : 'row';
  const isUnlikeEarlier = known.templates.length > 0 && !known.countLike(template) && !isPlaced(one.slot);
  if (!fields.isDeclared)
    return words || isUnlikeEarlier || isControl(element) || (isWrapper(element) && hasClass(template))
      ? 'unclear'
      : 'row';
  return isUnlikeEarlier || (template.inside === '' && (template.tag === 'p' || !hasClass(template)))
    ? 'furniture'
    : 'unclear';
}

/** Gives a verdict on each of these entries, which all show something. */
export function account(slots: readonly Element[], evidence: Evidence): Map<Element, Verdict> {
  const { fields } = evidence;
  const candidates = slots.map((slot): Candidate => {
    const element = appElementOf(slot);
    return {
      slot,
      element,
      template: templateOf(element),
      fields: fields.fieldsIn(slot),
      isSemantic: isSemanticRow(slot),
    };
  });
  const withFields = candidates.filter((one) => one.fields.length > 0);
  const semantic = candidates.filter(({ isSemantic }) => isSemantic);
  const pool = [withFields, semantic, candidates].find((some) => some.length > 0) ?? [];
  const members = commonest(pool);
  const models = { members, family: familyOf(members), everyone: familyOf(candidates) };
  const isModel = new Set(members);
  const isLone = members.length < 2 && withFields.length === 0;

  function judge(one: Candidate): Verdict {
    if (fields.isRoot(one.slot) || fields.isRoot(one.element)) return 'row';
    if (members.length === 0 && one.fields.length > 0)
      return speaksAsNotice(one) || isHeading(one.element) ? 'furniture' : 'unclear';
    if (members.length === 0 || (isLone && isModel.has(one))) return judgeAlone(one, evidence);
    if (isModel.has(one)) return 'row';
    if (one.fields.length > 0) return judgeWithFields(one, models);
    return withFields.length > 0 ? judgeWithoutFields(one, models) : judgeByLooks(one, models);
  }
  return new Map(candidates.map((one) => [one.slot, judge(one)]));
}
