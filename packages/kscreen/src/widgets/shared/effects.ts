// A widget's action is a gesture made once, and then a wait for its effect.
import { flag } from '../../matchers/property';
import type { CommandArgs, CommandName, Needs } from '../../protocol/commands';
import type { Json, Matcher } from '../../protocol/matcher';
import type { Query } from '../../protocol/query';
import type { Call, CallOptions } from '../../session/call';
import { clicks, PRESSABLE } from '../../views/gestures';
import { giveOnce } from '../../views/give-once';

const REACHABLE: Needs = { enabled: true, pointer: true };

/** The options of an action that checks its own effect. */
export interface EffectOptions extends CallOptions {
  /** `false` skips that check, for a view that the action removes or a page that it leaves. */
  readonly verify?: boolean;
}

/** Waits until the command succeeds. `done` says what was done, to begin a failure's message. */
export async function awaitEffect<Name extends CommandName>(
  call: Call,
  done: string,
  name: Name,
  args: CommandArgs<Name>,
  options?: EffectOptions,
): Promise<void> {
  if (options?.verify === false) return;
  await call.retry(async () => {
    const outcome = await call.send(name, args);
    if (outcome.ok) return outcome;
    const { failure } = outcome;
    const advice = failure.code.endsWith('NOT_FOUND') ? ' If it is meant to go, pass { verify: false }.' : '';
    const summary = `${done}, but that did not have its effect. ${failure.summary}${advice}`;
    return { ok: false, failure: { ...failure, summary } };
  });
}

export async function click(call: Call, query: Query = call.query): Promise<void> {
  await call.act(PRESSABLE, ({ point }) => clicks(point), query);
}

/** Waits until a person could get at the view. Keys alone would also reach one that is under a dialog. */
export async function reach(call: Call): Promise<void> {
  await call.ask('prepare', { query: call.query, needs: REACHABLE });
}

/** Presses a key wherever the focus is. */
export function press(call: Call, key: string): Promise<void> {
  return call.retry(async () => {
    await call.core.driver.input([{ type: 'press', key }]);
    call.noteAction();
    return { ok: true, value: undefined };
  });
}

/** Clicks a box or an option, unless it is already as wanted. */
export async function toggle(call: Call, query: Query, checked: boolean, options?: EffectOptions): Promise<void> {
  const read = (): Promise<Json> => call.ask('read', { query, name: 'checked' });
  const before = await read();
  if (before === checked) return;
  await click(call, query);
  // A click takes a partly checked box to one of the two states, and it may be the other one.
  if (before === null && (await read()) === !checked) await click(call, query);
  await awaitEffect(call, 'It was clicked', 'check', { query, matcher: flag('checked', checked) }, options);
}

/** Gives a value to a native control whose menu or picker no page can reach, once a person could reach the control. */
export function setValue(call: Call, query: Query, value: Json): Promise<null> {
  return giveOnce(
    call,
    () => call.send('prepare', { query: call.query, needs: REACHABLE }),
    () => call.send('commit', { query, value }),
  );
}

/** As `setValue`, unless the control has the value already, and then waits until it has. */
export async function commit(
  call: Call,
  query: Query,
  value: Json,
  effect: Matcher,
  options?: EffectOptions,
): Promise<void> {
  if (await call.ask('test', { query, matcher: effect })) return;
  await setValue(call, query, value);
  await awaitEffect(call, 'The value was entered', 'check', { query, matcher: effect }, options);
}
