// Why a query step found nothing, or too much.
import { describeMatcher } from '../../protocol/describe';
import type { Explanation } from '../../protocol/failure';
import type { Matcher } from '../../protocol/matcher';
import { quote } from '../../protocol/text';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { descendantsOf, isElement, selfAndAncestors } from '../dom/tree';
import { concealmentOf } from '../dom/visibility';
import { doubtOfAbsence, findAll, matches, readProperty } from '../matching/evaluate';
import { type Look, lookAt } from '../matching/look';
import { Miss } from '../miss';
import { cannotSay } from './doubt';
import { describeElement, tagOf } from './element';
import { describeActual } from './mismatch';
import { nearestMisses } from './nearest';

const MAX_LISTED = 5;

const idsOf = (element: Element, look: Look): string[] => readProperty(element, { name: 'id' }, look) as string[];

function scopeHint(matcher: Matcher, look: Look): string | undefined {
  const { scope, context } = look;
  if (!isElement(scope)) return undefined;
  if (matches(scope, matcher, look)) {
    return `The scope ${tagOf(scope, look)} itself matches, but a field is looked for inside it. Use isRoot() for the scope.`;
  }
  const [outside] = findAll(matcher, lookAt(context, dom.ownerDocument(scope)));
  // A field that another row has is simply missing from this one.
  const isLikeScope = (up: Element): boolean =>
    dom.localName(up) === dom.localName(scope) &&
    dom.className(up) === dom.className(scope) &&
    dom.id(up) === dom.id(scope);
  if (outside && selfAndAncestors(outside).slice(1).some(isLikeScope)) return undefined;
  return (
    outside &&
    `${describeElement(outside, look)} matches, but is outside ${tagOf(scope, look)}. For a view on the whole page, use onView(matcher).`
  );
}

function explainNotFound(matcher: Matcher, look: Look): Explanation {
  const { scope } = look;
  if (matcher.$match === 'index') {
    const found = findAll(matcher.matcher, look).length;
    if (found === 0) return explainNotFound(matcher.matcher, look);
    return { details: [`Only ${found} matched, so the last index is ${found - 1}.`] };
  }
  const candidates = descendantsOf(scope);
  const near = nearestMisses(candidates, matcher, look).map(({ element, clause }) => {
    const fault =
      clause.$match === 'property' ? describeActual(element, clause, look) : `lacks ${describeMatcher(clause)}`;
    return `  ${describeElement(element, look)}: ${fault}`;
  });
  const ids = [...new Set(candidates.flatMap((element) => idsOf(element, look)))];
  const known = ids.slice(0, 12).map((id) => quote(id, 30));
  const inventory =
    candidates.length <= (isElement(scope) ? 0 : 2) && ids.length === 0
      ? ['It is empty.']
      : ids.length > 0
        ? [`Ids there: ${known.join(', ')}${ids.length > known.length ? ', …' : ''}`]
        : [];
  return {
    details: [
      `Searched ${isElement(scope) ? `inside ${tagOf(scope, look)}` : 'the whole page'}.`,
      ...(near.length > 0 ? ['Nearest:', ...near] : inventory),
    ],
    hint: scopeHint(matcher, look),
    box: isElement(scope) ? boxOf(scope) : undefined,
  };
}

/** `owner` names the field when it is a scope of the one that the call was made on. */
export function notFound(matcher: Matcher, look: Look, owner: string | undefined): Miss {
  const summary = `No view has ${describeMatcher(matcher)}${owner ? `, so ${owner} is not there` : ''}.`;
  const miss = new Miss('VIEW_NOT_FOUND', summary, () => explainNotFound(matcher, look));
  miss.doubt = () => {
    const doubt = doubtOfAbsence(matcher, look);
    return doubt && cannotSay(`a view has ${describeMatcher(matcher)}`, doubt);
  };
  return miss;
}

export function ambiguous(found: Element[], matcher: Matcher, look: Look, owner: string | undefined): Miss {
  const summary = `${found.length} views have ${describeMatcher(matcher)}, and ${owner ?? 'a call'} needs exactly one.`;
  return new Miss('AMBIGUOUS_VIEW', summary, () => {
    const lines = found.slice(0, MAX_LISTED).map((element, index) => {
      const landmark = selfAndAncestors(element).find((up) => up !== element && idsOf(up, look).length > 0);
      const place = landmark ? ` in ${tagOf(landmark, look)}` : '';
      return `  ${index}: ${describeElement(element, look)}${place}${concealmentOf(element) ? ', hidden' : ''}`;
    });
    const more = found.length > MAX_LISTED ? [`  … and ${found.length - MAX_LISTED} more`] : [];
    return {
      details: ['Matches:', ...lines, ...more],
      hint: "Narrow it with allOf(…) or a screen's root, or pick one with withIndex(n, …).",
      box: found[0] && boxOf(found[0]),
    };
  });
}
