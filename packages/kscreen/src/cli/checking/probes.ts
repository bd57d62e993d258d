// Questions to the page about one bound view. Each is asked once, with no waiting.
import { viewKinds, type ViewKindName } from '../../manifest/kinds';
import {
  allOf,
  anyOf,
  hasDescendant,
  isDescendantOfA,
  not,
  withId,
  withIndex,
  withSelector,
} from '../../matchers/table';
import type { ErrorCode, Failure } from '../../protocol/failure';
import type { Matcher } from '../../protocol/matcher';
import type { Query } from '../../protocol/query';
import { selectors } from '../../protocol/widgets';
import type { SessionCore } from '../../session/core';
import { subjectOf } from '../../views/node';

/** Bounds the waits inside one question, such as for a list to draw a row. */
const PATIENCE = 3_000;
const ANYTHING = withSelector('*');

/** A test can click anything, but an element that stops being a button is drift. */
const BUTTON = withSelector(
  `${selectors.button}, a, [onclick], [role^=menuitem], [role=option], [role=treeitem], [role=switch], ` +
    ['button', 'submit', 'reset', 'image', 'file'].map((type) => `input[type=${type} i]`).join(', '),
);
const FOCUSABLE = withSelector('[tabindex]:not(input, textarea, select, [contenteditable]), label');
const LIKE_A_BUTTON = anyOf(BUTTON, FOCUSABLE, isDescendantOfA(BUTTON), hasDescendant(BUTTON));

export interface Fault {
  readonly code: ErrorCode;
  /** `unchecked` is a field that this page or this process cannot answer for. */
  readonly problem: 'missing' | 'ambiguous' | 'wrong-kind' | 'unchecked';
  readonly message: string;
  /** The element that comes closest to being the one, in one line. */
  readonly nearest?: string;
  readonly details: readonly string[];
}

const PROBLEMS: Partial<Record<ErrorCode, Fault['problem']>> = {
  VIEW_NOT_FOUND: 'missing',
  ROW_NOT_FOUND: 'missing',
  LIST_NOT_READY: 'missing',
  AMBIGUOUS_VIEW: 'ambiguous',
  WRONG_ROW_KIND: 'wrong-kind',
};

async function explained(core: SessionCore, { code, summary, ticket }: Failure): Promise<Fault> {
  const outcome = ticket === undefined ? undefined : await core.send('explain', { ticket });
  const { details = [], hint } = outcome?.ok ? outcome.value : {};
  const isUndefinedCode = code === 'INVALID_MATCHER' && summary.includes('is not defined');
  const advice = isUndefinedCode ? 'Give that module with --require.' : hint;
  const heading = details.findIndex((line) => /^(Nearest|Matches):$/.test(line));
  return {
    code,
    problem: PROBLEMS[code] ?? 'unchecked',
    message: summary,
    nearest: heading < 0 ? undefined : details[heading + 1]?.replace(/^\s*(0: )?/, ''),
    details: [...details, ...(advice ? [`Hint: ${advice}`] : [])],
  };
}

/** The element that a failed assertion was made on. */
const viewIn = ({ details }: Fault): string | undefined =>
  details.find((line) => line.startsWith('View: '))?.slice('View: '.length);

/** Why there is not exactly one of this view or, given `inner`, of that inside it. */
export async function faultOf(view: object, inner?: Matcher): Promise<Fault | undefined> {
  const { core, query: own, path } = subjectOf(view);
  const query: Query = inner ? [...own, { kind: 'view', matcher: inner, path }] : own;
  const outcome = await core.send('test', { query, matcher: ANYTHING }, PATIENCE);
  return outcome.ok ? undefined : explained(core, outcome.failure);
}

export async function fits(view: object, matcher: Matcher): Promise<boolean> {
  const { core, query } = subjectOf(view);
  const outcome = await core.send('test', { query, matcher }, PATIENCE);
  return outcome.ok && outcome.value;
}

/** Why a widget of this kind cannot work on the element that the view finds. */
export async function kindFaultOf(view: object, kind: ViewKindName): Promise<Fault | undefined> {
  if (kind === 'KView' || kind === 'KTextView') return undefined;
  const { core, query } = subjectOf(view);
  const matcher = kind === 'KButton' ? LIKE_A_BUTTON : viewKinds[kind].accepts;
  const outcome = await core.send('check', { query, matcher }, PATIENCE);
  if (outcome.ok) return undefined;
  const fault = await explained(core, outcome.failure);
  if (fault.code !== 'ASSERTION_FAILED') return fault;
  const nearest = viewIn(fault);
  const message = `It is declared a ${kind}, and ${nearest ?? 'the element'} is not one.`;
  return { ...fault, problem: 'wrong-kind', message, nearest, details: [] };
}

/** For a missing view that nothing resembles: the first element of its kind that the other fields do not find. */
export async function unclaimedLike(view: object, kind: ViewKindName, others: Matcher[]): Promise<string | undefined> {
  const { core, query, path } = subjectOf(view);
  const ofKind = viewKinds[kind].typical ?? allOf(withId(/^/), not(hasDescendant(withId(/^/))), not(BUTTON));
  const matcher = withIndex(0, allOf(ofKind, ...others.map((other) => not(other))));
  const there: Query = [...query.slice(0, -1), { kind: 'view', matcher, path }];
  // An assertion that cannot hold, for the sake of its description of the element.
  const outcome = await core.send('check', { query: there, matcher: not(ANYTHING) }, PATIENCE);
  return outcome.ok ? undefined : viewIn(await explained(core, outcome.failure));
}
