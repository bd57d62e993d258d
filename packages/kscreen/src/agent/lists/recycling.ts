// Finds the bugs that come of reusing nodes, by comparing what each row shows going down and coming back.
import { count, quote } from '../../protocol/text';
import { boxOf } from '../dom/geometry';
import { dom } from '../dom/standard';
import { descendantsOf } from '../dom/tree';
import { describeBox } from '../explaining/element';
import { Miss } from '../miss';
import { indexNamesOf } from './rows/markup';
import type { RowSource } from './source';

const MAX_LISTED = 12;
const STATES = ['aria-checked', 'aria-selected', 'aria-expanded', 'aria-pressed', 'open', 'disabled'];
/** A tick on this many owners of one node in a row is probably the node's, and no coincidence. */
const SUSPICIOUS_RUN = 3;

const boxesIn = (row: Element): HTMLInputElement[] =>
  descendantsOf(row).filter((element): element is HTMLInputElement =>
    dom.matches(element, 'input[type=checkbox], input[type=radio]'),
  );

/** The state in a row that its text does not show. */
function stateOf(row: Element): string {
  const ticks = boxesIn(row).map((box) => (box.checked ? 'ticked' : 'not ticked'));
  const flags = [row, ...descendantsOf(row)].flatMap((element) =>
    STATES.filter((name) => dom.hasAttribute(element, name)).map(
      (name) => `${name}=${dom.getAttribute(element, name)}`,
    ),
  );
  return [...ticks, ...flags].join(', ');
}

interface Sighting {
  readonly key: string;
  readonly state: string;
  readonly index: number | undefined;
  /** The index before its own is drawn too, if only on something that is no row, such as a header. */
  readonly hasPredecessor: boolean;
  /** It lies exactly on the row before. */
  readonly isStacked: boolean;
  /** Its node showed the same for the row that had it before. */
  readonly isInherited: boolean;
}

function numberingOf(row: Element): Pick<Sighting, 'index' | 'hasPredecessor'> {
  const carrier = [row, dom.parentElement(row)].find((element) => element && indexNamesOf(element).length > 0);
  const [name] = carrier ? indexNamesOf(carrier) : [];
  if (!carrier || name === undefined) return { index: undefined, hasPredecessor: false };
  const index = Number(dom.getAttribute(carrier, name));
  const isBefore = (other: Element): boolean => dom.getAttribute(other, name) === String(index - 1);
  return { index, hasPredecessor: [dom.previousElementSibling(carrier) ?? []].flat().some(isBefore) };
}

/** Skipped and doubled rows, by the index that the rows carry or, with none, by texts that are otherwise unique. */
function countingFaults(down: readonly Sighting[]): Map<number, string> {
  const faults = new Map<number, string>();
  const steps = down.map(({ index }, at) => (index ?? NaN) - (down[at - 1]?.index ?? NaN));
  const isNumbered = steps.filter((step) => step === 1).length > 0.9 * down.length;
  const isMostlyUnique = new Set(down.map(({ key }) => key)).size > 0.9 * down.length;
  down.forEach(({ key, index, hasPredecessor, isStacked, isInherited }, at) => {
    const step = steps[at] ?? NaN;
    if (isStacked) faults.set(at, `is drawn on top of row ${at - 1}: ${quote(key, 50)}`);
    else if (isNumbered && step === 0) faults.set(at, `is drawn twice: ${quote(key, 50)} has the index ${index} again`);
    else if (isNumbered && step > 1 && !hasPredecessor)
      faults.set(at, `follows a skip: the index goes from ${(index ?? 0) - step} to ${index}`);
    else if (isMostlyUnique && isInherited)
      faults.set(at, `shows the content of its node's last owner: ${quote(key, 50)}`);
  });
  return faults;
}

export async function checkRecycling(rows: RowSource): Promise<void> {
  let lastOwners: WeakMap<Element, string>;
  let runs: WeakMap<HTMLInputElement, number>;
  const stuck = new Set<HTMLInputElement>();
  let previous: Element | undefined;
  const begin = (): void => {
    previous = undefined;
    [lastOwners, runs] = [new WeakMap(), new WeakMap()];
    stuck.clear();
  };
  const read = (row: Element, key: string): Sighting => {
    for (const box of boxesIn(row)) {
      runs.set(box, box.checked ? (runs.get(box) ?? 0) + 1 : 0);
      if (box.checked && (runs.get(box) ?? 0) >= SUSPICIOUS_RUN) stuck.add(box);
      else stuck.delete(box);
    }
    const isInherited = lastOwners.get(row) === key;
    const isStacked =
      previous !== undefined &&
      previous !== row &&
      dom.isConnected(previous) &&
      describeBox(boxOf(previous)) === describeBox(boxOf(row));
    lastOwners.set(row, key);
    previous = row;
    return { key, state: stateOf(row), ...numberingOf(row), isStacked, isInherited };
  };
  // The first sweep lets a list measure its rows, so that the second finds each where it will be on the way back.
  await rows.sweep({ read: () => null, needsVisible: true });
  const down = await rows.sweep({ begin, read, needsVisible: true });
  const faults = countingFaults(down);

  // A node that serves the same rows both ways would hide a tick that it keeps. A sound list ticks it again.
  const unticked = new Map([...stuck].map((box) => [box, dom.textContent(dom.parentElement(box))]));
  for (const box of stuck) box.checked = false;
  const isAsLeft = (box: HTMLInputElement): boolean =>
    unticked.has(box) && unticked.get(box) === dom.textContent(dom.parentElement(box));
  try {
    for (let next = down.length - 1; next >= 0;) {
      const drawn = (await rows.revisit(next)).filter(({ position }) => position <= next && position >= 0);
      if (drawn.length === 0) {
        faults.set(next, `stays blank on the way back, where it showed ${quote(down[next]?.key, 50)}`);
        break;
      }
      for (const { position, element, key } of drawn) {
        const [was, state] = [down[position] as Sighting, stateOf(element)];
        if (key !== was.key)
          faults.set(position, `shows ${quote(was.key, 50)} going down, and ${quote(key, 50)} coming back`);
        else if (state !== was.state && !boxesIn(element).some(isAsLeft))
          faults.set(position, `(${quote(key, 50)}) is ${was.state} going down, and ${state} coming back`);
      }
      next = (drawn[0]?.position ?? 0) - 1;
    }
  } finally {
    for (const box of stuck) if (isAsLeft(box)) box.checked = true;
  }
  if (faults.size === 0) return;
  const lines = [...faults].sort(([a], [b]) => a - b).map(([position, fault]) => `  row ${position} ${fault}`);
  const more = lines.length > MAX_LISTED ? [`  … and ${lines.length - MAX_LISTED} more`] : [];
  const explain = (): ReturnType<Miss['explain']> => ({
    details: [...lines.slice(0, MAX_LISTED), ...more],
    hint: "Set every part of a row each time its node is bound, and keep a row's state with its datum.",
  });
  throw new Miss(
    'ASSERTION_FAILED',
    `Recycling goes wrong in ${count(faults.size, 'row')} of ${down.length}.`,
    explain,
    true,
  );
}
