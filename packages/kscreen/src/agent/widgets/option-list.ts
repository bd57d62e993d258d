// A spinner's options are rows, so the list engine reads them, drawn or not.
import { DEFAULT_MAX_ITEMS } from '../../protocol/lists';
import type { Matcher } from '../../protocol/matcher';
import type { Choice } from '../../protocol/widgets';
import { boxOf, hasArea } from '../dom/geometry';
import { closest, descendantsOf } from '../dom/tree';
import { ask } from '../lists/ask';
import { demandSure } from '../lists/certainty';
import { ListView } from '../lists/list-view';
import type { RowSource } from '../lists/source';
import type { Look } from '../matching/look';
import { Miss } from '../miss';
import { isLoader } from '../settling/loaders';
import { longestWait, pendingWork } from '../settling/pending';
import { waitWhile } from '../settling/wait';
import { drawnOptions, keptOptions, shownIn } from './drawn-options';
import { type Offer, offerOf, positionsLike } from './options';
import { isAnimating, isList, isOpen, listBoxOf } from './popup';
import { mayBeWindow } from './undrawn';
import { unfit } from './widget';

/** How many options after the one that is meant are searched for another of the same text. */
const SEARCHED_PAST = 1000;
/** In pixels. A list that only measures its options gets longer by less. */
const GROWTH = 200;

type Absence<Answer> = boolean | ((answer: Answer) => boolean);

/** Whether its popup is scaled to nothing, as it is just before its opening animation starts. */
function isFolded(control: Element): boolean {
  const options = isOpen(control) ? drawnOptions(control) : [];
  return options.length > 0 && !options.some((one) => hasArea(boxOf(one)));
}

export async function askRows<Answer>(
  control: Element,
  look: Look,
  restsOnAbsence: Absence<Answer>,
  work: (rows: RowSource) => Promise<Answer>,
): Promise<Answer> {
  const { context } = look;
  const end = context.host.now() + longestWait(context);
  // A popup that is still growing cannot be measured.
  const isGrowing = (): boolean => context.host.now() < end && (isAnimating(control) || isFolded(control));
  if (isGrowing()) await waitWhile(context.host, () => undefined, isGrowing);
  if (!isList(control) && !isOpen(control)) throw unfit(control, look, 'It is not open, so it shows no options.');
  const listBox = listBoxOf(control);
  if (!listBox) throw unfit(control, look, 'It is open, but no list box belongs to it.');
  const { list, root: selector } = shownIn(listBox);
  const root: Matcher | undefined = selector === undefined ? undefined : { $match: 'selector', selector };
  const spec = { kinds: [{ name: 'option', root, fields: [] }], maxItems: DEFAULT_MAX_ITEMS };
  return ask({ list, spec, restsOnAbsence }, context, work);
}

/** A list box with nothing to offer is often hidden or flat, which in any other list would be a fault. */
function demandEmpty(error: unknown, control: Element, { context }: Look): void {
  const listBox = error instanceof Miss && error.code === 'LIST_NOT_READY' ? listBoxOf(control) : undefined;
  if (!listBox || drawnOptions(control).length > 0) throw error;
  const { list, root } = shownIn(listBox);
  const isLoading =
    closest(list, '[aria-busy=true]') ||
    [list, ...descendantsOf(list)].some(isLoader) ||
    pendingWork(context, ['load', 'action']).some(({ kind }) => kind === 'request');
  if (isLoading || root === undefined || mayBeWindow([], list)) throw error;
}

/** Options that have no size yet, as in a popup that is about to unfold, are no proof that there are none. */
function demandDrawn(control: Element, count: number): void {
  if (count === 0 && drawnOptions(control).length > 0)
    throw new Miss('LIST_NOT_READY', 'Its options are in the page, but none of them has a size.');
}

export async function countOptions(control: Element, look: Look, restsOnAbsence: Absence<number>): Promise<number> {
  return (
    keptOptions(control)?.length ??
    askRows(control, look, restsOnAbsence, async (rows) => {
      const size = await rows.keepingPlace(() => rows.size());
      demandSure(rows);
      demandDrawn(control, size);
      return size;
    }).catch((error: unknown) => (demandEmpty(error, control, look), 0))
  );
}

/** Tells when no later option is needed to know which one is meant. */
function enoughFor(choice: Choice, { at }: RowSource): { begin(): void; counts(offer: Offer): boolean } {
  const lengthNow = (): number => (at instanceof ListView ? at.port.range : 0);
  let seen = 0;
  let match: { readonly seen: number; readonly length: number } | undefined;
  return {
    begin: () => void ([seen, match] = [0, undefined]),
    counts(offer) {
      if (typeof choice === 'number') return ++seen > choice;
      seen++;
      const fits = positionsLike([{ ...offer, labels: offer.labels.slice(0, 1), value: null }], choice).length > 0;
      // The search goes on for a second match, but not through a list that loads more, which may have no end.
      if (match) return fits || seen - match.seen > SEARCHED_PAST || lengthNow() > match.length + GROWTH;
      if (fits) match = { seen, length: lengthNow() };
      return false;
    },
  };
}

/** The options from the first on: all of them, or as many as it takes to tell which one a choice means. */
export async function readOffers(control: Element, look: Look, choice?: Choice): Promise<Offer[]> {
  const isMissing = (offers: Offer[]): boolean => positionsLike(offers, choice as Choice).length === 0;
  return (
    keptOptions(control)?.map(offerOf) ??
    askRows<Offer[]>(control, look, choice === undefined || isMissing, async (rows) => {
      const enough = choice === undefined ? undefined : enoughFor(choice, rows);
      const stop = enough && { limit: 1, needsEnd: false, counts: enough.counts };
      const offers = await rows.keepingPlace(() => rows.sweep({ read: offerOf, begin: enough?.begin, stop }));
      demandSure(rows, offers.length);
      demandDrawn(control, offers.length);
      return offers;
    }).catch((error: unknown) => (demandEmpty(error, control, look), []))
  );
}
