// A spinner's options. Those that a list box shows are rows, so the list engine reads them, drawn or not.
import { DEFAULT_MAX_ITEMS, type ListSpec } from '../../protocol/lists';
import type { Matcher } from '../../protocol/matcher';
import { quote } from '../../protocol/text';
import type { Choice, Listed } from '../../protocol/widgets';
import { disabledBy } from '../dom/controls';
import { hasArea, onScreenPart } from '../dom/geometry';
import { dom } from '../dom/standard';
import { parentOf, styleOf } from '../dom/tree';
import type { Found } from '../found';
import { ask } from '../lists/ask';
import { demandSure } from '../lists/certainty';
import { isForScreenReaders } from '../lists/rows/markup';
import type { RowSource } from '../lists/source';
import { Ends } from '../lists/walking/ends';
import type { Look } from '../matching/look';
import { Miss } from '../miss';
import { waitWhile } from '../settling/wait';
import { labelOfOption, type Offer, offered, offerOf, positionsLike } from './options';
import { isAnimating, isList, isOpen, listBoxOf } from './popup';
import { mayBeWindow } from './undrawn';
import { inside, isHidden, outermost, unfit } from './widget';

/** What the options are in each kind of popup that ARIA allows. */
const ROLES = ['[role=option]', '[role^=menuitem]', '[role=treeitem]', '[role=row]'] as const;
/** What may mark the options that have no role, as they have none beside a list box for screen readers. */
const MARKS = ['[aria-selected]', '[class$=option i], [class*="option " i]'];

/** Where a person sees the options, and what tells them from all else there. With no `root`, they are what repeats. */
interface Shown {
  readonly list: Element;
  readonly root: string | undefined;
}

function shownIn(listBox: Element): Shown {
  const holds = (list: Element, selector: string, except?: Element): boolean =>
    inside(list, selector).some((one) => !except || !inside(except, selector).includes(one));
  const list = isForScreenReaders(listBox) && parentOf(listBox);
  if (list) return { list, root: [ROLES[0], ...MARKS].find((selector) => holds(list, selector, listBox)) };
  return { list: listBox, root: ROLES.find((selector) => holds(listBox, selector)) ?? ROLES[0] };
}

/** The options that are in the page now. */
export function drawnOptions(control: Element): Element[] {
  if (dom.localName(control) === 'select') return Array.from((control as HTMLSelectElement).options);
  const listBox = listBoxOf(control);
  if (!listBox) return [];
  const { list, root = ROLES[0] } = shownIn(listBox);
  const unseen = list === listBox ? [] : inside(listBox, root);
  return offered(outermost(inside(list, root).filter((one) => !unseen.includes(one))), list);
}

/** All the options, where they can be had without being shown: those of a `<select>`, or of a plain hidden list box. */
export function keptOptions(control: Element): Element[] | undefined {
  if (dom.localName(control) === 'select') return drawnOptions(control);
  const listBox = listBoxOf(control);
  if (!listBox || isOpen(control) || (isList(control) && !isHidden(control))) return undefined;
  const options = drawnOptions(control);
  // A list box for screen readers has only a few, and a disabled combobox cannot show any more than it has.
  const isPartial = isForScreenReaders(listBox) || (mayBeWindow(options, listBox) && !disabledBy(control));
  return options.length > 0 && !isPartial ? options : undefined;
}

function specOf({ root }: Shown): ListSpec {
  const matcher: Matcher | undefined = root === undefined ? undefined : { $match: 'selector', selector: root };
  return { kinds: [{ name: 'option', root: matcher, fields: [] }], maxItems: DEFAULT_MAX_ITEMS };
}

type Absence<Answer> = boolean | ((answer: Answer) => boolean);

async function askRows<Answer>(
  control: Element,
  look: Look,
  restsOnAbsence: Absence<Answer>,
  work: (rows: RowSource) => Promise<Answer>,
): Promise<Answer> {
  const { context } = look;
  // A popup that is still growing cannot be measured.
  if (isAnimating(control))
    await waitWhile(
      context.host,
      () => undefined,
      () => isAnimating(control),
    );
  if (!isList(control) && !isOpen(control)) throw unfit(control, look, 'It is not open, so it shows no options.');
  const listBox = listBoxOf(control);
  if (!listBox) throw unfit(control, look, 'It is open, but no list box belongs to it.');
  const shown = shownIn(listBox);
  return ask({ list: shown.list, spec: specOf(shown), restsOnAbsence }, context, work);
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
    })
  );
}

/** Whether no later option is needed to tell which one is meant. A list that loads more may have no end to wait for. */
function enoughFor(choice: Choice, rows: RowSource): { begin(): void; counts(offer: Offer): boolean } {
  let [seen, matches] = [0, 0];
  return {
    begin: () => void ([seen, matches] = [0, 0]),
    counts(offer) {
      if (typeof choice === 'number') return ++seen > choice;
      matches += positionsLike([{ ...offer, labels: offer.labels.slice(0, 1), value: null }], choice).length;
      return matches > 1 || (matches > 0 && rows.at.memory.of(Ends).growsAtEnd);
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
    })
  );
}

function ifOnScreen(control: Element, label: string): Found | undefined {
  const [node, ...others] = drawnOptions(control).filter((one) => labelOfOption(one) === label);
  if (!node || others.length > 0 || !hasArea(onScreenPart(node).box)) return undefined;
  return { node, widget: 'option', holds: () => dom.isConnected(node) && labelOfOption(node) === label };
}

/** Brings on screen the option that a pick has noted. */
export async function showOption(control: Element, look: Look, { position, label, isUnique }: Listed): Promise<Found> {
  async function show(at: number): Promise<Found | undefined> {
    const row = await askRows(control, look, false, async (rows) => {
      const shown = await rows.show(at);
      // Some lists take no clicks for a while after a scroll.
      const takesClicks = typeof shown === 'number' || (() => styleOf(shown.element).pointerEvents !== 'none' || undefined);
      if (takesClicks !== true && !takesClicks()) await rows.at.pace.whileBusy(takesClicks);
      return shown;
    });
    if (typeof row === 'number') return undefined;
    const holds = (): boolean => row.holds() && labelOfOption(row.element) === label;
    return holds() ? { node: row.element, widget: 'option', holds } : undefined;
  }
  const still = (isUnique && ifOnScreen(control, label)) || (await show(position));
  if (still) return still;
  // The answer to a search may have come since, and moved it.
  const choice: Choice = { $match: 'equalTo', value: label };
  const [moved, ...others] = positionsLike(await readOffers(control, look, choice), choice);
  const found = moved !== undefined && others.length === 0 ? await show(moved) : undefined;
  if (found) return found;
  throw new Miss('VIEW_NOT_FOUND', `The option ${quote(label)} is no longer at position ${position}.`);
}
