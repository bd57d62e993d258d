import { demand } from '../errors/arguments';
import type { Outcome } from '../protocol/failure';
import type { InputStep, Point } from '../protocol/input';
import type { Query } from '../protocol/query';
import { frameOf } from '../session/aftermath';
import type { Call, CallOptions } from '../session/call';
import { argumentQuery, callAndChain, type Chain } from './chain';
import { PRESSABLE } from './gestures';
import { isNode, subjectOf } from './node';
import { transferring } from './transfer';
import type { ViewBase } from './view-base';

export interface DragOptions extends CallOptions {
  /** `false` lets a drop pass that the page refuses, or whose effect does not show. */
  readonly verify?: boolean;
}

const DOWN: InputStep = { type: 'mouseDown', button: 'left', clickCount: 1 };
const UP: InputStep = { type: 'mouseUp', button: 'left', clickCount: 1 };
const moveTo = (to: Point): InputStep => ({ type: 'mouseMove', to });

/** Retries work on the target. A failure says which of the two views it is about. */
function onTarget<Value>(call: Call, attempt: () => Promise<Outcome<Value>>): Promise<Value> {
  return call.retry(async () => {
    const outcome = await attempt();
    if (outcome.ok) return outcome;
    return { ok: false, failure: { ...outcome.failure, summary: `Its target: ${outcome.failure.summary}` } };
  });
}

/** The pointer visits the target first, so that what shows on hover is not later taken for the effect of the drop. */
function survey(call: Call, query: Query): Promise<null> {
  return onTarget(call, async () => {
    const shown = await call.send('showLanding', { query });
    if (!shown.ok) return shown;
    if (shown.value) {
      const ready = await call.send('prepare', { query, needs: { pointer: true } });
      if (!ready.ok) return ready;
      await call.core.driver.input([moveTo(ready.value.point)]);
    }
    return call.send('watchDrag', { query, isShown: shown.value });
  });
}

/** Presses the view, and gives the point. The button stays down unless this fails. */
function pickUp(call: Call): Promise<Point> {
  const { driver } = call.core;
  return call.retry(async () => {
    const ready = await call.send('prepare', { query: call.query, needs: PRESSABLE });
    if (!ready.ok) return ready;
    await driver.input([moveTo(ready.value.point), DOWN]);
    const held = await call.send('holdDrag', { query: frameOf(call.query) });
    const isHeld = held.ok && held.value;
    // The guard that held the press back must hold back its end too.
    if (!isHeld) await driver.input([UP]);
    const released = await call.send('release', {});
    if (isHeld) return { ok: true, value: ready.value.point };
    if (!held.ok) return held;
    if (!released.ok) return released;
    return { ok: false, failure: { code: 'NOT_ACTIONABLE', summary: 'The page did not hear the press.', final: true } };
  });
}

async function carry(call: Call, from: Point, query: Query): Promise<void> {
  const { driver } = call.core;
  const advance = async (): Promise<Outcome<boolean>> => {
    const next = await call.send('steerDrag', { query });
    if (!next.ok) return next;
    const moves = next.value.map(({ x, y }) => moveTo({ x: from.x + x, y: from.y + y }));
    if (moves.length > 0) await driver.input(moves);
    return { ok: true, value: moves.length > 0 };
  };
  try {
    while (await onTarget(call, advance));
  } catch (error) {
    // The view goes back to where it was taken from. If the page is gone, the first error says so.
    await call.core.exclusively(() => driver.input([moveTo(from), UP])).catch(() => undefined);
    throw error;
  }
}

/** One more shows that the app has acted on a drop. */
const dialogsShown = ({ core: { driver } }: Call): number => driver.device?.dialogs?.shown.length ?? 0;

async function letGo(call: Call, verify: boolean): Promise<void> {
  const before = await call.retry(async () => {
    const value = dialogsShown(call);
    await call.core.driver.input([UP]);
    return { ok: true, value };
  });
  const query = frameOf(call.query);
  await call.retry(async () => {
    const outcome = await call.send('checkDrop', { query, verify });
    return !outcome.ok && dialogsShown(call) > before ? { ok: true, value: null } : outcome;
  });
}

export function drag<View extends ViewBase>(view: View, target: ViewBase, options?: DragOptions): Chain<View> {
  demand(isNode(target), 'dragTo', 'another view', target);
  const [one, other] = [subjectOf(view), subjectOf(target)];
  const wayTo = (query: Query): string => JSON.stringify(frameOf(query).map((step) => ({ ...step, path: '' })));
  const isBeside = one.core === other.core && wayTo(one.query) === wayTo(other.query);
  demand(isBeside, 'dragTo', 'a view of the same session and the same frame', other.path);
  const targetQuery = argumentQuery(target);
  return callAndChain(view, 'dragTo', other.path, options, (call) =>
    transferring(call, async () => {
      const query = await targetQuery;
      await call.ask('prepare', { query: call.query, needs: { ...PRESSABLE, guard: false } });
      await survey(call, query);
      const from = await pickUp(call);
      call.noteAction();
      await carry(call, from, query);
      await letGo(call, options?.verify !== false);
    }),
  );
}
