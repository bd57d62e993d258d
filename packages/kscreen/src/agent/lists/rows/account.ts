// With no root, the second step: accounts for each entry as a row or as furniture. The entries that are most surely rows
// are the models, and the rest are judged beside them (verdicts.ts).
import { isControl, isHeading, isNamedRow, spansColumns } from './furniture';
import { appElementOf, Family, templateOf } from './likeness';
import { isSemanticRow } from './markup';
import type { Evidence } from './standing';
import {
  type Candidate,
  isSignedAsFurniture,
  judgeAlone,
  judgeByLooks,
  judgeWithFields,
  judgeWithoutFields,
  speaksAsNotice,
  type Verdict,
} from './verdicts';

const familyOf = (candidates: readonly Candidate[]): Family => new Family(candidates.map(({ template }) => template));

/** The candidates of the commonest look. */
function commonest(candidates: readonly Candidate[]): Candidate[] {
  const family = familyOf(candidates);
  const counts = new Map(candidates.map((one) => [one, family.countLike(one.template)]));
  const countOf = (one: Candidate): number => counts.get(one) as number;
  const isLoneSuspect = (one: Candidate): boolean =>
    countOf(one) < 2 && ((isControl(one.element) && one.fields.length === 0) || speaksAsNotice(one));
  const plain = candidates.filter((one) => !isSignedAsFurniture(one) && !isLoneSuspect(one));
  // Repetition outweighs a name. Headings repeat between rows too, so they need more to speak for them.
  const isRowDespiteName = (one: Candidate): boolean =>
    countOf(one) > 1 &&
    !one.isAcrossColumns &&
    (!isHeading(one.element) || (plain.length === 0 && (one.fields.length > 0 || isNamedRow(one.element))));
  const pool = plain.some((one) => countOf(one) > 1 || one.isSemantic)
    ? plain
    : [...plain, ...candidates.filter(isRowDespiteName)];
  const [best] = pool.toSorted((a, b) => countOf(b) - countOf(a) || b.fields.length - a.fields.length);
  const like = best && new Family([best.template]);
  return pool.filter((one) => like?.countLike(one.template));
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
      isAcrossColumns: spansColumns(element),
    };
  });
  const withFields = candidates.filter((one) => one.fields.length > 0);
  const semantic = candidates.filter(({ isSemantic }) => isSemantic);
  const members = commonest([withFields, semantic, candidates].find((some) => some.length > 0) ?? []);
  const models = { members, family: familyOf(members), everyone: familyOf(candidates) };
  const isModel = new Set(members);
  const isLone = members.length < 2 && withFields.length === 0;

  function judge(one: Candidate): Verdict {
    if (fields.isRoot(one.slot) || fields.isRoot(one.element)) return 'row';
    if (members.length === 0 || (isLone && isModel.has(one))) return judgeAlone(one, models, evidence);
    if (isModel.has(one)) return 'row';
    if (one.fields.length > 0) return judgeWithFields(one, models);
    return withFields.length > 0 ? judgeWithoutFields(one, models) : judgeByLooks(one, models);
  }
  return new Map(candidates.map((one) => [one.slot, judge(one)]));
}
