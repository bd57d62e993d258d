// Brings on screen the option that a pick has noted, however the list has been drawn since.
import { quote } from '../../protocol/text';
import type { Choice, Listed } from '../../protocol/widgets';
import { hasArea, onScreenPart } from '../dom/geometry';
import { dom } from '../dom/standard';
import { styleOf } from '../dom/tree';
import type { Found } from '../found';
import type { RowSource, ShownRow } from '../lists/source';
import type { Look } from '../matching/look';
import { Miss } from '../miss';
import { drawnOptions } from './drawn-options';
import { askRows, readOffers } from './option-list';
import { labelOfOption, positionsLike } from './options';

function ifOnScreen(control: Element, label: string): Found | undefined {
  const [node, ...others] = drawnOptions(control).filter((one) => labelOfOption(one) === label);
  if (!node || others.length > 0 || !hasArea(onScreenPart(node).box)) return undefined;
  return { node, widget: 'option', holds: () => dom.isConnected(node) && labelOfOption(node) === label };
}

/** Some lists take no clicks for a while after a scroll. */
async function showToClick(rows: RowSource, position: number): Promise<ShownRow | undefined> {
  const row = await rows.show(position);
  if (typeof row === 'number') return undefined;
  const takesClicks = (): true | undefined => styleOf(row.element).pointerEvents !== 'none' || undefined;
  if (!takesClicks()) await rows.at.pace.whileBusy(takesClicks);
  return row;
}

export async function showOption(control: Element, look: Look, { position, label, isUnique }: Listed): Promise<Found> {
  async function show(at: number): Promise<Found | undefined> {
    const row = await askRows(control, look, false, (rows) => showToClick(rows, at));
    if (!row) return undefined;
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
